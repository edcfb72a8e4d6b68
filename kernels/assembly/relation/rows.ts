// Explains a table from the rows that hold the value, or for a failure from all of them.
// With t such rows, supports cost O(r·t) and conflicts O(r²·t + r·d).

import { Constraint } from "../../abi/index.ts";
import { f64, type i32 } from "../core/builtins.ts";
import { capacity } from "../core/domain.ts";
import { clear, get, hasBit, scratch, setBit, setWord, spend, word } from "../core/memory.ts";
import { lostIndex, markLost, Price, priceOf } from "../learn/losses.ts";
import { columnOf, Evidence, explainByColumn, Place, placeAt } from "./evidence.ts";

/** The address of two words, between which lie the rows to account for. */
function listOf(c: i32, pruned: i32, slot: i32): i32 {
  const evidence = get(c, Constraint.Evidence);
  const place = placeAt(c, pruned);
  return (
    get(evidence, Evidence.Starts) +
    (slot === 0
      ? get(evidence, Evidence.Last)
      : (get(place, Place.Offset) << 5) + lostIndex(get(place, Place.Variable), slot))
  );
}

/** The first column but `skipped` whose literal is in the mask, or the arity. */
function firstIn(row: i32, arity: i32, mask: i32, skipped: i32): i32 {
  let i = 0;
  while (i < arity && (i === skipped || !hasBit(mask, word(row + i)))) i++;
  return i;
}

/** Strikes out each row of a list with its cheapest lost value, unless it has one that is needed already. */
function strike(c: i32, list: i32, pruned: i32, needed: i32): void {
  const arity = get(c, Constraint.Arity);
  const end = word(list + 1);
  let column = 0;
  for (let at = word(list); at < end; at++) {
    const row = word(at);
    // The rows are sorted, so what struck out one is likely to strike out the next.
    if (hasBit(needed, word(row + column))) continue;
    column = firstIn(row, arity, needed, -1);
    if (column < arity) continue;
    let least: i32 = Price.Present;
    column = 0;
    for (let i = 0; i < arity; i++) {
      const place = placeAt(c, i);
      const literal = word(row + i);
      if (i === pruned || literal === get(place, Place.Star)) continue;
      const price = priceOf(get(place, Place.Variable), literal - (get(place, Place.Offset) << 5));
      if (price >= least) continue;
      least = price;
      column = i;
    }
    // Only a user's kernel that is wrong can have removed a value with a valid row.
    if (least !== Price.Present) setBit(needed, word(row + column));
    spend(16 * arity);
  }
  spend(6 * (end - word(list)));
}

/** Every allowed row had lost a value. */
export function explainSupports(c: i32, slot: i32): void {
  const evidence = get(c, Constraint.Evidence);
  const pruned = columnOf(c, slot);
  const star = slot === 0 ? -1 : get(placeAt(c, pruned), Place.Star);
  const needed = scratch();
  clear(needed, get(evidence, Evidence.Words));
  strike(c, listOf(c, pruned, slot), pruned, needed);
  if (star >= 0) strike(c, get(evidence, Evidence.Starts) + star, pruned, needed);
  for (let i = 0; i < get(c, Constraint.Arity); i++) explainByColumn(placeAt(c, i), needed);
}

/** Every tuple of the domains was forbidden. Each column in turn takes back the values with which that stays so. */
export function explainConflicts(c: i32, slot: i32): void {
  const arity = get(c, Constraint.Arity);
  const pruned = columnOf(c, slot);
  const list = listOf(c, pruned, slot);
  const sizes = scratch();
  const lost = sizes + arity;
  const counts = lost + get(get(c, Constraint.Evidence), Evidence.Words);
  let tuples: f64 = 1;
  for (let i = 0; i < arity; i++) {
    const place = placeAt(c, i);
    const price = i === pruned ? Price.Fact : Price.Present;
    setWord(sizes + i, markLost(get(place, Place.Variable), lost + get(place, Place.Offset), price));
    if (i !== pruned) tuples *= f64(word(sizes + i));
  }
  for (let i = 0; i < arity; i++) {
    if (i === pruned) continue;
    const place = placeAt(c, i);
    const x = get(place, Place.Variable);
    const offset = get(place, Place.Offset);
    const each = tuples / f64(word(sizes + i));
    clear(counts, capacity(x));
    for (let at = word(list); at < word(list + 1); at++) {
      const count = counts + word(word(at) + i) - (offset << 5);
      if (firstIn(word(at), arity, lost, i) === arity) setWord(count, word(count) + 1);
    }
    for (let a = 0; a < capacity(x); a++) {
      if (f64(word(counts + a)) < each || !hasBit(lost + offset, a) || priceOf(x, a) <= Price.Paid) continue;
      setWord(lost + offset + (a >> 5), word(lost + offset + (a >> 5)) ^ (1 << a));
      tuples += each;
    }
    spend(8 * (word(list + 1) - word(list)));
    explainByColumn(place, lost);
  }
}
