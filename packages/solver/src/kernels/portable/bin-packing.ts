import { Explainer, Header, Kernel, Slot } from "@arcwise/kernels";
import { BinBound } from "@arcwise/kernels/bin-packing/bound.ts";
import { Knapsack } from "@arcwise/kernels/bin-packing/knapsack.ts";
import type { Image } from "../../engine/image.ts";
import type { Global } from "../../problem/globals.ts";

/** `load` is the total size of the items whose atoms are true. The sizes rise. */
export function layKnapsack(image: Image, { atoms, sizes, load }: Global<"knapsack">): void {
  const items = atoms.map((atom, i) => [...image.atomOf(atom), sizes[i]]);
  const slot = image.slotOf({ variable: load });
  const fields = items.flat();
  const length = Knapsack.Items + fields.length;
  const c = image.post({
    kernel: Kernel.Knapsack,
    scope: [...atoms.map(({ variable }) => variable), load],
    length,
    cost: 2 * length,
    queue: Header.Deferred,
    slots: [[slot], ...items].flatMap(([waker]) => [waker, waker ^ Slot.Length]),
    explainer: Explainer.Eager,
    scratch: 2 * length,
  });
  image.mem.set([slot, c + length, ...fields], c);
}

/** By the first propagation each item can go only in the bins of `loads`. The sizes rise. */
export function layBinBound(image: Image, { items, sizes, loads, start }: Global<"binPacking">): void {
  const slots = loads.map((variable) => image.slotOf({ variable }));
  const listed = image.memory.store(slots);
  const fields = image.addressesOf(items).flatMap((x, i) => [x, sizes[i]]);
  const length = BinBound.Items + fields.length;
  const c = image.post({
    kernel: Kernel.BinBound,
    scope: [...items, ...loads],
    length,
    cost: 4 * length,
    queue: Header.Deferred,
    watches: items,
    threshold: 1,
    slots: slots.map((slot) => slot ^ Slot.Length),
    explainer: Explainer.Eager,
    scratch: loads.length + items.length,
  });
  image.mem.set([start, loads.length, listed, c + length, ...fields], c);
}
