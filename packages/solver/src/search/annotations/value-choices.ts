// MiniZinc's ways to branch on an unfixed variable.

import type { Random } from "@arcwise/model";
import type { ValueChoice } from "../../annotations.ts";
import { first, next } from "../../engine/domain.ts";
import { contains, isEnumerated, maximum, minimum, valueAt } from "../../engine/values.ts";
import { Branch } from "../decisions.ts";
import { sizeOf } from "./variable-choices.ts";

/** The branch to take first, with a value as its operand. */
export type Fork = readonly [branch: Branch, value: number];

type Choose<T> = (mem: Int32Array, x: number, random: Random) => T;

function nthValue(mem: Int32Array, x: number, n: number): number {
  if (!isEnumerated(mem, x)) return minimum(mem, x) + n;
  let a = first(mem, x);
  for (let skipped = 0; skipped < n; skipped++) a = next(mem, x, a + 1);
  return valueAt(mem, x, a);
}

const median: Choose<number> = (mem, x) => nthValue(mem, x, Math.floor((sizeOf(mem, x) - 1) / 2));
const any: Choose<number> = (mem, x, random) => nthValue(mem, x, random.below(sizeOf(mem, x)));

function meanOf(mem: Int32Array, x: number): number {
  return (minimum(mem, x) + maximum(mem, x)) / 2;
}

function middle(mem: Int32Array, x: number): number {
  const mean = meanOf(mem, x);
  if (!isEnumerated(mem, x)) return Math.floor(mean);
  let best = Infinity;
  for (let a = first(mem, x); a >= 0; a = next(mem, x, a + 1))
    if (Math.abs(valueAt(mem, x, a) - mean) < Math.abs(best - mean)) best = valueAt(mem, x, a);
  return best;
}

/** The end of the first run of values, or the middle if there is only one run. */
function endOfInterval(mem: Int32Array, x: number): number {
  let end = minimum(mem, x);
  if (sizeOf(mem, x) > maximum(mem, x) - end) return Math.floor(meanOf(mem, x));
  while (contains(mem, x, end + 1)) end++;
  return end;
}

const CHOICES: Readonly<Record<ValueChoice, readonly [Branch, Choose<number>]>> = {
  indomain_min: [Branch.Is, minimum],
  indomain_max: [Branch.Is, maximum],
  indomain_middle: [Branch.Is, middle],
  indomain_median: [Branch.Is, median],
  indomain_random: [Branch.Is, any],
  indomain_split: [Branch.AtMost, (mem, x) => Math.floor(meanOf(mem, x))],
  indomain_reverse_split: [Branch.Above, (mem, x) => Math.floor(meanOf(mem, x))],
  indomain_interval: [Branch.AtMost, endOfInterval],
  outdomain_min: [Branch.IsNot, minimum],
  outdomain_max: [Branch.IsNot, maximum],
  outdomain_median: [Branch.IsNot, median],
  outdomain_random: [Branch.IsNot, any],
};

/** A variable that is kept as bounds cannot lose an inner value, so it is cut beside it. */
export function forkAt(mem: Int32Array, x: number, branch: Branch, value: number): Fork {
  if (isEnumerated(mem, x) || branch === Branch.AtMost || branch === Branch.Above) return [branch, value];
  const isLeast = value === minimum(mem, x);
  return [isLeast === (branch === Branch.Is) ? Branch.AtMost : Branch.Above, isLeast ? value : value - 1];
}

export function forkOf(mem: Int32Array, x: number, choice: ValueChoice, random: Random): Fork {
  const [branch, choose] = CHOICES[choice];
  return forkAt(mem, x, branch, choose(mem, x, random));
}
