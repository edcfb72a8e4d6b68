// For explainers that reason about the values which enumerated variables had lost. A set is a bitset of indices.

import { Learning, Reason, Slot, Variable } from "../../abi/index.ts";
import { type bool, ctz, f64, type i32, max, min, popcnt } from "../core/builtins.ts";
import { capacity, has, rank, valueAt, words } from "../core/domain.ts";
import { clear, get, hasBit, setBit, setWord, spend, word } from "../core/memory.ts";
import { indexOfView, isNegation, isView, lower, negated, viewOf } from "../core/slots.ts";
import {
  absenceBound,
  absenceSlot,
  entryOf,
  explainBy,
  explainByAbsent,
  explainByAtMost,
  lowerBefore,
  lowerThen,
} from "./reasons.ts";
import { Mark, TrailEntry } from "./state.ts";

/** What it costs to explain by a loss. Between `Paid` and `Present` that is its entry, so that earlier ones cost less. */
export enum Price {
  /** It was lost before the first decision. */
  Fact,
  /** The nogood says so already. */
  Paid,
  /** It had not been lost. */
  Present = 0x7fff_ffff,
}

/** The number of the value that a kernel took from `x`, when it raised `slot` by that. */
export function lostIndex(x: i32, slot: i32): i32 {
  return isView(x, slot) ? indexOfView(x, slot) : isNegation(slot) ? 1 : 0;
}

/** The slot of the same variable whose rise caused an entry, or 0. */
function originOf(entry: i32): i32 {
  return entry !== 0 && get(entry, TrailEntry.Reason) === Reason.Domain ? get(entry, TrailEntry.Hint) : 0;
}

function isPaid(entry: i32): bool {
  return get(entry, TrailEntry.Mark) === Mark.InNogood || get(entry, TrailEntry.Mark) === Mark.Implied;
}

export function priceOf(x: i32, a: i32): i32 {
  if (has(x, a)) return Price.Present;
  const slot = absenceSlot(x, a);
  const bound = absenceBound(x, a);
  const entry = entryOf(slot, bound);
  if (lower(slot) < bound || entry >= word(Learning.Now)) return Price.Present;
  if (entry === 0) return Price.Fact;
  const origin = originOf(entry);
  return isPaid(entry) || (origin !== 0 && isPaid(get(origin, Slot.Entry))) ? Price.Paid : entry;
}

/** Makes a set of the values that cost less than `price`, and counts the others. */
export function markLost(x: i32, set: i32, price: i32): i32 {
  let left = 0;
  clear(set, words(x));
  for (let a = 0; a < capacity(x); a++) {
    if (priceOf(x, a) < price) setBit(set, a);
    else left++;
  }
  spend(4 * capacity(x));
  return left;
}

/** The number of the one value that a variable with views had left, or -1. */
export function onlyIndex(x: i32): i32 {
  if (get(x, Variable.Views) === 0) return -1;
  // A failure may have emptied the domain itself, but not the copy that its views reflect.
  const reflected = get(x, Variable.Views) - words(x);
  let w = 0;
  while (word(reflected + w) === 0) w++;
  const a = (w << 5) + ctz(word(reflected + w));
  return lowerThen(viewOf(x, a)) > 0 ? a : -1;
}

/** The least member of a set over `x` that is `from` or more, or the capacity. */
function nextIn(x: i32, set: i32, from: i32): i32 {
  for (let a = from; a < capacity(x); a = (a | 31) + 1) {
    const rest = word(set + (a >> 5)) >> a;
    if (rest !== 0) return a + ctz(rest);
  }
  return capacity(x);
}

/**
 * The reason is that `x` had lost a set of values, in few atoms: `x = a` or a bound stands for the losses that it
 * caused, and for those that it is equivalent to. Returns the `a` of an `x = a` that it gave, or -1.
 */
export function explainByLost(x: i32, set: i32): i32 {
  const count = capacity(x);
  const lastWord = set + words(x) - 1;
  let members = 0;
  setWord(lastWord, word(lastWord) & (-1 >>> -count));
  for (let at = set; at <= lastWord; at++) members += popcnt(word(at));
  if (members === 0) return -1;
  const only = onlyIndex(x);
  // One loss is given as itself, which is more general, unless the nogood has its cause.
  let caused = members === count - 1 ? 2 : 0;
  let from = 0;
  let to = count - 1;
  for (let a = nextIn(x, set, 0); a < count && (only < 0 || caused < 2); a = nextIn(x, set, a + 1)) {
    const origin = originOf(get(absenceSlot(x, a), Slot.Entry));
    if (origin === x) from = a + 1;
    else if (origin === negated(x)) to = min(to, a - 1);
    else if (only >= 0 && origin === viewOf(x, only)) caused += isPaid(get(origin, Slot.Entry)) ? 2 : 1;
  }
  if (only >= 0 && caused >= 2) {
    explainBy(viewOf(x, only), 1);
    return only;
  }
  if (get(x, Variable.IsOrdered) !== 0) {
    const low = lowerThen(x);
    const high = -lowerThen(negated(x));
    from = max(from, rank(x, lowerBefore(x, 1)));
    to = min(to, rank(x, -lowerBefore(negated(x), 1)));
    while (hasBit(set, from) && f64(valueAt(x, from)) < low) from++;
    while (hasBit(set, to) && f64(valueAt(x, to)) > high) to--;
    if (from > 0) explainBy(x, f64(valueAt(x, from - 1)) + 1);
    if (to < count - 1) explainByAtMost(x, f64(valueAt(x, to + 1)) - 1);
  }
  for (let a = nextIn(x, set, from); a <= to; a = nextIn(x, set, a + 1)) explainByAbsent(x, a);
  spend(32 + 8 * members);
  return -1;
}
