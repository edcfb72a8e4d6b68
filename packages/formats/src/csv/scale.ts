import type { Model } from "@arcwise/model";

export const costScales: WeakMap<Model, number> = /* @__PURE__ */ new WeakMap();

/** What the prices were multiplied by when this model was read: divide its objective by that. 1 for any other model. */
export function costScaleOf(model: Model): number {
  return costScales.get(model) ?? 1;
}
