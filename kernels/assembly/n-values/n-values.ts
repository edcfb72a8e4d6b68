// The number of distinct values, on bounds (Beldiceanu 2001).
//
// Variables whose intervals are disjoint take different values, and a greedy pass by upper bounds finds a longest
// chain of those. If the count can be no more than that, no variable may fall between the start of that chain and the
// end of the one that a pass from the other side finds. From above, each variable that repeats a fixed value costs one.
// The two orders are kept from call to call, so a call is about linear.

import { Constraint } from "../../abi/index.ts";
import { type bool, f64, type i32 } from "../core/builtins.ts";
import { get, scratch, setWord, spend, word } from "../core/memory.ts";
import { isPoint, lower, negated, upper } from "../core/slots.ts";
import { atLeast, atMost } from "../core/values.ts";
import { because, explainBy, explainByLower, explainByUpper } from "../learn/reasons.ts";

export enum NValues {
  Count,
  /** The variables' slots and then their negations, each list by rising upper bound. */
  Orders,
}

/** Sorts the slots, and lists a longest chain of disjoint intervals. Returns its length. */
function findChain(order: i32, arity: i32, chain: i32): i32 {
  let length = 0;
  for (let i = 1; i < arity; i++) {
    const slot = word(order + i);
    let at = order + i;
    for (; at > order && upper(word(at - 1)) > upper(slot); at--) setWord(at, word(at - 1));
    setWord(at, slot);
    spend(2 * (order + i - at));
  }
  for (let at = order; at < order + arity; at++)
    if (length === 0 || lower(word(at)) > upper(word(chain + length - 1)))
      setWord(chain + length++, word(at));
  return length;
}

/** The reason is that the first `length` of a chain and then `last` are in rising order. */
function explainByChain(chain: i32, length: i32, last: i32): void {
  for (let i = 0; i < length; i++) {
    explainByUpper(word(chain + i));
    explainBy(i + 1 < length ? word(chain + i + 1) : last, upper(word(chain + i)) + 1);
  }
}

/** Raises each slot that would make a longer chain: after part of `chain`, and before the rest of the `opposite` one. */
function closeGaps(c: i32, negations: i32, chain: i32, opposite: i32, length: i32): bool {
  let below = length - 1;
  for (let at = negations; at < negations + get(c, Constraint.Arity) - 1; at++) {
    const slot = negated(word(at));
    while (below > 0 && upper(word(chain + below - 1)) >= lower(slot)) below--;
    const above = length - 1 - below;
    const nearest = word(opposite + above);
    if (lower(slot) >= -upper(nearest)) continue;
    if (because()) {
      explainByChain(chain, below, slot);
      explainByChain(opposite, above, nearest);
      explainByUpper(nearest);
      explainByUpper(get(c, NValues.Count));
    }
    if (!atLeast(slot, -upper(nearest))) return false;
  }
  return true;
}

function explainByBounds(slot: i32): void {
  explainByLower(slot);
  explainByUpper(slot);
}

/** Counts the fixed variables whose value an earlier one has, and explains by them if asked to. */
function countRepeats(order: i32, arity: i32, explains: bool): i32 {
  let repeats = 0;
  for (let at = order, earlier = 0; at < order + arity; at++) {
    const slot = word(at);
    if (!isPoint(slot)) continue;
    if (earlier !== 0 && lower(earlier) === lower(slot)) {
      repeats++;
      if (explains) {
        explainByBounds(earlier);
        explainByBounds(slot);
      }
    }
    earlier = slot;
  }
  return repeats;
}

export function reviseNValues(c: i32): bool {
  const count = get(c, NValues.Count);
  const arity = get(c, Constraint.Arity) - 1;
  const rising = c + NValues.Orders;
  const falling = rising + arity;
  const chain = scratch();
  const opposite = chain + arity;
  const length = findChain(rising, arity, chain);
  const most = f64(arity - countRepeats(rising, arity, false));
  if (most < upper(count)) {
    countRepeats(rising, arity, because());
    if (!atMost(count, most)) return false;
  }
  if (f64(length) > lower(count) && because()) explainByChain(chain, length - 1, word(chain + length - 1));
  if (!atLeast(count, f64(length))) return false;
  if (f64(length) < upper(count)) return true;
  findChain(falling, arity, opposite);
  return closeGaps(c, falling, chain, opposite, length) && closeGaps(c, rising, opposite, chain, length);
}
