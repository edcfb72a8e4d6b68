import type { VariableOrder } from "./order.ts";

/** An order that has the first say until the first restart, and leaves the rest to another. */
export abstract class Opening implements VariableOrder {
  /** Whether it goes on after a restart too. */
  protected readonly lasts: boolean = false;
  readonly #rest: VariableOrder;
  #isOver = false;

  constructor(rest: VariableOrder) {
    this.#rest = rest;
  }

  /** An unfixed variable, or -1 to leave the choice. */
  protected abstract open(): number;

  select(): number {
    const variable = this.#isOver ? -1 : this.open();
    return variable < 0 ? this.#rest.select() : variable;
  }

  onFailure(c: number, variable: number): void {
    this.#rest.onFailure?.(c, variable);
  }

  onRestart(): void {
    this.#isOver = !this.lasts;
    this.#rest.onRestart?.();
  }

  beforeUndo(mark: number): void {
    this.#rest.beforeUndo?.(mark);
  }
}
