// Bounds consistency for "the result equals the item whose selector holds", where exactly one selector does. This is
// `if`, and `element` over wide domains. A call costs O(r).

import { Slot } from "../../abi/index.ts";
import { type bool, f64, type i32, min } from "../core/builtins.ts";
import { get, getDouble } from "../core/memory.ts";
import { fails, holds, lower, upper } from "../core/slots.ts";
import { atLeast, atMost } from "../core/values.ts";
import { because, explainBy, explainByAtMost, explainByUpper } from "../learn/reasons.ts";
import { Item, List } from "./items.ts";

/** `target ≥ source + offset`, because the item is selected. */
function pull(item: i32, target: i32, source: i32, offset: f64): bool {
  const least = min(lower(source) + offset, upper(target) + 1);
  if (least > lower(target) && because()) {
    explainBy(get(item, Item.SelectorSlot), f64(get(item, Item.SelectorBound)));
    explainBy(source, least - offset);
  }
  return atLeast(target, least);
}

/** Deals with the lower bounds. With `side` to negate each slot and a `sign` of -1, those are the upper ones. */
function reviseSide(c: i32, side: i32, sign: f64): bool {
  const result = get(c, List.Result) ^ side;
  const end = get(c, List.End);
  let least = upper(result) + 1;
  for (let item = c + List.Items; item < end; item += Item.Length) {
    const selector = get(item, Item.SelectorSlot);
    const bound = get(item, Item.SelectorBound);
    if (fails(selector, bound)) continue;
    const slot = get(item, Item.Slot) ^ side;
    const offset = sign * getDouble(item, Item.Offset);
    if (holds(selector, bound)) return pull(item, result, slot, offset) && pull(item, slot, result, -offset);
    least = min(least, lower(slot) + offset);
    if (lower(slot) + offset <= upper(result)) continue;
    if (because()) {
      explainByUpper(result);
      explainBy(slot, upper(result) + 1 - offset);
    }
    atMost(selector, f64(bound) - 1);
  }
  if (least > lower(result) && because()) {
    for (let item = c + List.Items; item < end; item += Item.Length) {
      const slot = get(item, Item.Slot) ^ side;
      const needed = least - sign * getDouble(item, Item.Offset);
      if (lower(slot) >= needed) explainBy(slot, needed);
      else explainByAtMost(get(item, Item.SelectorSlot), f64(get(item, Item.SelectorBound)) - 1);
    }
  }
  return atLeast(result, least);
}

export function reviseSelection(c: i32): bool {
  return reviseSide(c, 0, 1) && reviseSide(c, Slot.Length, -1);
}
