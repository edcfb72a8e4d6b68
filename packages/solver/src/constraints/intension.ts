import { complementRanges, type IntensionData, type MemberData } from "@arcwise/model";
import type { Lowering } from "../lowering/lowering.ts";

export function lowerIntension({ predicate }: IntensionData, lowering: Lowering): void {
  lowering.require(lowering.exprOf(predicate));
}

export function lowerMember({ term, set, positive }: MemberData, lowering: Lowering): void {
  lowering.requireIn(lowering.exprOf(term), positive ? set : complementRanges(set));
}
