// Factor variables (Likitvivatanavong, Xia and Yap 2014). Each set of variables in which tables meet is one more
// variable of them all, whose values are its sub-tuples. GAC on those is pairwise consistency.

import { Factor, FactorColumn, PwctRows } from "../../abi/index.ts";
import { get, set, setWord, word } from "../core/memory.ts";
import { wake } from "../core/queue.ts";
import { trail } from "../core/trail.ts";

/** Moves the rows whose sub-tuple is gone from a list to `dropped`, and returns the list's new end. */
// @inline
export function keepPresent(column: i32, rows: i32, end: i32, dropped: i32): i32 {
  const w = get(column, FactorColumn.Word);
  const shift = get(column, FactorColumn.Shift);
  const bits = get(column, FactorColumn.Bits);
  const places = get(get(column, FactorColumn.Factor), Factor.Places);
  const size = get(get(column, FactorColumn.Factor), Factor.Size);
  let kept = rows;
  for (let at = rows; at < end; at++) {
    const row = word(at);
    setWord(kept, row);
    setWord(dropped + at - kept, row);
    kept += i32(word(places + ((word(row + w) >>> shift) & bits)) < size);
  }
  return kept;
}

/** The sub-tuples before `unseen` are marked. */
// @inline
function keepMarked(c: i32, factor: i32, unseen: i32): void {
  const dense = get(factor, Factor.Dense);
  const places = get(factor, Factor.Places);
  const marks = get(factor, Factor.Marks);
  const stamp = get(factor, Factor.Stamp);
  let kept = dense + get(factor, Factor.Size);
  for (let at = kept - 1; at >= unseen; at--) {
    const subtuple = word(at);
    if (word(marks + subtuple) === stamp) continue;
    const moved = word(--kept);
    setWord(at, moved);
    setWord(places + moved, at - dense);
    setWord(kept, subtuple);
    setWord(places + subtuple, kept - dense);
  }
  trail(factor, Factor.Size, kept - dense);
  for (let member = get(factor, Factor.Members); word(member) !== 0; member++) wake(word(member), c);
}

/** Removes the sub-tuples that none of the listed rows has, and wakes the tables other than `c`. */
// @inline
export function project(c: i32, column: i32, rows: i32, end: i32): void {
  const w = get(column, FactorColumn.Word);
  const shift = get(column, FactorColumn.Shift);
  const bits = get(column, FactorColumn.Bits);
  const factor = get(column, FactorColumn.Factor);
  const marks = get(factor, Factor.Marks);
  // A stamp that has come round again could at worst keep a sub-tuple for longer.
  const stamp = get(factor, Factor.Stamp) + 1;
  set(factor, Factor.Stamp, stamp);
  const size = get(factor, Factor.Size);
  let unseen = get(factor, Factor.Dense);
  const last = unseen + size;
  for (let at = rows; at < end; ) {
    for (const stop = min(end, at + PwctRows.PerSubtuple * size); at < stop; at++)
      setWord(marks + ((word(word(at) + w) >>> shift) & bits), stamp);
    while (unseen < last && word(marks + word(unseen)) === stamp) unseen++;
    if (unseen === last) return;
  }
  keepMarked(c, factor, unseen);
}
