// Compact-Table's live rows: twin of kernels/assembly/ct/live.ts. A block of 128 rows is four words.

import { Block, Ct, CtColumn, Header } from "@arcwise/kernels";
import { closeFrame, isOfThisLevel, save, trail } from "@arcwise/kernels/core/trail.ts";
import { dropLowest, lowestBit, popcount } from "../../engine/bits.ts";
import { bits, keep, size, words } from "../../engine/domain.ts";

/** Where the next version of the live list goes. */
export function beginRewrite(mem: Int32Array, c: number): number {
  if (isOfThisLevel(mem[c + Ct.Live])) return mem[c + Ct.Live];
  save(c, Ct.Live);
  save(c, Ct.LiveEnd);
  return mem[Header.TrailTop];
}

export function endRewrite(mem: Int32Array, c: number, start: number, end: number): void {
  if (start !== mem[c + Ct.Live]) closeFrame(start, end);
  mem[c + Ct.Live] = start;
  mem[c + Ct.LiveEnd] = end;
}

export function isEmpty(mem: Int32Array, c: number): boolean {
  return mem[c + Ct.Live] === mem[c + Ct.LiveEnd];
}

export function countRows(mem: Int32Array, block: number): number {
  return (
    popcount(mem[block]) + popcount(mem[block + 1]) + popcount(mem[block + 2]) + popcount(mem[block + 3])
  );
}

/** Keeps the rows in the union of the listed masks, or with `flip` all ones, the rows outside it. */
function intersect(mem: Int32Array, c: number, masks: number, masksEnd: number, flip: number): void {
  const end = mem[c + Ct.LiveEnd];
  const start = beginRewrite(mem, c);
  let to = start;
  for (let from = mem[c + Ct.Live]; from < end; from += Block.Length) {
    const offset = mem[from + Block.Offset];
    let w0 = 0;
    let w1 = 0;
    let w2 = 0;
    let w3 = 0;
    for (let at = masks; at < masksEnd; at++) {
      const mask = mem[at] + offset;
      w0 |= mem[mask];
      w1 |= mem[mask + 1];
      w2 |= mem[mask + 2];
      w3 |= mem[mask + 3];
    }
    w0 = (w0 ^ flip) & mem[from];
    w1 = (w1 ^ flip) & mem[from + 1];
    w2 = (w2 ^ flip) & mem[from + 2];
    w3 = (w3 ^ flip) & mem[from + 3];
    if ((w0 | w1 | w2 | w3) === 0) continue;
    mem[to] = w0;
    mem[to + 1] = w1;
    mem[to + 2] = w2;
    mem[to + 3] = w3;
    mem[to + Block.Offset] = offset;
    to += Block.Length;
  }
  endRewrite(mem, c, start, to);
}

/** Drops the rows of the mask whose address is at `at`. */
export function dropRows(mem: Int32Array, c: number, at: number): void {
  intersect(mem, c, at, at + 1, -1);
}

/** Works from the removed values or from the remaining ones, whichever are fewer. */
function updateColumn(mem: Int32Array, c: number, column: number, x: number): void {
  const left = size(mem, x);
  const byRemoved = mem[column + CtColumn.LastSize] - left < left;
  const masks = mem[Header.Scratch];
  let end = masks;
  for (let w = 0; w < words(mem, x); w++) {
    const present = bits(mem, x, w);
    const removed = mem[column + CtColumn.LastBits + w] ^ present;
    for (let rest = byRemoved ? removed : present; rest !== 0; rest = dropLowest(rest)) {
      mem[end++] = mem[column + CtColumn.Masks] + ((w << 5) + lowestBit(rest)) * mem[c + Ct.MaskLength];
    }
    if (removed !== 0) trail(column + CtColumn.LastBits, w, present);
  }
  trail(column, CtColumn.LastSize, left);
  if (mem[column + CtColumn.Stars] !== 0 && !byRemoved) mem[end++] = mem[column + CtColumn.Stars];
  if (end > masks) intersect(mem, c, masks, end, byRemoved ? -1 : 0);
}

/** Drops the rows that are no longer valid. Returns the column that changed, if only one did. */
export function updateTable(mem: Int32Array, c: number): number {
  let changed = 0;
  const end = mem[c + Ct.ColumnsEnd];
  for (let column = c + Ct.Columns; column < end; column += mem[column + CtColumn.Length]) {
    const x = mem[column + CtColumn.Variable];
    if (size(mem, x) === mem[column + CtColumn.LastSize]) continue;
    updateColumn(mem, c, column, x);
    changed = changed === 0 ? column : -1;
  }
  return changed;
}

/** Removes values that have no live row, which the next update therefore need not hear of. */
export function keepInColumn(mem: Int32Array, column: number, x: number, w: number, mask: number): void {
  if ((bits(mem, x, w) & ~mask) === 0) return;
  keep(mem, x, w, mask);
  trail(column + CtColumn.LastBits, w, bits(mem, x, w));
  trail(column, CtColumn.LastSize, size(mem, x));
}
