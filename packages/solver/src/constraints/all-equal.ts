import { type AllEqualData, rangesOf } from "@arcwise/model";
import type { Expr } from "../expressions/graph.ts";
import { memberOf } from "../expressions/logic.ts";
import { apply, operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";

export function lowerAllEqual({ terms, except }: AllEqualData, lowering: Lowering): void {
  const { problem, definitions } = lowering;
  const variables = lowering.variablesOf(terms);
  const leaves = variables.map((variable) => definitions.leafOf(variable));
  if (leaves.length < 2) return;
  if (except.length === 0) {
    for (const leaf of leaves.slice(1)) lowering.require(operation("eq", leaves[0], leaf));
    return;
  }
  // The greatest value that is not excepted stands for them all, which saves comparing each pair.
  const set = rangesOf(except);
  const least = variables.reduce((bound, variable) => Math.min(bound, problem.min(variable)), Infinity);
  const counted = leaves.map((leaf): Expr => operation("if", memberOf(leaf, set), least, leaf));
  const common = definitions.leafOf(definitions.variableOf(apply("max", counted), true));
  for (const leaf of leaves)
    lowering.require(operation("or", memberOf(leaf, set), operation("eq", leaf, common)));
}
