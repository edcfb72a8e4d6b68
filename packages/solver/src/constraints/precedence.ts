import type { PrecedenceData } from "@arcwise/model";
import { isAtLeast, isAtMost, viewOf } from "../engine/view.ts";
import { operation } from "../expressions/operations.ts";
import { addMaximum } from "../lowering/arithmetic.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { weigh } from "../problem/sums.ts";
import { ranksOf } from "./ranks.ts";

/** Past this many terms times values, the clauses that see holes in the domains are left out. */
const MAX_CLAUSES = 2 ** 16;

/** The highest rank so far grows by at most one at each term, which has that rank (Gange and Stuckey 2018). */
export function* lowerPrecedence(data: PrecedenceData, lowering: Lowering): Generator<void> {
  const { terms, values, covered } = data;
  const { problem, definitions } = lowering;
  const ranks = ranksOf(lowering.variablesOf(terms), values, lowering);
  const seesHoles = terms.length * values.length <= MAX_CLAUSES;
  let before = viewOf(problem.constant(0));
  for (const [i, rank] of ranks.entries()) {
    const highest = viewOf(problem.addVariable([0, values.length]));
    addMaximum(problem, highest, [before, definitions.viewOf(rank)]);
    lowering.requireSum(weigh([highest, before], [1, -1]), -Infinity, 1);
    for (let j = 1; seesHoles && j <= Math.min(i + 1, values.length); j++) {
      const isFirst = definitions.atomOf(operation("eq", rank, j));
      lowering.requireClause([isAtMost(highest, j - 1), isAtLeast(before, j), isFirst]);
    }
    before = highest;
    yield;
  }
  if (covered) lowering.requireClause([isAtLeast(before, values.length)]);
}
