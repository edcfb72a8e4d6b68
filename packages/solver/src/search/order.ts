// Which variable to branch on. Ties go to the one declared first.

import { Variable } from "@arcwise/kernels";
import type { Engine } from "../engine/engine.ts";

export interface VariableOrder {
  /** The number of an unfixed variable, or -1. */
  select(): number;
  /** Hears that the constraint at `c`, or with 0 a nogood, failed after a branch on `variable`. */
  onFailure?(c: number, variable: number): void;
  onRestart?(): void;
  /** Hears that the trail is about to go back to `mark`. */
  beforeUndo?(mark: number): void;
}

/** The addresses of the sizes of the first `count` variables. */
export function sizeAddresses(engine: Engine, count: number): Int32Array {
  return engine.variables.slice(0, count).map((x) => x + Variable.Size);
}

export class InputOrder implements VariableOrder {
  readonly #engine: Engine;
  readonly #sizes: Int32Array;
  /** For each depth, the variable last chosen there. All before it are fixed. */
  readonly #chosen: number[] = [];

  constructor(engine: Engine, count: number) {
    this.#engine = engine;
    this.#sizes = sizeAddresses(engine, count);
  }

  select(): number {
    const { mem, depth } = this.#engine;
    let variable = this.#chosen[depth - 1] ?? 0;
    while (variable < this.#sizes.length && mem[this.#sizes[variable]] === 1) variable++;
    this.#chosen[depth] = variable;
    return variable < this.#sizes.length ? variable : -1;
  }
}

export class SmallestDomain implements VariableOrder {
  readonly #engine: Engine;
  readonly #sizes: Int32Array;

  constructor(engine: Engine, count: number) {
    this.#engine = engine;
    this.#sizes = sizeAddresses(engine, count);
  }

  select(): number {
    const { mem } = this.#engine;
    const sizes = this.#sizes;
    let best = -1;
    let least = 0x7fff_ffff;
    for (let variable = 0; variable < sizes.length; variable++) {
      // A fixed variable wraps around to the greatest key, which saves a branch that no processor could predict.
      const key = (mem[sizes[variable]] - 2) & 0x7fff_ffff;
      if (key >= least) continue;
      if (key === 0) return variable;
      least = key;
      best = variable;
    }
    return best;
  }
}

/** The greatest weight for its domain size, by looking at every variable. */
export class HeaviestByScan implements VariableOrder {
  readonly #engine: Engine;
  readonly #sizes: Int32Array;
  readonly #weights: Float64Array;

  constructor(engine: Engine, weights: Float64Array) {
    this.#engine = engine;
    this.#sizes = sizeAddresses(engine, weights.length);
    this.#weights = weights;
  }

  select(): number {
    const { mem } = this.#engine;
    const sizes = this.#sizes;
    const weights = this.#weights;
    let best = -1;
    let bestScore = -1;
    for (let variable = 0; variable < sizes.length; variable++) {
      const size = mem[sizes[variable]];
      if (weights[variable] <= bestScore * size || size === 1 || weights[variable] / size <= bestScore)
        continue;
      bestScore = weights[variable] / size;
      best = variable;
    }
    this.#engine.spend(2 * sizes.length);
    return best;
  }
}

/** dom/ddeg, and with `learns` dom/wdeg (Boussemart, Hemery, Lecoutre and Saïs 2004), by their definitions. */
export class DynamicDegree implements VariableOrder {
  readonly #engine: Engine;
  readonly #learns: boolean;
  readonly #scopes: readonly (readonly number[])[];
  readonly #constraintWeights: Float64Array;
  readonly #degrees: Float64Array;
  readonly #sizes: Int32Array;
  readonly #scan: HeaviestByScan;

  constructor(engine: Engine, count: number, learns: boolean) {
    this.#engine = engine;
    this.#learns = learns;
    this.#scopes = engine.posted.addresses.map((_, id) => [...new Set(engine.posted.scopeOf(id))]);
    this.#constraintWeights = new Float64Array(engine.posted.length).fill(1);
    this.#degrees = new Float64Array(engine.variables.length);
    this.#sizes = sizeAddresses(engine, engine.variables.length);
    this.#scan = new HeaviestByScan(engine, this.#degrees.subarray(0, count));
  }

  select(): number {
    const { mem } = this.#engine;
    const degrees = this.#degrees.fill(0);
    for (let id = 0; id < this.#scopes.length; id++) {
      const scope = this.#scopes[id];
      let unfixed = 0;
      for (let i = 0; i < scope.length && unfixed < 2; i++) if (mem[this.#sizes[scope[i]]] > 1) unfixed++;
      for (let i = 0; i < scope.length && unfixed === 2; i++)
        degrees[scope[i]] += this.#constraintWeights[id];
    }
    this.#engine.spend(8 * this.#scopes.length);
    return this.#scan.select();
  }

  onFailure(c: number): void {
    if (this.#learns) this.#constraintWeights[this.#engine.idOf(c)]++;
  }
}
