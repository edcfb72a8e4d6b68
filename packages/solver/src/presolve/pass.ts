import type { Atom } from "../engine/view.ts";
import type { Scheduling } from "../lowering/scheduling.ts";
import type { Problem } from "../problem/problem.ts";
import { NO_CONSTRAINT } from "../problem/rows.ts";
import { addSum, imply, simplifySum, storeSum, type WeightedSum } from "../problem/sums.ts";

/** The sum kernel needs twice the magnitude of a sum to be exact in a double. */
export const MAX_MAGNITUDE = 2 ** 51;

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
  readonly scheduling: Scheduling;
  readonly cost: PendingCost | undefined;
  /** Whether a constraint's parts may be dropped or replaced: not if its kernel was asked for by name. Any may be read. */
  isFree(origin: number): boolean;
}

/**
 * Rewrites the problem in about linear time, and yields between any steps that take more than a scan of it. The
 * solutions must stay exactly the same, since they may be counted, listed or restricted afterwards. So a rewrite that
 * rests on an equation must leave that equation as it is.
 */
export type Pass = (presolving: Presolving) => Generator<void> | void;

/** A bound on one variable stays a part too: in its domain, it would keep the counter from leaving out a total. */
export function implySum(
  problem: Problem,
  sum: WeightedSum,
  low: number,
  high: number,
  condition?: Atom,
): void {
  const { terms, constant } = simplifySum(problem, sum);
  problem.origin = NO_CONSTRAINT;
  imply(problem, () => {
    if (terms.length !== 1 || condition) addSum(problem, { terms, constant }, low, high, condition);
    else storeSum(problem, terms, low - constant, high - constant);
  });
}
