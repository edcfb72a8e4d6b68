// Compact-Table with full pairwise consistency (Schneider and Choueiry 2018), here by way of factor variables.
//
// The table's own variables are filtered by masks. A factor has too many values for that, so it has counters: see
// factors.ts. Those cost far more than the masks do, so they wait for cheaper work.

import { Block, Cause, Ct, FactorColumn, Header, Pwct, PwctRows } from "../../abi/index.ts";
import { get, scratch, set, setWord, spend } from "../core/memory.ts";
import { isEmpty as isQueueEmpty, wake } from "../core/queue.ts";
import { closeFrame, isOfThisLevel, openFrame, save, trail } from "../core/trail.ts";
import { getVector, setVector } from "../core/vectors.ts";
import { filterDomains } from "./ct.ts";
import { catchUp, countAfresh, countOut, listRemoved, markRows, saveCounters } from "./factors.ts";
import { countBits, dropRows, isEmpty, updateTable } from "./live.ts";

// @inline
function countRows(c: i32): i32 {
  let rows = 0;
  for (let block = get(c, Ct.Live); block < get(c, Ct.LiveEnd); block += Block.Length)
    rows += countBits(getVector(block, Block.Bits));
  return rows;
}

/** Lists the addresses of a block's `rows` from `to` on, and returns the list's end. */
// @inline
function listRows(pairwise: i32, block: i32, rows: v128, to: i32): i32 {
  const length = get(pairwise, Pwct.RowLength);
  const first = get(pairwise, Pwct.Subtuples) + (get(block, Block.Offset) << 5) * length;
  let low = i64x2.extract_lane(rows, 0);
  let high = i64x2.extract_lane(rows, 1);
  let at = to;
  while ((low | high) !== 0) {
    setWord(at++, first + (select(ctz(low), 64 + ctz(high), low !== 0) as i32) * length);
    high &= high - i64(low === 0);
    low &= low - 1;
  }
  return at;
}

// @inline
function listLive(c: i32, pairwise: i32): i32 {
  let end = scratch();
  for (let block = get(c, Ct.Live); block < get(c, Ct.LiveEnd); block += Block.Length)
    end = listRows(pairwise, block, getVector(block, Block.Bits), end);
  return end;
}

/** Lists the rows that were counted and are no longer live. */
// @inline
function listLost(c: i32, pairwise: i32): i32 {
  let end = scratch();
  let live = get(c, Ct.Live);
  const last = get(c, Ct.LiveEnd) - Block.Length;
  for (
    let block = get(pairwise, Pwct.Counted);
    block < get(pairwise, Pwct.CountedEnd);
    block += Block.Length
  ) {
    const isLive = i32(get(live, Block.Offset) === get(block, Block.Offset));
    const kept = v128.and(getVector(live, Block.Bits), i32x4.splat(-isLive));
    end = listRows(pairwise, block, v128.andnot(getVector(block, Block.Bits), kept), end);
    live = min(last, live + isLive * Block.Length);
  }
  return end;
}

/** Copies the live list. The first copy at each search level opens a frame. */
// @inline
function noteCounted(c: i32, pairwise: i32): void {
  const isFirst = !isOfThisLevel(get(pairwise, Pwct.Counted));
  const start = isFirst ? openFrame() : get(pairwise, Pwct.Counted);
  const live = get(c, Ct.Live);
  const length = get(c, Ct.LiveEnd) - live;
  for (let i = 0; i < length; i += Block.Length) {
    setVector(start + i, Block.Bits, getVector(live + i, Block.Bits));
    set(start + i, Block.Offset, get(live + i, Block.Offset));
  }
  if (isFirst) closeFrame(start, start + length);
  set(pairwise, Pwct.Counted, start);
  set(pairwise, Pwct.CountedEnd, start + length);
  set(pairwise, Pwct.CountedRows, get(pairwise, Pwct.LiveRows));
}

/** Brings the counters up to date with the live rows. */
function recount(c: i32, pairwise: i32): void {
  const columnsEnd = get(pairwise, Pwct.ColumnsEnd);
  if (!isOfThisLevel(get(pairwise, Pwct.Counted))) {
    for (let field = Pwct.Counted; field <= Pwct.CountedRows; field++) save(pairwise, field);
    for (let column = pairwise + Pwct.Columns; column < columnsEnd; column += FactorColumn.Length)
      saveCounters(column);
  }
  const isAfresh = 2 * get(pairwise, Pwct.LiveRows) < get(pairwise, Pwct.CountedRows);
  const rows = scratch();
  const end = isAfresh ? listLive(c, pairwise) : listLost(c, pairwise);
  noteCounted(c, pairwise);
  for (let column = pairwise + Pwct.Columns; column < columnsEnd; column += FactorColumn.Length) {
    if (isAfresh) countAfresh(c, column, rows, end);
    else countOut(c, column, rows, end);
    spend(16 + 2 * (end - rows));
  }
}

function reviseFactors(c: i32, pairwise: i32): bool {
  if (get(pairwise, Pwct.LiveRows) !== get(pairwise, Pwct.CountedRows)) recount(c, pairwise);
  const columnsEnd = get(pairwise, Pwct.ColumnsEnd);
  const mask = get(pairwise, Pwct.Mask);
  let end = scratch();
  for (let column = pairwise + Pwct.Columns; column < columnsEnd; column += FactorColumn.Length)
    end = listRemoved(column, end);
  if (end > scratch()) {
    markRows(scratch(), end, mask);
    dropRows(c, pairwise + Pwct.Mask);
    for (let w = 0; w < get(c, Ct.MaskLength); w += 4) setVector(mask + w, 0, i32x4.splat(0));
    if (isEmpty(c)) return false;
    trail(pairwise, Pwct.LiveRows, countRows(c));
    recount(c, pairwise);
    filterDomains(c, -1);
  }
  for (let column = pairwise + Pwct.Columns; column < columnsEnd; column += FactorColumn.Length)
    catchUp(column);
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
  if (get(pairwise, Pwct.ColumnsEnd) === pairwise + Pwct.Columns) return true;
  // A large table goes round the queue a few times, so the small ones, which fail most, come first.
  const waited = get(pairwise, Pwct.Waited) + PwctRows.PerTurn;
  if (waited < get(pairwise, Pwct.LiveRows) && !isQueueEmpty(Header.Deferred)) {
    trail(pairwise, Pwct.Waited, waited);
    wake(c, Cause.Anyone);
    return true;
  }
  trail(pairwise, Pwct.Waited, 0);
  return reviseFactors(c, pairwise);
}
