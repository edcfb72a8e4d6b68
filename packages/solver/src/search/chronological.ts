import type { Engine } from "../engine/engine.ts";
import { maximum, minimum } from "../engine/values.ts";
import { Opening } from "./opening.ts";
import type { VariableOrder } from "./order.ts";
import type { ValueOrder } from "./values.ts";

/**
 * Until its first restart, builds a schedule from left to right: the task that can start first does, and of several the
 * one with the least room (Giffler and Thompson 1960). Smallest domains first would take the latest tasks, and end
 * with them all in a row.
 */
export class Chronological extends Opening {
  readonly #engine: Engine;
  readonly #values: ValueOrder;
  readonly #starts: readonly number[];

  constructor(engine: Engine, starts: readonly number[], rest: VariableOrder, values: ValueOrder) {
    super(rest);
    this.#engine = engine;
    this.#starts = starts;
    this.#values = values;
  }

  protected open(): number {
    const { mem, variables } = this.#engine;
    let [best, earliest, latest] = [-1, Infinity, Infinity];
    for (const variable of this.#starts) {
      const low = minimum(mem, variables[variable]);
      const high = maximum(mem, variables[variable]);
      if (low === high || low > earliest || (low === earliest && high >= latest)) continue;
      [best, earliest, latest] = [variable, low, high];
    }
    this.#engine.spend(8 * this.#starts.length);
    this.#values.bisects = best < 0;
    return best;
  }

  override onRestart(): void {
    this.#values.bisects = true;
    super.onRestart();
  }
}
