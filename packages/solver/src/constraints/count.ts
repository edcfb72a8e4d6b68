import type { CountData } from "@arcwise/model";
import { anyOf, type Core, equality, totalOf } from "../expressions/core.ts";
import type { Lowering } from "../lowering/lowering.ts";

/** For each term, whether it equals one of the values. */
export function hitsOf({ terms, values }: Pick<CountData, "terms" | "values">, lowering: Lowering): Core[] {
  const counted = values.map((value) => lowering.coreOf(value));
  return terms.map((term) => {
    const subject = lowering.coreOf(term);
    return anyOf(counted.map((value) => equality(subject, value)));
  });
}

export function lowerCount(count: CountData, lowering: Lowering): void {
  lowering.requireCondition(totalOf(hitsOf(count, lowering)), count.condition);
}
