// Nogoods from restarts (Lecoutre, Saïs, Tabary and Vidal 2007), kept as the paths that they come from
// (Lee, Lee and Zhong 2016). A path says: wherever my decisions so far all hold, so does my next refutation.

import type { Engine } from "../engine/engine.ts";
import { holds, impose, opposite, Step } from "./decisions.ts";
import { PARAMETERS } from "./parameters.ts";

const STEP_FUEL = 16;

export enum Effect {
  None,
  Pruned,
  Failed,
}

export class Nogoods {
  readonly #paths: Int32Array[] = [];
  /** For each depth and path, the first step that still matters there. */
  readonly #cursors: Int32Array[] = [];
  /** The cursors are right down to this depth. */
  #depth = -1;

  /** Older paths are forgotten. That is sound, and the search still ends because its runs keep growing. */
  record(path: readonly number[]): void {
    let end = path.length;
    while (end > 0 && path[end - Step.Length + Step.IsRefutation] === 0) end -= Step.Length;
    if (end > 0 && this.#paths.push(Int32Array.from(path.slice(0, end))) > PARAMETERS.keptPaths)
      this.#paths.shift();
    this.#depth = -1;
  }

  onBacktrack(depth: number): void {
    this.#depth = Math.min(this.#depth, depth);
  }

  /** Applies what the paths imply. */
  enforce(engine: Engine): Effect {
    let effect = Effect.None;
    const cursors = this.#cursorsAt(engine.depth);
    for (let i = 0; i < this.#paths.length; i++) {
      const path = this.#paths[i];
      const step = cursors[i] < path.length ? findImplied(engine, path, cursors, i) : -1;
      if (step < 0) continue;
      // A refutation is imposed; a decision that would lead to a violated one is turned down.
      const branch = path[step + Step.IsRefutation]
        ? path[step + Step.Branch]
        : opposite(path[step + Step.Branch]);
      engine.makeRoom();
      if (
        !impose(engine.mem, engine.variables[path[step + Step.Variable]], branch, path[step + Step.Operand])
      )
        return Effect.Failed;
      effect = Effect.Pruned;
    }
    return effect;
  }

  #cursorsAt(depth: number): Int32Array {
    const all = this.#cursors;
    for (; this.#depth < depth; this.#depth++) {
      all[this.#depth + 1] ??= new Int32Array(PARAMETERS.keptPaths);
      const cursors = all[this.#depth + 1];
      for (let i = 0; i < this.#paths.length; i++) cursors[i] = this.#depth < 0 ? 0 : all[this.#depth][i];
    }
    return all[depth];
  }
}

/** The first step that the domains must follow and do not yet, or -1. It moves the path's cursor past what is settled. */
function findImplied(engine: Engine, path: Int32Array, cursors: Int32Array, i: number): number {
  const { mem, variables } = engine;
  let undecided = -1;
  for (let step = cursors[i]; step < path.length; step += Step.Length) {
    const x = variables[path[step + Step.Variable]];
    const branch = path[step + Step.Branch];
    const operand = path[step + Step.Operand];
    engine.spend(STEP_FUEL);
    if (holds(mem, x, branch, operand)) {
      if (undecided < 0) cursors[i] = step + Step.Length;
      continue;
    }
    const isRefutation = path[step + Step.IsRefutation] !== 0;
    if (isRefutation && undecided < 0) return step;
    if (holds(mem, x, opposite(branch), operand)) {
      if (undecided < 0) cursors[i] = path.length;
      return isRefutation ? undecided : -1;
    }
    if (isRefutation) continue;
    if (undecided >= 0) return -1;
    undecided = step;
  }
  return -1;
}
