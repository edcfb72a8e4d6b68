// Factor variables: twin of kernels/assembly/ct/factors.ts.

import { Factor, FactorColumn, Header } from "@arcwise/kernels";
import { setBit } from "../../engine/bits.ts";
import { wake } from "../../engine/queue.ts";
import { save, trail } from "../../engine/trail.ts";

/** Returns the factor's new size, given its size so far. */
function remove(mem: Int32Array, factor: number, subtuple: number, size: number): number {
  const dense = mem[factor + Factor.Dense];
  const places = mem[factor + Factor.Places];
  const place = mem[places + subtuple];
  if (place >= size) return size;
  const moved = mem[dense + size - 1];
  mem[dense + place] = moved;
  mem[places + moved] = place;
  mem[dense + size - 1] = subtuple;
  mem[places + subtuple] = size - 1;
  return size - 1;
}

function shrink(mem: Int32Array, c: number, factor: number, size: number): void {
  if (size === mem[factor + Factor.Size]) return;
  trail(mem, factor + Factor.Size, size);
  for (let member = mem[factor + Factor.Members]; mem[member] !== 0; member++) wake(mem, mem[member], c);
}

/** Puts on the trail all the counters that are not zero. */
export function saveCounters(mem: Int32Array, column: number): void {
  const counters = mem[column + FactorColumn.Counters];
  const dense = mem[mem[column + FactorColumn.Factor] + Factor.Dense];
  for (let at = dense, end = dense + mem[column + FactorColumn.LastSize]; at < end; at++)
    save(mem, counters + mem[at]);
  mem[Header.Fuel] -= 2 * mem[column + FactorColumn.LastSize];
}

/** Takes the listed rows off the counters, and removes the sub-tuples that have none left. */
export function countOut(mem: Int32Array, c: number, column: number, rows: number, end: number): void {
  const w = mem[column + FactorColumn.Word];
  const shift = mem[column + FactorColumn.Shift];
  const bits = mem[column + FactorColumn.Bits];
  const counters = mem[column + FactorColumn.Counters];
  const factor = mem[column + FactorColumn.Factor];
  let size = mem[factor + Factor.Size];
  for (let at = rows; at < end; at++) {
    const subtuple = (mem[mem[at] + w] >> shift) & bits;
    if (--mem[counters + subtuple] === 0) size = remove(mem, factor, subtuple, size);
  }
  shrink(mem, c, factor, size);
}

/** Counts the listed rows alone, and removes the sub-tuples that have none. */
export function countAfresh(mem: Int32Array, c: number, column: number, rows: number, end: number): void {
  const w = mem[column + FactorColumn.Word];
  const shift = mem[column + FactorColumn.Shift];
  const bits = mem[column + FactorColumn.Bits];
  const counters = mem[column + FactorColumn.Counters];
  const factor = mem[column + FactorColumn.Factor];
  const dense = mem[factor + Factor.Dense];
  for (let at = dense, stop = dense + mem[column + FactorColumn.LastSize]; at < stop; at++)
    mem[counters + mem[at]] = 0;
  for (let at = rows; at < end; at++) mem[counters + ((mem[mem[at] + w] >> shift) & bits)]++;
  let size = mem[factor + Factor.Size];
  for (let at = dense + size - 1; at >= dense; at--)
    if (mem[counters + mem[at]] === 0) size = remove(mem, factor, mem[at], size);
  shrink(mem, c, factor, size);
}

/** Lists, from `to` on, the `Starts` of the sub-tuples that others have removed and that still have rows here. */
export function listRemoved(mem: Int32Array, column: number, to: number): number {
  const counters = mem[column + FactorColumn.Counters];
  const starts = mem[column + FactorColumn.Starts];
  const factor = mem[column + FactorColumn.Factor];
  const dense = mem[factor + Factor.Dense];
  const stop = dense + mem[column + FactorColumn.LastSize];
  let end = to;
  for (let at = dense + mem[factor + Factor.Size]; at < stop; at++)
    if (mem[counters + mem[at]] !== 0) mem[end++] = starts + mem[at];
  return end;
}

/** Marks the rows of the listed sub-tuples. */
export function markRows(mem: Int32Array, from: number, end: number, mask: number): void {
  // The lists are seldom in the cache. Taking one row of each first lets those waits overlap.
  for (let at = from; at < end; at++) setBit(mem, mask, mem[mem[mem[at]]]);
  for (let at = from; at < end; at++) {
    const stop = mem[mem[at] + 1];
    for (let row = mem[mem[at]] + 1; row < stop; row++) setBit(mem, mask, mem[row]);
    mem[Header.Fuel] -= 8 + stop - mem[mem[at]];
  }
}

/** Notes that the table has no row of a removed sub-tuple. */
export function catchUp(mem: Int32Array, column: number): void {
  const size = mem[mem[column + FactorColumn.Factor] + Factor.Size];
  if (size !== mem[column + FactorColumn.LastSize]) trail(mem, column + FactorColumn.LastSize, size);
}
