// Bounds consistency for "some item is at least the result". Differences keep the result at or above each item, and
// so make it their maximum. A call costs O(r), and stops as soon as two items show that there is nothing to prune.

import { type bool, type f64, type i32, max } from "../core/builtins.ts";
import { get, getDouble, spend } from "../core/memory.ts";
import { lower, upper } from "../core/slots.ts";
import { atLeast, atMost } from "../core/values.ts";
import { because, explainBy, explainByAtMost } from "../learn/reasons.ts";
import { Item, List } from "./items.ts";

function explainByAllAtMost(c: i32, bound: f64, except: i32): void {
  for (let item = c + List.Items; item < get(c, List.End); item += Item.Length) {
    if (item !== except) explainByAtMost(get(item, Item.Slot), bound - getDouble(item, Item.Offset));
  }
}

export function reviseMaximum(c: i32): bool {
  const result = get(c, List.Result);
  const needed = lower(result);
  let most = needed - 1;
  let support = 0;
  let supports = 0;
  for (let item = c + List.Items; item < get(c, List.End); item += Item.Length) {
    const reach = upper(get(item, Item.Slot)) + getDouble(item, Item.Offset);
    spend(3);
    if (reach < needed) continue;
    most = max(most, reach);
    support = item;
    if (++supports > 1 && most >= upper(result)) return true;
  }
  if (most < upper(result) && because()) explainByAllAtMost(c, most, 0);
  if (!atMost(result, most)) return false;
  const slot = get(support, Item.Slot);
  const least = needed - getDouble(support, Item.Offset);
  if (supports > 1 || least <= lower(slot)) return true;
  if (because()) {
    explainBy(result, needed);
    explainByAllAtMost(c, needed - 1, support);
  }
  return atLeast(slot, least);
}
