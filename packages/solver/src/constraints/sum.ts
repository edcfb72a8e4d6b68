import type { SumData } from "@arcwise/model";
import type { Lowering } from "../lowering/lowering.ts";

export function lowerSum(sum: SumData, lowering: Lowering): void {
  lowering.requireCondition(lowering.totalOf(sum), sum.condition);
}
