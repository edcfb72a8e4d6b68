// STR3: twin of kernels/assembly/str/str3.ts.
// The rows of removed values become invalid, and only the values that depended on those rows look for another.

import { Column, Constraint, Str3, Table } from "@arcwise/kernels";
import { prioritise } from "@arcwise/kernels/core/queue.ts";
import { trail } from "@arcwise/kernels/core/trail.ts";
import { dropLowest, lowestBit } from "../../engine/bits.ts";
import { bits, has, remove, size, words } from "../../engine/domain.ts";
import { capacity } from "../../engine/values.ts";
import { columnAt } from "../literals.ts";

/** In an ascending list, a place shortly before `row` would be. All earlier places hold lesser rows. */
function placeBefore(mem: Int32Array, lists: number, row: number, from: number, to: number): number {
  let low = from;
  for (let step = (to - from) >> 1; step > 2; step >>= 1) if (mem[lists + low + step] < row) low += step;
  return low;
}

/** The mirror image: all later places hold greater rows. */
function placeAfter(mem: Int32Array, lists: number, row: number, from: number, to: number): number {
  let high = to;
  for (let step = (to - from) >> 1; step > 2; step >>= 1) if (mem[lists + high - step] > row) high -= step;
  return high;
}

/** Adds the rows of a value to the invalid set, and returns the set's new size. */
function invalidate(mem: Int32Array, c: number, value: number, before: number): number {
  const dense = mem[c + Str3.Dense];
  const sparse = mem[c + Str3.Sparse];
  const lists = mem[c + Str3.Lists];
  const separator = mem[mem[c + Str3.Separators] + value];
  let members = before;
  const start = mem[mem[c + Str3.Starts] + value];
  const end = placeAfter(mem, lists, mem[c + Str3.LastValid], start, separator);
  for (let p = placeBefore(mem, lists, mem[c + Str3.FirstValid], start, end); p <= end; p++) {
    const row = mem[lists + p];
    const place = mem[sparse + row];
    if (place < members) continue;
    const displaced = mem[dense + members];
    mem[dense + place] = displaced;
    mem[sparse + displaced] = place;
    mem[dense + members] = row;
    mem[sparse + row] = members++;
  }
  return members;
}

/** Moves a value's separator down to a valid row, and returns that row or -1. */
function seekSupport(mem: Int32Array, c: number, value: number, members: number): number {
  const lists = mem[c + Str3.Lists];
  const sparse = mem[c + Str3.Sparse];
  const start = mem[mem[c + Str3.Starts] + value];
  const separator = mem[c + Str3.Separators] + value;
  let p = placeAfter(mem, lists, mem[c + Str3.LastValid], start, mem[separator]);
  const firstValid = mem[c + Str3.FirstValid];
  for (; mem[sparse + mem[lists + p]] < members; p--) {
    if (p === start || mem[lists + p] < firstValid) return -1;
  }
  if (p !== mem[separator]) trail(separator, 0, p);
  return mem[lists + p];
}

/** Finds other rows for the values that depend on an invalid one, or removes them. */
function release(mem: Int32Array, c: number, row: number, members: number): void {
  const firstDependent = mem[c + Str3.FirstDependent];
  const nextDependent = mem[c + Str3.NextDependent];
  let link = firstDependent + row;
  for (let value = mem[link]; value >= 0; value = mem[link]) {
    const column = mem[c + Table.Columns] + mem[mem[c + Str3.Owners] + value];
    const y = mem[column + Column.Variable];
    const b = value - mem[column + Column.First];
    if (has(mem, y, b)) {
      const support = seekSupport(mem, c, value, members);
      if (support >= 0) {
        mem[link] = mem[nextDependent + value];
        mem[nextDependent + value] = mem[firstDependent + support];
        mem[firstDependent + support] = value;
        continue;
      }
      remove(mem, y, b);
    }
    link = nextDependent + value;
  }
}

/** Rows are sorted, so once the first columns are fixed the valid ones lie close together. */
function narrowWindow(mem: Int32Array, c: number, members: number): void {
  const sparse = mem[c + Str3.Sparse];
  let first = mem[c + Str3.FirstValid];
  let last = mem[c + Str3.LastValid];
  while (mem[sparse + first] < members) first++;
  while (mem[sparse + last] < members) last--;
  if (first !== mem[c + Str3.FirstValid]) trail(c, Str3.FirstValid, first);
  if (last !== mem[c + Str3.LastValid]) trail(c, Str3.LastValid, last);
}

/** The algorithm assumes GAC at the start. */
function removeValuesWithoutRows(mem: Int32Array, c: number): boolean {
  for (let i = 0; i < mem[c + Constraint.Arity]; i++) {
    const column = columnAt(mem, c, i);
    const x = mem[column + Column.Variable];
    const starts = mem[c + Str3.Starts] + mem[column + Column.First];
    for (let a = 0; a < capacity(mem, x); a++) {
      if (mem[starts + a] === mem[starts + a + 1] && !remove(mem, x, a)) return false;
    }
  }
  trail(c, Str3.Started, 1);
  return true;
}

export function reviseStr3(mem: Int32Array, c: number): boolean {
  if (mem[c + Str3.Started] === 0 && !removeValuesWithoutRows(mem, c)) return false;
  const arity = mem[c + Constraint.Arity];
  const before = mem[c + Str3.Members];
  let members = before;
  for (let i = 0; i < arity; i++) {
    const column = columnAt(mem, c, i);
    const x = mem[column + Column.Variable];
    if (size(mem, x) === mem[column + Column.LastSize]) continue;
    for (let w = 0; w < words(mem, x); w++) {
      for (
        let gone = mem[mem[column + Column.LastBits] + w] ^ bits(mem, x, w);
        gone !== 0;
        gone = dropLowest(gone)
      ) {
        members = invalidate(mem, c, mem[column + Column.First] + (w << 5) + lowestBit(gone), members);
      }
    }
  }
  if (members === mem[c + Table.RowCount]) return false;
  if (members !== before) trail(c, Str3.Members, members);
  prioritise(c, mem[c + Table.RowCount] - members);
  narrowWindow(mem, c, members);
  const dense = mem[c + Str3.Dense];
  const firstDependent = mem[c + Str3.FirstDependent];
  for (let i = before; i < members; i++) {
    if (mem[firstDependent + mem[dense + i]] >= 0) release(mem, c, mem[dense + i], members);
  }

  for (let i = 0; i < arity; i++) {
    const column = columnAt(mem, c, i);
    const x = mem[column + Column.Variable];
    if (size(mem, x) === mem[column + Column.LastSize]) continue;
    trail(column, Column.LastSize, size(mem, x));
    for (let w = 0; w < words(mem, x); w++) trail(mem[column + Column.LastBits], w, bits(mem, x, w));
  }
  return true;
}
