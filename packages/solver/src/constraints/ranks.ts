import type { Expr } from "../expressions/graph.ts";
import { sumOf } from "../expressions/linear.ts";
import { operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";

/** Each variable's place among some distinct codes, from 1; or 0 for any other code. */
export function ranksOf(variables: readonly number[], codes: readonly number[], lowering: Lowering): Expr[] {
  const { problem, definitions } = lowering;
  const shift = codes[0] - 1;
  const isRun = codes.every((code, i) => code === codes[0] + i);
  return variables.map((variable) => {
    const leaf = definitions.leafOf(variable);
    if (isRun && problem.min(variable) >= shift && problem.max(variable) <= shift + codes.length)
      return operation("sub", leaf, shift);
    const rank = sumOf(codes.map((code, i) => operation("mul", i + 1, operation("eq", leaf, code))));
    return definitions.leafOf(definitions.variableOf(rank));
  });
}
