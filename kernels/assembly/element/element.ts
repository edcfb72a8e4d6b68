// GAC for result = items[index] (Van Hentenryck and Carillon 1988), when no variable occurs twice.
//
// An index stays while its item shares a value with the result, and a result while some such item has it. Once the
// index is fixed, its item equals the result. A call costs O(r·d), or O(r·d/32) over like domains.

import { Variable } from "../../abi/index.ts";
import { type bool, ctz, f64, type i32, popcnt } from "../core/builtins.ts";
import {
  bits,
  capacity,
  find,
  first,
  indexOf,
  keep,
  next,
  remove,
  size,
  valueAt,
  words,
} from "../core/domain.ts";
import { follow } from "../core/follow.ts";
import { clear, get, scratch, setBit, setWord, spend, word } from "../core/memory.ts";
import { repeatOnChange } from "../core/queue.ts";
import { explainByLost, lostIndex, onlyIndex, Price, priceOf } from "../learn/losses.ts";
import { explainByEqual, hint } from "../learn/reasons.ts";
import { isLearning } from "../learn/state.ts";

export enum Element {
  Index,
  Result,
  /** The index of the first item. */
  Start,
  Items,
}

/** What a variable was to the constraint when it lost a value. A hint has this in its two low bits, under an index. */
enum Role {
  Index,
  Result,
  Item,
}

/** One variable may have two roles, so its entries are logged while the hint tells which. */
function log(x: i32): void {
  if (isLearning()) follow(x, 0);
}

/** Marks in `shared` the values of `y` that `x` has too, and tells whether there are any. */
function markShared(x: i32, y: i32, shared: i32): bool {
  let any = 0;
  const isAlike = get(x, Variable.Values) === get(y, Variable.Values);
  if (!isAlike && size(y) === 1) {
    if (find(x, f64(valueAt(y, first(y)))) < 0) return false;
    setBit(shared, first(y));
    return true;
  }
  for (let w = 0; w < words(x); w++) {
    if (isAlike) {
      const both = bits(x, w) & bits(y, w);
      setWord(shared + w, word(shared + w) | both);
      any |= both;
      continue;
    }
    spend(8 * popcnt(bits(x, w)));
    for (let rest = bits(x, w); rest !== 0; rest &= rest - 1) {
      const b = find(y, f64(valueAt(x, (w << 5) + ctz(rest))));
      if (b < 0) continue;
      setBit(shared, b);
      any = 1;
    }
  }
  return any !== 0;
}

function keepMarked(x: i32, marked: i32): bool {
  for (let w = 0; w < words(x); w++) keep(x, w, word(marked + w));
  if (size(x) === 0) return false;
  log(x);
  return true;
}

// @inline
function itemAt(c: i32, a: i32): i32 {
  return get(c + valueAt(get(c, Element.Index), a) - get(c, Element.Start), Element.Items);
}

export function reviseElement(c: i32): bool {
  const index = get(c, Element.Index);
  const result = get(c, Element.Result);
  const shared = scratch();
  repeatOnChange();
  clear(shared, words(result));
  spend(size(index) * (8 + 2 * words(result)));
  for (let a = first(index); a >= 0; a = next(index, a + 1)) {
    if (markShared(itemAt(c, a), result, shared)) continue;
    hint((a << 2) + Role.Index);
    if (!remove(index, a)) return false;
    log(index);
  }
  hint(Role.Result);
  if (!keepMarked(result, shared)) return false;
  if (size(index) > 1) return true;
  const item = itemAt(c, first(index));
  clear(shared, words(item));
  markShared(result, item, shared);
  hint((first(index) << 2) + Role.Item);
  return keepMarked(item, shared);
}

function priceOfValue(x: i32, value: i32): i32 {
  const a = indexOf(x, f64(value));
  return a < 0 ? Price.Fact : priceOf(x, a);
}

/** Adds a value to a set over `x`, if `x` ever had it. */
function markValue(x: i32, value: i32, set: i32): void {
  const a = indexOf(x, f64(value));
  if (a >= 0) setBit(set, a);
}

function explainByWithout(x: i32, value: i32, set: i32): void {
  clear(set, words(x));
  markValue(x, value, set);
  explainByLost(x, set);
}

/** The reason is that two variables had no value in common: `y` had lost those of `x`, and `x` the others that matter. */
function explainByDisjoint(x: i32, y: i32): void {
  const lostByX = scratch();
  const lostByY = lostByX + words(x);
  const isFixed = onlyIndex(x) >= 0;
  clear(lostByX, words(x) + words(y));
  for (let a = 0; a < capacity(x); a++) {
    if (priceOf(x, a) === Price.Present) markValue(y, valueAt(x, a), lostByY);
    else if (isFixed || priceOfValue(y, valueAt(x, a)) !== Price.Fact) setBit(lostByX, a);
  }
  spend(8 * capacity(x));
  explainByLost(x, lostByX);
  explainByLost(y, lostByY);
}

/** No item that the index could pick had the value. */
function explainByUnsupported(c: i32, value: i32): void {
  const index = get(c, Element.Index);
  const only = onlyIndex(index);
  const lost = scratch();
  clear(lost, words(index));
  for (let a = 0; a < capacity(index); a++) {
    const price = priceOf(index, a);
    const isCheap = price <= Price.Paid || (only >= 0 && a !== only);
    if (isCheap || price < priceOfValue(itemAt(c, a), value)) setBit(lost, a);
    else explainByWithout(itemAt(c, a), value, lost + words(index));
  }
  spend(16 * capacity(index));
  explainByLost(index, lost);
}

/** The index and the result are different variables. */
export function explainElement(c: i32, note: i32, slot: i32): void {
  const result = get(c, Element.Result);
  if (note === Role.Result) {
    explainByUnsupported(c, valueAt(result, lostIndex(result, slot)));
    return;
  }
  const item = itemAt(c, note >> 2);
  const isOfItem = slot !== 0 && (note & 3) === Role.Item;
  if (isOfItem || slot === 0) explainByEqual(get(c, Element.Index), note >> 2);
  if (isOfItem) explainByWithout(result, valueAt(item, lostIndex(item, slot)), scratch());
  else if (onlyIndex(result) >= 0 && capacity(item) > 1) explainByDisjoint(result, item);
  else explainByDisjoint(item, result);
}
