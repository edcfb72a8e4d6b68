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
function sizeAddresses(engine: Engine, count: number): Int32Array {
  return engine.variables.slice(0, count).map((x) => x + Variable.Size);
}

export function inputOrder(engine: Engine, count: number): VariableOrder {
  const sizes = sizeAddresses(engine, count);
  // For each depth, the variable last chosen there. All before it are fixed.
  const chosen: number[] = [];
  function select(): number {
    const { mem, depth } = engine;
    let variable = chosen[depth - 1] ?? 0;
    while (variable < sizes.length && mem[sizes[variable]] === 1) variable++;
    chosen[depth] = variable;
    return variable < sizes.length ? variable : -1;
  }
  return { select };
}

export function smallestDomain(engine: Engine, count: number): VariableOrder {
  const sizes = sizeAddresses(engine, count);
  function select(): number {
    const { mem } = engine;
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
  return { select };
}

/** The greatest weight for its domain size, by looking at every variable. */
export function heaviestByScan(engine: Engine, weights: Float64Array): VariableOrder {
  const sizes = sizeAddresses(engine, weights.length);
  function select(): number {
    const { mem } = engine;
    let best = -1;
    let bestScore = -1;
    for (let variable = 0; variable < sizes.length; variable++) {
      const size = mem[sizes[variable]];
      if (weights[variable] <= bestScore * size || size === 1 || weights[variable] / size <= bestScore)
        continue;
      bestScore = weights[variable] / size;
      best = variable;
    }
    engine.spend(2 * sizes.length);
    return best;
  }
  return { select };
}

/** dom/ddeg, and with `learns` dom/wdeg (Boussemart, Hemery, Lecoutre and Saïs 2004), by their definitions. */
export function dynamicDegree(engine: Engine, count: number, learns: boolean): VariableOrder {
  const scopes = engine.posted.addresses.map((_, id) => [...new Set(engine.posted.scopeOf(id))]);
  const weights = new Float64Array(scopes.length).fill(1);
  const degrees = new Float64Array(engine.variables.length);
  const sizes = sizeAddresses(engine, degrees.length);
  const scan = heaviestByScan(engine, degrees.subarray(0, count));
  function select(): number {
    const { mem } = engine;
    degrees.fill(0);
    for (let id = 0; id < scopes.length; id++) {
      const scope = scopes[id];
      let unfixed = 0;
      for (let i = 0; i < scope.length && unfixed < 2; i++) if (mem[sizes[scope[i]]] > 1) unfixed++;
      for (let i = 0; i < scope.length && unfixed === 2; i++) degrees[scope[i]] += weights[id];
    }
    engine.spend(8 * scopes.length);
    return scan.select();
  }
  return learns ? { select, onFailure: (c) => weights[engine.idOf(c)]++ } : { select };
}
