import type { FlowData } from "@arcwise/model";
import { sumOf } from "../expressions/linear.ts";
import { operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { lowerSum } from "./sum.ts";

export function* lowerFlow({ terms, arcs, balances, cost }: FlowData, lowering: Lowering): Generator<void> {
  const unsent = balances.map((balance) => [lowering.exprOf(balance)]);
  for (const [i, [from, to]] of arcs.entries()) {
    const amount = lowering.exprOf(terms[i]);
    unsent[from].push(operation("sub", 0, amount));
    unsent[to].push(amount);
  }
  for (const amounts of unsent) lowering.requireIn(sumOf(amounts), [0, 0]);
  if (cost) yield* lowerSum({ kind: "sum", terms, ...cost }, lowering);
}
