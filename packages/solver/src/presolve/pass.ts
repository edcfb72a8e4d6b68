import type { Atom } from "../engine/view.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { NO_CONSTRAINT, type Part, type Problem } from "../lowering/problem.ts";
import { addSum, type WeightedSum } from "../lowering/sums.ts";

/** The objective, before it is posted. */
export interface PendingCost {
  /** The cost to minimise, if it is linear. Any sum that equals it in every solution may take its place. */
  sum: WeightedSum | undefined;
  /** The same cost with all its totals spelt out, which has more terms but may propagate less. */
  spread?: WeightedSum | undefined;
  /** No solution costs less than this. */
  least: number;
}

/** What a pass works on. */
export interface Presolving {
  readonly problem: Problem;
  /** For posting new parts. It has no condition. */
  readonly lowering: Lowering;
  readonly cost: PendingCost | undefined;
  /** Whether a part may be dropped or replaced: not if its kernel was asked for by name. Any part may be read. */
  isFree(part: Part): boolean;
}

/**
 * Rewrites the problem in about linear time, and yields often. The solutions must stay exactly the same, since they
 * may be counted, listed or restricted afterwards.
 */
export type Pass = (presolving: Presolving) => Generator<void>;

/** Marks what `post` adds as implied, unless some of it is needed to define a new variable. */
export function imply(problem: Problem, post: () => void): void {
  const lists: Part[][] = [problem.clauses, problem.sums, problem.others];
  const lengths = lists.map(({ length }) => length);
  const known = problem.universes.length;
  problem.origin = NO_CONSTRAINT;
  post();
  if (problem.universes.slice(known).some(({ size }) => size > 1)) return;
  for (const [k, parts] of lists.entries())
    for (let i = lengths[k]; i < parts.length; i++) parts[i] = { ...parts[i], isImplied: true };
}

/** A bound on one variable stays a part too: in its domain, it would keep the counter from leaving out a total. */
export function implySum(
  problem: Problem,
  sum: WeightedSum,
  low: number,
  high: number,
  condition?: Atom,
): void {
  const { terms, constant } = sum;
  imply(problem, () => {
    if (terms.length !== 1) addSum(problem, sum, low, high, condition);
    else
      problem.sums.push({
        origin: NO_CONSTRAINT,
        terms,
        low: low - constant,
        high: high - constant,
        condition,
      });
  });
}
