import { Explainer, Header, Kernel } from "@arcwise/kernels";
import { NValues } from "@arcwise/kernels/n-values/n-values.ts";
import type { Image } from "../../engine/image.ts";
import type { Global } from "../../problem/globals.ts";

/** `count` is the number of distinct values in `scope`, which is not empty. */
export function layNValues(image: Image, { variables: scope, count }: Global<"nValues">): void {
  const [slots, limits] = [scope, [count]].map((variables) =>
    [1, -1].flatMap((sign) => variables.map((variable) => image.slotOf({ variable }, sign))),
  );
  const c = image.post({
    kernel: Kernel.NValues,
    scope: [...scope, count],
    length: NValues.Orders + slots.length,
    cost: 8 * slots.length,
    queue: Header.Normal,
    slots: [...slots, ...limits],
    explainer: Explainer.Eager,
    scratch: slots.length,
  });
  image.mem.set([limits[0], ...slots], c);
}
