// The lower bound L2 on bins (Martello and Toth 1990), for what is left to pack (Shaw 2004).
//
// For a threshold, count a size below it as nothing, and one that leaves less than it in the largest room as all of
// that room. Items that fit a room together still do when measured so, and so the items that are left must not
// measure more than the rooms. Each size is tried as the threshold.

import { type bool, type f64, i32, max } from "../core/builtins.ts";
import { get, scratch, setWord, spend, word } from "../core/memory.ts";
import { negated } from "../core/slots.ts";
import { isFixed, minimum } from "../core/values.ts";
import { because, explainByDomain, explainByUpper } from "../learn/reasons.ts";

export enum BinBound {
  /** The number of the first bin. */
  Start,
  Bins,
  /** The slot of each bin's load. */
  Loads,
  ItemsEnd,
  /** By rising size. Their total fits 31 bits. */
  Items,
}

export enum BinItem {
  Variable,
  Size,
  Length,
}

function measure(from: i32, to: i32, threshold: i32, largest: i32): f64 {
  let total: f64 = 0;
  for (let at = from; at < to; at++)
    if (word(at) >= threshold) total += word(at) > largest - threshold ? largest : word(at);
  spend(to - from);
  return total;
}

export function reviseBinBound(c: i32): bool {
  const bins = get(c, BinBound.Bins);
  const loads = get(c, BinBound.Loads);
  const rooms = scratch();
  const sizes = rooms + bins;
  let end = sizes;
  let largest = 0;
  for (let bin = 0; bin < bins; bin++) setWord(rooms + bin, -word(negated(word(loads + bin))));
  for (let item = c + BinBound.Items; item < get(c, BinBound.ItemsEnd); item += BinItem.Length) {
    const x = get(item, BinItem.Variable);
    if (isFixed(x)) {
      const room = rooms + i32(minimum(x) - get(c, BinBound.Start));
      setWord(room, word(room) - get(item, BinItem.Size));
    } else setWord(end++, get(item, BinItem.Size));
  }
  for (let at = rooms; at < sizes; at++) largest = max(largest, word(at));
  for (let at = sizes, threshold = 0; at < end; at++) {
    if (word(at) === threshold) continue;
    threshold = word(at);
    if (measure(at, end, threshold, largest) <= measure(rooms, sizes, threshold, largest)) continue;
    if (!because()) return false;
    for (let bin = 0; bin < bins; bin++) explainByUpper(word(loads + bin));
    for (let item = c + BinBound.Items; item < get(c, BinBound.ItemsEnd); item += BinItem.Length)
      if (isFixed(get(item, BinItem.Variable))) explainByDomain(get(item, BinItem.Variable));
    return false;
  }
  return true;
}
