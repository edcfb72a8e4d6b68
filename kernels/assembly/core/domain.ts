// Enumerated domains, as bitsets over value indices. What shrinks one returns false if it became empty.
// These functions leave the slots that reflect a domain to catch up after the kernel has returned: see follow.ts.

import { Variable } from "../../abi/index.ts";
import { type bool, clz, ctz, f64, i32, popcnt } from "./builtins.ts";
import { get, hasBit, word } from "./memory.ts";
import { touch } from "./queue.ts";
import { trailBoth } from "./trail.ts";

// @inline
export function size(x: i32): i32 {
  return get(x, Variable.Size);
}

// @inline
export function words(x: i32): i32 {
  return get(x, Variable.Words);
}

// @inline
export function bits(x: i32, w: i32): i32 {
  return get(x + w, Variable.Bits);
}

// @inline
export function has(x: i32, a: i32): bool {
  return hasBit(x + Variable.Bits, a);
}

/** Keeps only the values of word `w` that are in `mask`. */
// @inline
export function keep(x: i32, w: i32, mask: i32): bool {
  const before = bits(x, w);
  const lost = before & ~mask;
  if (lost === 0) return true;
  const left = size(x) - popcnt(lost);
  trailBoth(x + Variable.Size, left, x + Variable.Bits + w, before ^ lost);
  touch(x);
  return left > 0;
}

export function remove(x: i32, a: i32): bool {
  return keep(x, a >> 5, ~(1 << a));
}

/** The least index that is `from` or more, or -1. */
export function next(x: i32, from: i32): i32 {
  let mask = -1 << from;
  for (let w = from >> 5; w < words(x); w++) {
    const found = bits(x, w) & mask;
    if (found !== 0) return (w << 5) + ctz(found);
    mask = -1;
  }
  return -1;
}

// @inline
export function first(x: i32): i32 {
  let w = 0;
  while (bits(x, w) === 0) w++;
  return (w << 5) + ctz(bits(x, w));
}

// @inline
export function last(x: i32): i32 {
  let w = words(x) - 1;
  while (bits(x, w) === 0) w--;
  return (w << 5) + 31 - clz(bits(x, w));
}

// @inline
export function valueAt(x: i32, a: i32): i32 {
  return word(get(x, Variable.Values) + a);
}

/** How many values the variable began with. */
// @inline
export function capacity(x: i32): i32 {
  return valueAt(x, -1);
}

/** How many of the variable's initial values are less than `value`. */
export function rank(x: i32, value: f64): i32 {
  let low = 0;
  let high = capacity(x);
  const ifNoGaps = value - valueAt(x, 0);
  if (ifNoGaps >= 0 && ifNoGaps < high && f64(valueAt(x, i32(ifNoGaps))) === value) return i32(ifNoGaps);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (f64(valueAt(x, middle)) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of one of the variable's initial values, or -1. */
export function indexOf(x: i32, value: f64): i32 {
  const a = rank(x, value);
  return a < capacity(x) && f64(valueAt(x, a)) === value ? a : -1;
}

/** The index of a value that the variable still has, or -1. */
export function find(x: i32, value: f64): i32 {
  const a = indexOf(x, value);
  return a >= 0 && has(x, a) ? a : -1;
}
