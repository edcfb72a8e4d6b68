// The records of maxima, selections and products.

import { Explainer, Header, Kernel, Slot } from "@arcwise/kernels";
import { Item, List } from "@arcwise/kernels/arithmetic/items.ts";
import { Product } from "@arcwise/kernels/arithmetic/product.ts";
import type { Image } from "../../engine/image.ts";
import type { Global } from "../../problem/globals.ts";

function bothSides(slot: number): number[] {
  return [slot, slot ^ Slot.Length];
}

/** With selectors, the result equals the item that is picked. Without them, it is at most the greatest. */
export function layList(image: Image, list: Global<"maximum" | "selection">): void {
  const { result, items, scope } = list;
  const selectors = list.kind === "selection" ? list.selectors : [];
  const own = image.slotOf(result, result.sign);
  const slots = items.map((item) => image.slotOf(item, item.sign));
  const atoms = selectors.map((selector) => image.atomOf(selector));
  const selects = atoms.length > 0;
  const length = List.Items + items.length * Item.Length;
  const c = image.post({
    kernel: selects ? Kernel.Selection : Kernel.Maximum,
    scope,
    culprits: selects ? [result.variable, selectors[0].variable] : undefined,
    length,
    cost: 8 * atoms.length,
    queue: items.length > 16 ? Header.Normal : Header.Urgent,
    slots: selects
      ? [own, ...slots, ...atoms.map(([slot]) => slot)].flatMap(bothSides)
      : [own, ...slots.map((slot) => slot ^ Slot.Length)],
    explainer: Explainer.Eager,
  });
  image.mem.set([own, c + length], c + List.Result);
  const { words: mem, doubles } = image.memory;
  for (let i = 0, item = c + List.Items; i < items.length; i++, item += Item.Length) {
    doubles[(item + Item.Offset) >> 1] = items[i].offset - result.offset;
    mem[item + Item.Slot] = slots[i];
    if (selects) mem.set(atoms[i], item + Item.Slot + 1);
  }
}

/** The scope is the two factors and their product. */
export function layProduct(image: Image, { scope }: Global<"product">): void {
  const slots = scope.map((variable) => image.slotOf({ variable }));
  const c = image.post({
    kernel: Kernel.Product,
    scope,
    length: Product.Length,
    cost: 64,
    slots: slots.flatMap(bothSides),
    explainer: Explainer.Eager,
  });
  image.mem.set(slots, c + Product.X);
}
