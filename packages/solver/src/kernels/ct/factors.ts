// Factor variables: twin of kernels/assembly/ct/factors.ts.

import { Factor, FactorColumn, PwctRows } from "@arcwise/kernels";
import { wake } from "@arcwise/kernels/core/queue.ts";
import { trail } from "@arcwise/kernels/core/trail.ts";

/** Moves the rows whose sub-tuple is gone from a list to `dropped`, and returns the list's new end. */
export function keepPresent(
  mem: Int32Array,
  column: number,
  rows: number,
  end: number,
  dropped: number,
): number {
  const w = mem[column + FactorColumn.Word];
  const shift = mem[column + FactorColumn.Shift];
  const bits = mem[column + FactorColumn.Bits];
  const places = mem[mem[column + FactorColumn.Factor] + Factor.Places];
  const size = mem[mem[column + FactorColumn.Factor] + Factor.Size];
  let kept = rows;
  for (let at = rows; at < end; at++) {
    const row = mem[at];
    if (mem[places + ((mem[row + w] >> shift) & bits)] < size) mem[kept++] = row;
    else mem[dropped + at - kept] = row;
  }
  return kept;
}

/** The sub-tuples before `unseen` are marked. */
function keepMarked(mem: Int32Array, c: number, factor: number, unseen: number): void {
  const dense = mem[factor + Factor.Dense];
  const places = mem[factor + Factor.Places];
  const marks = mem[factor + Factor.Marks];
  const stamp = mem[factor + Factor.Stamp];
  let kept = dense + mem[factor + Factor.Size];
  for (let at = kept - 1; at >= unseen; at--) {
    const subtuple = mem[at];
    if (mem[marks + subtuple] === stamp) continue;
    const moved = mem[--kept];
    mem[at] = moved;
    mem[places + moved] = at - dense;
    mem[kept] = subtuple;
    mem[places + subtuple] = kept - dense;
  }
  trail(factor, Factor.Size, kept - dense);
  for (let member = mem[factor + Factor.Members]; mem[member] !== 0; member++) wake(mem[member], c);
}

/** Removes the sub-tuples that none of the listed rows has, and wakes the tables other than `c`. */
export function project(mem: Int32Array, c: number, column: number, rows: number, end: number): void {
  const w = mem[column + FactorColumn.Word];
  const shift = mem[column + FactorColumn.Shift];
  const bits = mem[column + FactorColumn.Bits];
  const factor = mem[column + FactorColumn.Factor];
  const marks = mem[factor + Factor.Marks];
  // A stamp that has come round again could at worst keep a sub-tuple for longer.
  const stamp = (mem[factor + Factor.Stamp] + 1) | 0;
  mem[factor + Factor.Stamp] = stamp;
  const size = mem[factor + Factor.Size];
  let unseen = mem[factor + Factor.Dense];
  const last = unseen + size;
  for (let at = rows; at < end; ) {
    for (const stop = Math.min(end, at + PwctRows.PerSubtuple * size); at < stop; at++)
      mem[marks + ((mem[mem[at] + w] >> shift) & bits)] = stamp;
    while (unseen < last && mem[marks + mem[unseen]] === stamp) unseen++;
    if (unseen === last) return;
  }
  keepMarked(mem, c, factor, unseen);
}
