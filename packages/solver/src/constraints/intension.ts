import {
  complementRanges,
  type IntensionData,
  type MemberData,
  type OperatorTerm,
  ORDERINGS,
} from "@arcwise/model";
import { differenceOf } from "../expressions/linear.ts";
import { DIFFERENCES } from "../expressions/logic.ts";
import type { Lowering } from "../lowering/lowering.ts";

export function lowerIntension({ predicate }: IntensionData, lowering: Lowering): void {
  const { operator = "", operands = [] } = predicate as Partial<OperatorTerm>;
  if (!ORDERINGS.includes(operator)) lowering.require(lowering.exprOf(predicate));
  else
    lowering.requireInequality(
      differenceOf(lowering.exprOf(operands[0]), lowering.exprOf(operands[1])),
      DIFFERENCES[operator],
    );
}

export function lowerMember({ term, set, positive }: MemberData, lowering: Lowering): void {
  lowering.requireIn(lowering.exprOf(term), positive ? set : complementRanges(set));
}
