// STR on sliced tables: twin of kernels/assembly/research/strslice.ts.

import { Column, Constraint, Entry, Header, Str, Table } from "@arcwise/kernels";
import { prioritise } from "@arcwise/kernels/core/queue.ts";
import { trail } from "@arcwise/kernels/core/trail.ts";
import { clear, hasBit, setBit } from "../../engine/bits.ts";
import { size } from "../../engine/domain.ts";
import { columnAt, copyDomains, isValid, keepSupported, variableAt } from "../literals.ts";
import { keepRowIf } from "../str/current.ts";

/** The column of an entry's cell `j`, where the pattern's cells come first. */
function columnOf(mem: Int32Array, c: number, entry: number, j: number): number {
  return columnAt(mem, c, mem[mem[entry + Entry.Columns] + j]);
}

/** Returns how many of the entry's rows are still valid. */
function reduce(mem: Int32Array, c: number, entry: number, present: number): number {
  const patternLength = mem[entry + Entry.PatternLength];
  if (!isValid(mem, mem[entry + Entry.Pattern], patternLength, present)) return 0;
  const position = mem[entry + Entry.Position];
  let end = position + mem[entry + Entry.Limit];
  for (let j = patternLength; j < mem[c + Constraint.Arity]; j++) {
    const column = columnOf(mem, c, entry, j);
    if (size(mem, mem[column + Column.Variable]) === mem[column + Column.LastSize]) continue;
    let kept = position;
    for (let at = position; at < end; at++)
      kept = keepRowIf(mem, hasBit(mem, present, mem[mem[at] + j - patternLength]), at, kept);
    end = kept;
  }
  return end - position;
}

function collect(mem: Int32Array, column: number, literal: number, gacValues: number): void {
  if (hasBit(mem, gacValues, literal)) return;
  setBit(mem, gacValues, literal);
  mem[column + Column.Missing] = literal === mem[column + Column.Star] ? 0 : mem[column + Column.Missing] - 1;
}

function collectEntry(mem: Int32Array, c: number, entry: number, gacValues: number): void {
  const patternLength = mem[entry + Entry.PatternLength];
  const position = mem[entry + Entry.Position];
  const end = position + mem[entry + Entry.Limit];
  for (let j = 0; j < mem[c + Constraint.Arity]; j++) {
    const column = columnOf(mem, c, entry, j);
    if (mem[column + Column.Missing] === 0) continue;
    if (j < patternLength) collect(mem, column, mem[mem[entry + Entry.Pattern] + j], gacValues);
    else {
      for (let at = position; at < end && mem[column + Column.Missing] > 0; at++)
        collect(mem, column, mem[mem[at] + j - patternLength], gacValues);
    }
  }
}

export function reviseStrSlice(mem: Int32Array, c: number): boolean {
  const arity = mem[c + Constraint.Arity];
  const present = mem[Header.Scratch];
  const gacValues = present + mem[c + Table.LiteralWords];
  copyDomains(mem, c, present);
  clear(mem, gacValues, mem[c + Table.LiteralWords]);
  for (let i = 0; i < arity; i++) {
    const left = size(mem, variableAt(mem, c, i));
    mem[columnAt(mem, c, i) + Column.Missing] = left > 1 ? left : 0;
  }

  const position = mem[c + Str.Position];
  const end = position + mem[c + Str.Limit];
  let kept = position;
  let liveRows = 0;
  for (let at = position; at < end; at++) {
    const entry = mem[at];
    const limit = reduce(mem, c, entry, present);
    kept = keepRowIf(mem, limit > 0, at, kept);
    if (limit === 0) continue;
    liveRows += limit;
    if (limit !== mem[entry + Entry.Limit]) trail(entry, Entry.Limit, limit);
    collectEntry(mem, c, entry, gacValues);
  }
  if (liveRows === 0) return false;
  if (kept !== end) trail(c, Str.Limit, kept - position);
  prioritise(c, liveRows);

  for (let i = 0; i < arity; i++) {
    const column = columnAt(mem, c, i);
    if (mem[column + Column.Missing] > 0) keepSupported(mem, column, gacValues);
    const left = size(mem, variableAt(mem, c, i));
    if (left !== mem[column + Column.LastSize]) trail(column, Column.LastSize, left);
  }
  return true;
}
