import type { LexData, OrderedData } from "@arcwise/model";
import type { Expr } from "../expressions/graph.ts";
import { DIFFERENCES } from "../expressions/logic.ts";
import { operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";

export function* lowerOrdered(
  { terms, lengths, operator }: OrderedData,
  lowering: Lowering,
): Generator<void> {
  const exprs = terms.map((term) => lowering.exprOf(term));
  for (const [i, length] of lengths.entries()) {
    const end = operation("add", exprs[i], lowering.exprOf(length));
    lowering.requireIn(operation("sub", end, exprs[i + 1]), DIFFERENCES[operator]);
    yield;
  }
}

/**
 * x comes before y from position i on if xᵢ < yᵢ + b, where b is 1 if it does from i + 1 on. Each such inequality
 * shares only b with the next, so together they are GAC on the pair (Frisch, Hnich, Kiziltan, Miguel and Walsh 2006).
 */
export function* lowerLex({ lists, operator }: LexData, lowering: Lowering): Generator<void> {
  const { definitions } = lowering;
  const words = lists.map((list) => list.map((term) => lowering.exprOf(term)));
  if (operator === "ge" || operator === "gt") words.reverse();
  for (const [k, later] of words.slice(1).entries()) {
    const isBefore = later.reduceRight(
      (rest: Expr, y, i) =>
        operation("lt", words[k][i], operation("add", y, definitions.termOf(definitions.viewOf(rest)))),
      Number(operator === "le" || operator === "ge"),
    );
    lowering.require(isBefore);
    yield;
  }
}
