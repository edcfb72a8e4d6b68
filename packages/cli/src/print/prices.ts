import { costScaleOf } from "@arcwise/formats";
import type { Model } from "@arcwise/model";

/** An objective or a bound in the unit of the user's prices, where the solver counted in cents. */
export function inPrices(model: Model | undefined, cost: number | undefined): number | undefined {
  return model && cost !== undefined ? cost / costScaleOf(model) : cost;
}
