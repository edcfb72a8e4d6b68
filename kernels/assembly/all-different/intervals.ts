// Bounds consistency for allDifferent (López-Ortiz, Quimper, Tromp and van Beek 2003), in O(r log r).
//
// Terms are taken by rising upper bound, and each gets the first free value from its lower bound on. A run of taken
// values that ends at an upper bound is a Hall interval: its terms need all of it, and later ones must start past it.
// The negated terms give the upper bounds. A term that can take an excepted value is pruned, but takes nothing.

import { Constraint } from "../../abi/index.ts";
import { type bool, f64, i32 } from "../core/builtins.ts";
import { clear, get, scratch, set, setWord, word } from "../core/memory.ts";
import { isNegation, negated } from "../core/slots.ts";
import { atLeast } from "../core/values.ts";
import { explainBy, explainByAtMost, hint, lowerThen } from "../learn/reasons.ts";
import { Distinct, exceptsAny, Shifted, swapTerms } from "./distinct.ts";

/** The record is that of `Distinct`, with slots for variables, and with the negated terms after the terms. */
function termsOf(c: i32, areNegated: bool): i32 {
  return c + Distinct.Terms + (areNegated ? get(c, Constraint.Arity) * Shifted.Length : 0);
}

// @inline
function lowOf(term: i32): i32 {
  return word(get(term, Shifted.Base)) + get(term, Shifted.Offset);
}

/** Shell's sort, by lower bound. The order lasts between calls, so there is little to move. */
function sort(terms: i32, count: i32): void {
  for (let gap = count; gap > 1; ) {
    gap = ((gap + 3) >> 2) | 1;
    const step = gap * Shifted.Length;
    for (let term = terms + step; term < terms + count * Shifted.Length; term += Shifted.Length) {
      for (let at = term; at - step >= terms && lowOf(at - step) > lowOf(at); at -= step)
        swapTerms(at, at - step);
    }
  }
}

/** How many of the rising values are at most `value`. */
function countUpTo(values: i32, count: i32, value: i32): i32 {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (word(values + middle) <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first bucket from this one on that is not full, by union-find. */
function openBucket(links: i32, from: i32): i32 {
  let bucket = from;
  while (word(links + bucket) !== bucket) {
    setWord(links + bucket, word(links + word(links + bucket)));
    bucket = word(links + bucket);
  }
  return bucket;
}

function raiseLows(c: i32, areNegated: bool): bool {
  const arity = get(c, Constraint.Arity);
  const terms = termsOf(c, areNegated);
  const opposites = termsOf(c, !areNegated);
  // A bucket has the values from one lower bound to the next. An open one knows the run that ends in it.
  const lows = scratch();
  const links = lows + arity;
  const runStarts = links + arity;
  const runEnds = runStarts + arity;
  const hallStarts = runEnds + arity;
  const hallEnds = hallStarts + arity;
  let buckets = 0;
  let halls = 0;
  sort(terms, arity);
  sort(opposites, arity);
  for (let i = 0; i < arity; i++) {
    const low = lowOf(terms + i * Shifted.Length);
    if (buckets > 0 && low === word(lows + buckets - 1)) continue;
    setWord(lows + buckets, low);
    setWord(links + buckets, buckets);
    setWord(runStarts + buckets, low);
    setWord(runEnds + buckets++, low - 1);
  }
  for (let i = arity - 1; i >= 0; i--) {
    const opposite = opposites + i * Shifted.Length;
    const slot = negated(get(opposite, Shifted.Base));
    const offset = -get(opposite, Shifted.Offset);
    const low = word(slot) + offset;
    const high = -lowOf(opposite);
    const hall = countUpTo(hallStarts, halls, low) - 1;
    if (hall >= 0) {
      hint(word(hallStarts + hall));
      if (!atLeast(slot, f64(word(hallEnds + hall)) + 1 - offset)) return false;
    }
    if (areNegated ? exceptsAny(c, -high, -low) : exceptsAny(c, low, high)) continue;
    let bucket = openBucket(links, countUpTo(lows, buckets, low) - 1);
    const start = word(runStarts + bucket);
    setWord(runEnds + bucket, word(runEnds + bucket) + 1);
    if (bucket + 1 < buckets && word(runEnds + bucket) === word(lows + bucket + 1) - 1) {
      setWord(links + bucket, bucket + 1);
      bucket = openBucket(links, bucket);
      setWord(runStarts + bucket, start);
    }
    if (word(runEnds + bucket) !== high) continue;
    while (halls > 0 && word(hallStarts + halls - 1) >= start) halls--;
    setWord(hallStarts + halls, start);
    setWord(hallEnds + halls++, high);
  }
  return true;
}

export function reviseIntervals(c: i32): bool {
  return raiseLows(c, false) && raiseLows(c, true);
}

/** The Hall interval from `start` on raised `slot`. Only as much of it is given as it takes to reach `bound`. */
export function explainIntervals(c: i32, start: i32, slot: i32, bound: f64): void {
  const arity = get(c, Constraint.Arity);
  const counts = scratch();
  // The other terms that could be inside, each with its bounds counted from the start.
  const inside = counts + arity;
  let end = inside;
  let shift: f64 = 0;
  clear(counts, arity);
  for (let i = 0; i < arity; i++) {
    const term = termsOf(c, isNegation(slot)) + i * Shifted.Length;
    const base = get(term, Shifted.Base);
    const offset = f64(get(term, Shifted.Offset)) - start;
    const low = lowerThen(base) + offset;
    const high = offset - lowerThen(negated(base));
    if (base === slot) shift = offset;
    else if (low >= 0 && high < arity) {
      set(end, 0, term);
      set(end, 1, i32(low));
      set(end, 2, i32(high));
      end += 3;
      setWord(counts + i32(high), word(counts + i32(high)) + 1);
    }
  }
  let to = 0;
  for (let held = word(counts); held <= to || to + 1 < bound + shift; ) held += word(counts + ++to);
  clear(counts, arity);
  for (let at = inside; at < end; at += 3) {
    if (get(at, 2) <= to) setWord(counts + get(at, 1), word(counts + get(at, 1)) + 1);
  }
  let from = to;
  for (let held = word(counts + to); held <= to - from || from > lowerThen(slot) + shift; )
    held += word(counts + --from);
  explainBy(slot, from - shift);
  for (let at = inside; at < end; at += 3) {
    if (get(at, 1) < from || get(at, 2) > to) continue;
    const offset = f64(get(word(at), Shifted.Offset)) - start;
    explainBy(get(word(at), Shifted.Base), from - offset);
    explainByAtMost(get(word(at), Shifted.Base), to - offset);
  }
}
