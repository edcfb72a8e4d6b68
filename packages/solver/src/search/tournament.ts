import { Header, Trail, Variable } from "@arcwise/kernels";
import type { Engine } from "../engine/engine.ts";
import { VARIABLE_ALIGNMENT } from "../engine/variables.ts";
import type { VariableOrder } from "./order.ts";

/**
 * The greatest weight for its domain size, at the root of a tournament tree. The trail tells which domains have
 * changed, so a node costs O(changes·log n) and propagation pays nothing.
 */
export class HeaviestByTournament implements VariableOrder {
  readonly #engine: Engine;
  readonly #weights: Float64Array;
  /** The variable whose record starts in each aligned slot. */
  readonly #owners: Int32Array;
  readonly #firstLeaf: number;
  readonly #winners: Int32Array;
  readonly #scores: Float64Array;
  readonly #stale: number[] = [];
  readonly #isStale: Uint8Array;
  readonly #hasBounds: boolean;
  /** The scores reflect the trail up to here. */
  #seen: number;

  constructor(engine: Engine, weights: Float64Array) {
    const { variables } = engine;
    this.#engine = engine;
    this.#weights = weights;
    this.#owners = new Int32Array(
      (variables[weights.length - 1] - variables[0]) / VARIABLE_ALIGNMENT + 1,
    ).fill(-1);
    this.#firstLeaf = 2 ** Math.ceil(Math.log2(weights.length));
    this.#winners = new Int32Array(2 * this.#firstLeaf);
    this.#scores = new Float64Array(this.#firstLeaf).fill(-1);
    this.#isStale = new Uint8Array(weights.length);
    this.#hasBounds = variables.some((x) => engine.mem[x + Variable.Words] === 0);
    this.#seen = engine.mem[Header.TrailTop];
    for (let leaf = 0; leaf < this.#firstLeaf; leaf++) this.#winners[this.#firstLeaf + leaf] = leaf;
    for (let node = this.#firstLeaf - 1; node > 0; node--) this.#winners[node] = this.#winners[2 * node];
    for (let variable = 0; variable < weights.length; variable++) {
      this.#owners[(variables[variable] - variables[0]) / VARIABLE_ALIGNMENT] = variable;
      this.rescore(variable);
    }
  }

  /** Notes that a variable's weight or domain has changed. */
  rescore(variable: number): void {
    if (this.#isStale[variable] === 0) this.#stale.push(variable);
    this.#isStale[variable] = 1;
  }

  beforeUndo(mark: number): void {
    this.#readTrail(mark, this.#seen);
    this.#seen = Math.min(this.#seen, mark);
  }

  select(): number {
    const { mem, variables } = this.#engine;
    // Bounds are saved only once a level, so with any such variable the whole level is read again.
    const from = this.#hasBounds ? Math.min(this.#seen, mem[Header.LevelStart]) : this.#seen;
    this.#readTrail(from, mem[Header.TrailTop]);
    this.#seen = mem[Header.TrailTop];
    for (;;) {
      this.#replay();
      const winner = this.#winners[1];
      if (this.#scores[winner] < 0) return -1;
      if (mem[variables[winner] + Variable.Size] > 1) return winner;
      // It was fixed, unseen, in a level where another order made the choice.
      this.rescore(winner);
    }
  }

  /** Scores the stale variables again, and plays their matches. */
  #replay(): void {
    const { mem, variables } = this.#engine;
    const winners = this.#winners;
    const scores = this.#scores;
    this.#engine.spend(32 * this.#stale.length);
    while (this.#stale.length > 0) {
      const variable = this.#stale.pop() as number;
      const size = mem[variables[variable] + Variable.Size];
      this.#isStale[variable] = 0;
      scores[variable] = size > 1 ? this.#weights[variable] / size : -1;
      for (let node = (this.#firstLeaf + variable) >> 1; node > 0; node >>= 1) {
        const left = winners[2 * node];
        const right = winners[2 * node + 1];
        const winner = scores[left] >= scores[right] ? left : right;
        if (winner === winners[node] && winner !== variable) break;
        winners[node] = winner;
      }
    }
  }

  #readTrail(from: number, to: number): void {
    const { mem, variables } = this.#engine;
    const firstSize = variables[0] + Variable.Size;
    const span = this.#owners.length * VARIABLE_ALIGNMENT;
    this.#engine.spend(Math.max(0, to - from));
    for (let top = to; top > from; ) {
      top -= 2;
      const offset = mem[top] - firstSize;
      if (mem[top] === Trail.Frame) top = mem[top + 1];
      else if (offset >= 0 && offset < span && offset % VARIABLE_ALIGNMENT === 0) {
        const variable = this.#owners[offset / VARIABLE_ALIGNMENT];
        if (variable >= 0) this.rescore(variable);
      }
    }
  }
}
