// Compact-Table with full pairwise consistency (Schneider and Choueiry 2018), here by way of factor variables.
//
// The table's own variables are filtered by masks. A factor has too many values for that, so for those the live rows
// are listed and read. That costs O(g·t) for g factors, far more than the masks do, so it waits for cheaper work.

import { Block, Cause, Ct, Factor, FactorColumn, Header, Pwct, PwctRows } from "../../abi/index.ts";
import { get, scratch, setBit, setWord, spend, word } from "../core/memory.ts";
import { isEmpty as isQueueEmpty, wake } from "../core/queue.ts";
import { trail } from "../core/trail.ts";
import { getVector } from "../core/vectors.ts";
import { filterDomains } from "./ct.ts";
import { keepPresent, project } from "./factors.ts";
import { countBits, dropRows, isEmpty, updateTable } from "./live.ts";

// @inline
function countRows(c: i32): i32 {
  let rows = 0;
  for (let block = get(c, Ct.Live); block < get(c, Ct.LiveEnd); block += Block.Length)
    rows += countBits(getVector(block, Block.Bits));
  return rows;
}

/** Lists the addresses of the live rows. Neighbours in a sorted table have the same sub-tuples, so they are dealt far apart. */
// @inline
function listRows(c: i32, pairwise: i32, rows: i32, end: i32): void {
  const length = get(pairwise, Pwct.RowLength);
  let start = rows;
  let at = rows;
  for (let block = get(c, Ct.Live); block < get(c, Ct.LiveEnd); block += Block.Length) {
    const first = get(pairwise, Pwct.Subtuples) + (get(block, Block.Offset) << 5) * length;
    let low = i64x2.extract_lane(getVector(block, Block.Bits), 0);
    let high = i64x2.extract_lane(getVector(block, Block.Bits), 1);
    do {
      setWord(at, first + (select(ctz(low), 64 + ctz(high), low !== 0) as i32) * length);
      at += PwctRows.Apart;
      start += i32(at >= end);
      at = select(start, at, at >= end);
      high &= high - i64(low === 0);
      low &= low - 1;
    } while ((low | high) !== 0);
  }
}

// @inline
function dropListed(c: i32, pairwise: i32, from: i32, end: i32): void {
  const mask = get(pairwise, Pwct.Mask);
  for (let at = from; at < end; at++) {
    setWord(at, (word(at) - get(pairwise, Pwct.Subtuples)) / get(pairwise, Pwct.RowLength));
    setBit(mask, word(at));
  }
  dropRows(c, pairwise + Pwct.Mask);
  for (let at = from; at < end; at++) setWord(mask + (word(at) >> 5), 0);
}

function reviseFactors(c: i32, pairwise: i32): bool {
  const count = get(pairwise, Pwct.Factors);
  const columns = pairwise + Pwct.Columns;
  const rows = scratch();
  const end = rows + get(pairwise, Pwct.LiveRows);
  listRows(c, pairwise, rows, end);
  spend((count + 2) * (end - rows));

  let kept = end;
  for (let i = 0; i < count; i++) {
    const column = columns + i * FactorColumn.Length;
    const factor = get(column, FactorColumn.Factor);
    if (get(factor, Factor.Size) !== get(column, FactorColumn.LastSize))
      kept = keepPresent(column, rows, kept, 2 * end - kept);
  }
  if (kept === rows) return false;

  const hasLostRows = kept - rows !== get(pairwise, Pwct.ProjectedRows);
  if (hasLostRows) trail(pairwise, Pwct.ProjectedRows, kept - rows);
  for (let i = 0; i < count; i++) {
    const column = columns + i * FactorColumn.Length;
    const factor = get(column, FactorColumn.Factor);
    if (hasLostRows) project(c, column, rows, kept);
    const size = get(factor, Factor.Size);
    if (size !== get(column, FactorColumn.LastSize)) trail(column, FactorColumn.LastSize, size);
  }
  if (kept === end) return true;
  trail(pairwise, Pwct.LiveRows, kept - rows);
  dropListed(c, pairwise, end, 2 * end - kept);
  filterDomains(c, -1);
  return true;
}

export function revisePwct(c: i32): bool {
  const pairwise = get(c, Ct.Pairwise);
  const onlyChanged = updateTable(c);
  if (isEmpty(c)) return false;
  if (onlyChanged !== 0) {
    spend(2 * (get(c, Ct.LiveEnd) - get(c, Ct.Live)));
    filterDomains(c, onlyChanged);
    trail(pairwise, Pwct.LiveRows, countRows(c));
  }
  if (get(pairwise, Pwct.Factors) === 0) return true;
  // A table goes round the queue once for every few of its rows, so the small ones, which fail most, come first.
  const waited = get(pairwise, Pwct.Waited) + PwctRows.PerTurn;
  if (waited < get(pairwise, Pwct.LiveRows) && !isQueueEmpty(Header.Deferred)) {
    trail(pairwise, Pwct.Waited, waited);
    wake(c, Cause.Anyone);
    return true;
  }
  trail(pairwise, Pwct.Waited, 0);
  return reviseFactors(c, pairwise);
}
