// Knapsack reasoning on one bin (Shaw 2004).
//
// Take the k largest candidates and as many of the smallest as stay short of a target. A subset with no more than k
// from outside those smallest is no heavier than that, and any other weighs at least the next k + 1 smallest. So no
// subset lies between the two. Such gaps tighten the load, and tell which items must be in the bin or out of it.

import { type bool, f64, type i32, max } from "../core/builtins.ts";
import { get, scratch, setWord, spend, word } from "../core/memory.ts";
import { fails, holds, lower, negated, upper } from "../core/slots.ts";
import { atLeast } from "../core/values.ts";
import { because, explainBy, explainByLower, explainByUpper } from "../learn/reasons.ts";

export enum Knapsack {
  Load,
  ItemsEnd,
  /** By rising size. Their total fits 31 bits. */
  Items,
}

export enum KnapsackItem {
  /** The atom which says that it is in this bin. */
  Slot,
  Bound,
  Size,
  Length,
}

/** The total size of the `k` smallest candidates, without number `skipped`. */
function smallest(k: i32, skipped: i32): i32 {
  const totals = scratch();
  return k <= skipped
    ? word(totals + k)
    : word(totals + k + 1) - word(totals + skipped + 1) + word(totals + skipped);
}

/** No subset of `count` candidates weighs from `target` up to just short of this. */
function nextSum(count: i32, skipped: i32, target: f64): f64 {
  const total = smallest(count, skipped);
  if (target > total) return Infinity;
  let least = max(target, 0);
  let small = 0;
  while (f64(smallest(small + 1, skipped)) < target) small++;
  for (let large = 0; large < count; large++) {
    const left = target - (total - smallest(count - large, skipped));
    if (left <= 0) break;
    while (f64(smallest(small, skipped)) >= left) small--;
    least = max(least, f64(smallest(small + large + 1, skipped) - smallest(small, skipped)));
    spend(24);
  }
  return least;
}

/** Imposes an atom. The reason is what the bin holds, and what it has lost that would fit in the `room` left. */
function conclude(c: i32, room: f64, slot: i32, bound: f64): bool {
  if (bound <= lower(slot)) return true;
  const load = get(c, Knapsack.Load);
  if (because()) {
    explainByUpper(load);
    if (slot !== negated(load)) explainByLower(load);
    for (let item = c + Knapsack.Items; item < get(c, Knapsack.ItemsEnd); item += KnapsackItem.Length) {
      const inside = get(item, KnapsackItem.Slot);
      const from = get(item, KnapsackItem.Bound);
      if (holds(inside, from)) explainBy(inside, f64(from));
      else if (fails(inside, from) && f64(get(item, KnapsackItem.Size)) <= room)
        explainBy(negated(inside), f64(1 - from));
    }
  }
  return atLeast(slot, bound);
}

export function reviseKnapsack(c: i32): bool {
  const load = get(c, Knapsack.Load);
  const end = get(c, Knapsack.ItemsEnd);
  const totals = scratch();
  const candidates = totals + end - c;
  let packed: f64 = 0;
  for (let item = c + Knapsack.Items; item < end; item += KnapsackItem.Length)
    if (holds(get(item, KnapsackItem.Slot), get(item, KnapsackItem.Bound)))
      packed += get(item, KnapsackItem.Size);
  const need = lower(load) - packed;
  const room = upper(load) - packed;
  let count = 0;
  setWord(totals, 0);
  for (
    let item = c + Knapsack.Items;
    item < end && f64(get(item, KnapsackItem.Size)) <= room;
    item += KnapsackItem.Length
  ) {
    const slot = get(item, KnapsackItem.Slot);
    const bound = get(item, KnapsackItem.Bound);
    if (holds(slot, bound) || fails(slot, bound)) continue;
    setWord(totals + count + 1, word(totals + count) + get(item, KnapsackItem.Size));
    setWord(candidates + count++, item);
  }
  if (count === 0) return true;
  const total = f64(word(totals + count));
  if (!conclude(c, room, load, packed + nextSum(count, count, need))) return false;
  if (!conclude(c, room, negated(load), nextSum(count, count, total - room) - total - packed)) return false;
  // No gap is as wide as the largest candidate.
  if (room - need >= get(word(candidates + count - 1), KnapsackItem.Size) || count === 1) return true;
  for (let i = 0; i < count; i++) {
    const item = word(candidates + i);
    const slot = get(item, KnapsackItem.Slot);
    const bound = f64(get(item, KnapsackItem.Bound));
    const size = get(item, KnapsackItem.Size);
    if (nextSum(count - 1, i, need - size) > room - size && !conclude(c, room, negated(slot), 1 - bound))
      return false;
    if (nextSum(count - 1, i, need) > room && !conclude(c, room, slot, bound)) return false;
  }
  return true;
}
