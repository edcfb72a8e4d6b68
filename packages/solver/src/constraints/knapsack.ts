import type { KnapsackData } from "@arcwise/model";
import type { Lowering } from "../lowering/lowering.ts";
import { lowerSum } from "./sum.ts";

export function* lowerKnapsack({ terms, weight, profit }: KnapsackData, lowering: Lowering): Generator<void> {
  for (const total of [weight, profit]) yield* lowerSum({ kind: "sum", terms, ...total }, lowering);
}
