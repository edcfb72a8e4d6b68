import { Explainer, Header, Kernel } from "@arcwise/kernels";
import { Element } from "@arcwise/kernels/element/element.ts";
import { words } from "../../engine/domain.ts";
import type { Image } from "../../engine/image.ts";
import type { Global } from "../../problem/globals.ts";

/** The variables are enumerated, and by the first propagation every value of the index selects an item. */
export function layElement(image: Image, { scope, index, result, items, start }: Global<"element">): void {
  const variables = image.addressesOf(scope);
  const c = image.post({
    kernel: Kernel.Element,
    scope,
    // An item matters only once the index has picked it.
    culprits: [index, result],
    length: Element.Items + items.length,
    cost: 32,
    queue: Header.Deferred,
    explainer: index === result ? Explainer.Scope : Explainer.Element,
    scratch: 2 * variables.reduce((most, x) => Math.max(most, words(image.mem, x)), 0),
  });
  image.mem.set([variables[0], variables[1], start], c + Element.Index);
  image.mem.set(variables.slice(2), c + Element.Items);
}
