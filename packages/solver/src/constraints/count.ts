import type { CountData } from "@arcwise/model";
import type { Expr } from "../expressions/graph.ts";
import { sumOf } from "../expressions/linear.ts";
import { oneOf } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";

/** For each term, whether it equals one of the values. */
export function hitsOf({ terms, values }: Pick<CountData, "terms" | "values">, lowering: Lowering): Expr[] {
  const counted = values.map((value) => lowering.exprOf(value));
  return terms.map((term) => oneOf(lowering.exprOf(term), counted));
}

export function lowerCount(count: CountData, lowering: Lowering): void {
  lowering.requireCondition(sumOf(hitsOf(count, lowering)), count.condition);
}
