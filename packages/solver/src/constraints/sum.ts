import type { SumData } from "@arcwise/model";
import type { Lowering } from "../lowering/lowering.ts";

export function* lowerSum(sum: SumData, lowering: Lowering): Generator<void> {
  lowering.requireCondition(yield* lowering.longTotalOf(sum), sum.condition);
}
