// Sorts rows by radix. Neighbouring columns make one digit, so a table of small domains takes few passes.

import { divergence } from "./listing.ts";

/** More buckets than this would not stay in the cache. */
const MAX_BUCKETS = 1 << 12;

/** The columns from `from` up to `to`, which have `count` combinations of values and stars. */
interface Digit {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

/** The digits from the last to the first, each of one column or of at most `most` combinations. */
function digitsOf(sizes: readonly number[], most: number): Digit[] {
  const digits: Digit[] = [];
  for (let to = sizes.length, from = to; to > 0; to = from) {
    let count = sizes[--from] + 1;
    while (from > 0 && count * (sizes[from - 1] + 1) <= most) count *= sizes[--from] + 1;
    digits.push({ from, to, count });
  }
  return digits;
}

/** Writes each row's value of the digit. A star comes first. */
function readDigit(cells: Int32Array, sizes: readonly number[], { from, to }: Digit, keys: Int32Array): void {
  for (let row = 0, start = 0; row < keys.length; row++, start += sizes.length) {
    let key = 0;
    for (let i = from; i < to; i++) key = (Math.imul(key, sizes[i] + 1) + cells[start + i] + 1) | 0;
    keys[row] = key;
  }
}

function isStrictlySorted(cells: Int32Array, arity: number): boolean {
  for (let start = arity; start < cells.length; start += arity) {
    let at = start;
    const last = start + arity - 1;
    while (at < last && cells[at] === cells[at - arity]) at++;
    if (cells[at] <= cells[at - arity]) return false;
  }
  return true;
}

/** One stable pass of counting sort. */
function distribute(keys: Int32Array, count: number, order: Int32Array, sorted: Int32Array): void {
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < keys.length; row++) starts[keys[row] + 1]++;
  for (let key = 1; key < count; key++) starts[key] += starts[key - 1];
  for (let k = 0; k < order.length; k++) sorted[starts[keys[order[k]]]++] = order[k];
}

function gatherDistinct(cells: Int32Array, arity: number, order: Int32Array): Int32Array {
  const sorted = new Int32Array(cells.length);
  for (let k = 0, to = 0; k < order.length; k++) {
    for (let from = order[k] * arity, end = from + arity; from < end; ) sorted[to++] = cells[from++];
  }
  let kept = 1;
  for (let row = 1; row < order.length; row++) {
    if (divergence(sorted, arity, row) === arity) continue;
    if (kept < row) for (let i = 0; i < arity; i++) sorted[kept * arity + i] = sorted[row * arity + i];
    kept++;
  }
  return sorted.subarray(0, kept * arity);
}

/** Sorts rows and drops duplicates. `cells` is left as it is, and returned if it is in order. */
export function sortRows(cells: Int32Array, sizes: readonly number[]): Int32Array {
  const arity = sizes.length;
  if (isStrictlySorted(cells, arity)) return cells;
  const rowCount = cells.length / arity;
  const keys = new Int32Array(rowCount);
  let order = new Int32Array(rowCount);
  let spare = new Int32Array(rowCount);
  for (let row = 0; row < rowCount; row++) order[row] = row;
  for (const digit of digitsOf(sizes, Math.min(rowCount, MAX_BUCKETS))) {
    readDigit(cells, sizes, digit, keys);
    distribute(keys, digit.count, order, spare);
    [order, spare] = [spare, order];
  }
  return gatherDistinct(cells, arity, order);
}
