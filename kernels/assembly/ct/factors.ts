// Factor variables (Likitvivatanavong, Xia and Yap 2014). Each set of variables in which tables meet is one more
// variable of them all, whose values are its sub-tuples. GAC on those is pairwise consistency.
//
// A table counts its rows of each sub-tuple. The counters follow the lost rows, or start again from the live ones if
// those are fewer, as in GAC-4R (Perez and Régin 2014).

import { Factor, FactorColumn } from "../../abi/index.ts";
import { get, setBit, setWord, spend, word } from "../core/memory.ts";
import { wake } from "../core/queue.ts";
import { save, trail } from "../core/trail.ts";

/** Returns the factor's new size, given its size so far. */
// @inline
function remove(factor: i32, subtuple: i32, size: i32): i32 {
  const dense = get(factor, Factor.Dense);
  const places = get(factor, Factor.Places);
  const place = word(places + subtuple);
  if (place >= size) return size;
  const moved = word(dense + size - 1);
  setWord(dense + place, moved);
  setWord(places + moved, place);
  setWord(dense + size - 1, subtuple);
  setWord(places + subtuple, size - 1);
  return size - 1;
}

// @inline
function shrink(c: i32, factor: i32, size: i32): void {
  if (size === get(factor, Factor.Size)) return;
  trail(factor, Factor.Size, size);
  for (let member = get(factor, Factor.Members); word(member) !== 0; member++) wake(word(member), c);
}

/** Puts on the trail all the counters that are not zero. */
// @inline
export function saveCounters(column: i32): void {
  const counters = get(column, FactorColumn.Counters);
  const dense = get(get(column, FactorColumn.Factor), Factor.Dense);
  for (let at = dense, end = dense + get(column, FactorColumn.LastSize); at < end; at++)
    save(counters + word(at), 0);
  spend(2 * get(column, FactorColumn.LastSize));
}

/** Takes the listed rows off the counters, and removes the sub-tuples that have none left. */
export function countOut(c: i32, column: i32, rows: i32, end: i32): void {
  const w = get(column, FactorColumn.Word);
  const shift = get(column, FactorColumn.Shift);
  const bits = get(column, FactorColumn.Bits);
  const counters = get(column, FactorColumn.Counters);
  const factor = get(column, FactorColumn.Factor);
  let size = get(factor, Factor.Size);
  for (let at = rows; at < end; at++) {
    const subtuple = (word(word(at) + w) >>> shift) & bits;
    const left = word(counters + subtuple) - 1;
    setWord(counters + subtuple, left);
    if (left === 0) size = remove(factor, subtuple, size);
  }
  shrink(c, factor, size);
}

/** Counts the listed rows alone, and removes the sub-tuples that have none. */
export function countAfresh(c: i32, column: i32, rows: i32, end: i32): void {
  const w = get(column, FactorColumn.Word);
  const shift = get(column, FactorColumn.Shift);
  const bits = get(column, FactorColumn.Bits);
  const counters = get(column, FactorColumn.Counters);
  const factor = get(column, FactorColumn.Factor);
  const dense = get(factor, Factor.Dense);
  for (let at = dense, stop = dense + get(column, FactorColumn.LastSize); at < stop; at++)
    setWord(counters + word(at), 0);
  for (let at = rows; at < end; at++) {
    const counter = counters + ((word(word(at) + w) >>> shift) & bits);
    setWord(counter, word(counter) + 1);
  }
  let size = get(factor, Factor.Size);
  for (let at = dense + size - 1; at >= dense; at--)
    if (word(counters + word(at)) === 0) size = remove(factor, word(at), size);
  shrink(c, factor, size);
}

/** Lists, from `to` on, the `Starts` of the sub-tuples that others have removed and that still have rows here. */
// @inline
export function listRemoved(column: i32, to: i32): i32 {
  const counters = get(column, FactorColumn.Counters);
  const starts = get(column, FactorColumn.Starts);
  const factor = get(column, FactorColumn.Factor);
  const dense = get(factor, Factor.Dense);
  const stop = dense + get(column, FactorColumn.LastSize);
  let end = to;
  for (let at = dense + get(factor, Factor.Size); at < stop; at++) {
    setWord(end, starts + word(at));
    end += i32(word(counters + word(at)) !== 0);
  }
  return end;
}

/** Marks the rows of the listed sub-tuples. */
export function markRows(from: i32, end: i32, mask: i32): void {
  // The lists are seldom in the cache. Taking one row of each first lets those waits overlap.
  for (let at = from; at < end; at++) setBit(mask, word(word(word(at))));
  for (let at = from; at < end; at++) {
    const stop = word(word(at) + 1);
    for (let row = word(word(at)) + 1; row < stop; row++) setBit(mask, word(row));
    spend(8 + stop - word(word(at)));
  }
}

/** Notes that the table has no row of a removed sub-tuple. */
// @inline
export function catchUp(column: i32): void {
  const size = get(get(column, FactorColumn.Factor), Factor.Size);
  if (size !== get(column, FactorColumn.LastSize)) trail(column, FactorColumn.LastSize, size);
}
