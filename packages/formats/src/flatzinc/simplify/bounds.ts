// Finds bounds for the unknowns that were declared without any, or with more than 32 bits.

import { MAX_VALUE } from "@arcwise/model";
import type { Linear, Program, Relation } from "../program.ts";
import { resolve, restrict, type Scalar, type Unknown } from "../unknown.ts";
import { consequencesOf } from "./elimination.ts";
import { EXACT, type Intervals, narrowBy } from "./intervals.ts";

/** Around a cycle such as `x < y < x` a bound creeps for ever, so each is followed for only so many moves. */
const MAX_MOVES = 32;

interface Interval {
  low: number;
  high: number;
  moves: number;
}

/** One propagation to a fixpoint, which leaves the unknowns' own domains as they are. */
class Propagation implements Intervals {
  readonly intervals = new Map<Unknown, Interval>();
  isContradictory = false;
  readonly #watchers: ReadonlyMap<Unknown, readonly Relation[]>;
  readonly #queue = new Set<Relation>();

  constructor(watchers: ReadonlyMap<Unknown, readonly Relation[]>) {
    this.#watchers = watchers;
  }

  low(scalar: Scalar): number {
    const root = resolve(scalar);
    return typeof root === "number" ? root : (this.intervals.get(root)?.low ?? root.min);
  }

  high(scalar: Scalar): number {
    const root = resolve(scalar);
    return typeof root === "number" ? root : (this.intervals.get(root)?.high ?? root.max);
  }

  narrow(scalar: Scalar, from: number, to: number): void {
    const [oldLow, oldHigh] = [this.low(scalar), this.high(scalar)];
    const low = from < -EXACT ? oldLow : Math.max(oldLow, Math.min(from, EXACT) + 0);
    const high = to > EXACT ? oldHigh : Math.min(oldHigh, Math.max(to, -EXACT) + 0);
    const root = resolve(scalar);
    this.isContradictory ||= low > high;
    if (low > high || typeof root === "number" || (low === oldLow && high === oldHigh)) return;
    const moves = (this.intervals.get(root)?.moves ?? 0) + 1;
    this.intervals.set(root, { low, high, moves });
    if (moves <= MAX_MOVES) for (const relation of this.#watchers.get(root) ?? []) this.#queue.add(relation);
  }

  run(relations: readonly Relation[]): this {
    for (const relation of relations) this.#queue.add(relation);
    for (const relation of this.#queue) {
      if (this.isContradictory) break;
      this.#queue.delete(relation);
      narrowBy(relation, this);
    }
    return this;
  }
}

export class Bounds {
  readonly #program: Program;
  readonly #relations: Relation[] = [];
  readonly #watchers = new Map<Unknown, Relation[]>();

  constructor(program: Program) {
    this.#program = program;
    if (!program.unknowns.some(({ isWide, alias }) => isWide && !alias)) return;
    for (const { relation, control } of program.statements) {
      if (resolve(control) !== 1) continue;
      const scalars =
        relation.kind === "element" ? relation.operands.concat(relation.items) : relation.operands;
      const unknowns = scalars.map(resolve).filter((scalar) => typeof scalar !== "number");
      if (unknowns.some(({ isWide }) => isWide)) this.#watch(relation, unknowns);
    }
  }

  #watch(relation: Relation, unknowns: readonly Unknown[]): void {
    this.#relations.push(relation);
    // A global's limits are constants.
    for (const unknown of relation.kind === "global" ? [] : unknowns)
      this.#watchers.get(unknown)?.push(relation) ?? this.#watchers.set(unknown, [relation]);
  }

  /** Narrows the domains to what the constraints imply. */
  infer(): void {
    const program = this.#program;
    this.#propagate();
    // The objective stays, so that `safeObjective` can bound the rest by it.
    const objective = resolve(program.goal.objective);
    const wide = [...this.#watchers.keys()].filter((unknown) => unknown.isWide && unknown !== objective);
    if (program.isContradictory || wide.length === 0) return;
    const linears = this.#relations.filter(
      (relation): relation is Linear => relation.kind === "linear" && relation.operator !== "ne",
    );
    const consequences = consequencesOf(linears, wide);
    program.isContradictory = !consequences;
    for (const linear of consequences ?? []) this.#watch(linear, linear.operands as Unknown[]);
    this.#propagate();
  }

  #propagate(): void {
    const { intervals, isContradictory } = new Propagation(this.#watchers).run(this.#relations);
    this.#program.isContradictory ||=
      isContradictory || ![...intervals].every(([unknown, { low, high }]) => restrict(unknown, [low, high]));
  }

  /**
   * An objective value such that no better solution needs more than 32 bits for any of these unknowns, and as poor a
   * one as can be shown. An optimum found within 32 bits is the true one if it is at least that good.
   */
  safeObjective(clipped: readonly Unknown[]): number | undefined {
    const { method, objective } = this.#program.goal;
    const sign = method === "maximize" ? -1 : 1;
    const isSafe = (cost: number): boolean => {
      const trial = new Propagation(this.#watchers);
      if (sign > 0) trial.narrow(objective, -Infinity, cost - 1);
      else trial.narrow(objective, 1 - cost, Infinity);
      trial.run([]);
      const fits = (unknown: Unknown): boolean =>
        trial.low(unknown) >= -MAX_VALUE && trial.high(unknown) <= MAX_VALUE;
      return trial.isContradictory || clipped.every(fits);
    };
    let safe = -EXACT / 2;
    if (method === "satisfy" || !isSafe(safe)) return undefined;
    for (let step = EXACT / 2; step >= 1; step /= 2) if (isSafe(safe + step)) safe += step;
    return sign * safe + 0;
  }
}
