// Compact-Table for conflicts: twin of kernels/assembly/ct/negative.ts.

import { Block, Ct, CtColumn } from "@arcwise/kernels";
import { entail } from "@arcwise/kernels/core/queue.ts";
import { dropLowest, lowestBit, popcount } from "../../engine/bits.ts";
import { bits, keep, size, words } from "../../engine/domain.ts";
import { countRows, isEmpty, updateTable } from "./live.ts";

function conflictsIn(mem: Int32Array, c: number, mask: number): number {
  let count = 0;
  for (let block = mem[c + Ct.Live]; block < mem[c + Ct.LiveEnd]; block += Block.Length) {
    const at = mask + mem[block + Block.Offset];
    for (let w = 0; w < 4; w++) count += popcount(mem[block + w] & mem[at + w]);
  }
  return count;
}

export function reviseCtNegative(mem: Int32Array, c: number): boolean {
  const end = mem[c + Ct.ColumnsEnd];
  let tuples = 1;
  let largest = 0;
  for (let column = c + Ct.Columns; column < end; column += mem[column + CtColumn.Length]) {
    const left = size(mem, mem[column + CtColumn.Variable]);
    tuples *= left;
    largest = Math.max(largest, left);
  }
  if (tuples > mem[c + Ct.MostConflicts] * largest) return true;
  updateTable(mem, c);
  if (isEmpty(mem, c)) {
    entail(c);
    return true;
  }
  let conflicts = 0;
  for (let block = mem[c + Ct.Live]; block < mem[c + Ct.LiveEnd]; block += Block.Length)
    conflicts += countRows(mem, block);

  for (let column = c + Ct.Columns; column < end; column += mem[column + CtColumn.Length]) {
    const x = mem[column + CtColumn.Variable];
    if (tuples > conflicts * size(mem, x)) continue;
    const tuplesPerValue = (tuples / size(mem, x)) | 0;
    for (let w = 0; w < words(mem, x); w++) {
      let lost = 0;
      for (let rest = bits(mem, x, w); rest !== 0; rest = dropLowest(rest)) {
        const mask = mem[column + CtColumn.Masks] + ((w << 5) + lowestBit(rest)) * mem[c + Ct.MaskLength];
        if (conflictsIn(mem, c, mask) === tuplesPerValue) lost |= rest & -rest;
      }
      if (!keep(mem, x, w, ~lost)) return false;
    }
  }
  return true;
}
