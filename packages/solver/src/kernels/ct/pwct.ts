// Compact-Table with full pairwise consistency: twin of kernels/assembly/ct/pwct.ts.

import { Block, Cause, Ct, FactorColumn, Header, Pwct, PwctRows } from "@arcwise/kernels";
import { dropLowest, lowestBit } from "../../engine/bits.ts";
import { isEmpty as isQueueEmpty, wake } from "../../engine/queue.ts";
import { closeFrame, isOfThisLevel, save, trail } from "../../engine/trail.ts";
import { filterDomains } from "./ct.ts";
import { catchUp, countAfresh, countOut, listRemoved, markRows, saveCounters } from "./factors.ts";
import { countRows, dropRows, isEmpty, updateTable } from "./live.ts";

function countLiveRows(mem: Int32Array, c: number): number {
  let rows = 0;
  for (let block = mem[c + Ct.Live]; block < mem[c + Ct.LiveEnd]; block += Block.Length)
    rows += countRows(mem, block);
  return rows;
}

/** Lists the addresses of the `rows` of a mask's word `w` from `to` on, and returns the list's end. */
function listRows(mem: Int32Array, pairwise: number, w: number, rows: number, to: number): number {
  const length = mem[pairwise + Pwct.RowLength];
  const first = mem[pairwise + Pwct.Subtuples] + (w << 5) * length;
  let at = to;
  for (let rest = rows; rest !== 0; rest = dropLowest(rest)) mem[at++] = first + lowestBit(rest) * length;
  return at;
}

function listLive(mem: Int32Array, c: number, pairwise: number): number {
  let end = mem[Header.Scratch];
  for (let block = mem[c + Ct.Live]; block < mem[c + Ct.LiveEnd]; block += Block.Length)
    for (let w = 0; w < 4; w++)
      end = listRows(mem, pairwise, mem[block + Block.Offset] + w, mem[block + w], end);
  return end;
}

/** Lists the rows that were counted and are no longer live. */
function listLost(mem: Int32Array, c: number, pairwise: number): number {
  let end = mem[Header.Scratch];
  let live = mem[c + Ct.Live];
  for (
    let block = mem[pairwise + Pwct.Counted];
    block < mem[pairwise + Pwct.CountedEnd];
    block += Block.Length
  ) {
    const offset = mem[block + Block.Offset];
    const isLive = live < mem[c + Ct.LiveEnd] && mem[live + Block.Offset] === offset;
    for (let w = 0; w < 4; w++)
      end = listRows(
        mem,
        pairwise,
        offset + w,
        isLive ? mem[block + w] & ~mem[live + w] : mem[block + w],
        end,
      );
    if (isLive) live += Block.Length;
  }
  return end;
}

/** Copies the live list. The first copy at each search level opens a frame. */
function noteCounted(mem: Int32Array, c: number, pairwise: number): void {
  const isFirst = !isOfThisLevel(mem, mem[pairwise + Pwct.Counted]);
  const start = isFirst ? mem[Header.TrailTop] : mem[pairwise + Pwct.Counted];
  const end = start + mem[c + Ct.LiveEnd] - mem[c + Ct.Live];
  mem.copyWithin(start, mem[c + Ct.Live], mem[c + Ct.LiveEnd]);
  if (isFirst) closeFrame(mem, start, end);
  mem[pairwise + Pwct.Counted] = start;
  mem[pairwise + Pwct.CountedEnd] = end;
  mem[pairwise + Pwct.CountedRows] = mem[pairwise + Pwct.LiveRows];
}

/** Brings the counters up to date with the live rows. */
function recount(mem: Int32Array, c: number, pairwise: number): void {
  const columnsEnd = mem[pairwise + Pwct.ColumnsEnd];
  if (!isOfThisLevel(mem, mem[pairwise + Pwct.Counted])) {
    for (let field = Pwct.Counted; field <= Pwct.CountedRows; field++) save(mem, pairwise + field);
    for (let column = pairwise + Pwct.Columns; column < columnsEnd; column += FactorColumn.Length)
      saveCounters(mem, column);
  }
  const isAfresh = 2 * mem[pairwise + Pwct.LiveRows] < mem[pairwise + Pwct.CountedRows];
  const rows = mem[Header.Scratch];
  const end = isAfresh ? listLive(mem, c, pairwise) : listLost(mem, c, pairwise);
  noteCounted(mem, c, pairwise);
  for (let column = pairwise + Pwct.Columns; column < columnsEnd; column += FactorColumn.Length) {
    if (isAfresh) countAfresh(mem, c, column, rows, end);
    else countOut(mem, c, column, rows, end);
    mem[Header.Fuel] -= 16 + 2 * (end - rows);
  }
}

function reviseFactors(mem: Int32Array, c: number, pairwise: number): boolean {
  if (mem[pairwise + Pwct.LiveRows] !== mem[pairwise + Pwct.CountedRows]) recount(mem, c, pairwise);
  const columnsEnd = mem[pairwise + Pwct.ColumnsEnd];
  const mask = mem[pairwise + Pwct.Mask];
  const removed = mem[Header.Scratch];
  let end = removed;
  for (let column = pairwise + Pwct.Columns; column < columnsEnd; column += FactorColumn.Length)
    end = listRemoved(mem, column, end);
  if (end > removed) {
    markRows(mem, removed, end, mask);
    dropRows(mem, c, pairwise + Pwct.Mask);
    mem.fill(0, mask, mask + mem[c + Ct.MaskLength]);
    if (isEmpty(mem, c)) return false;
    trail(mem, pairwise + Pwct.LiveRows, countLiveRows(mem, c));
    recount(mem, c, pairwise);
    filterDomains(mem, c, -1);
  }
  for (let column = pairwise + Pwct.Columns; column < columnsEnd; column += FactorColumn.Length)
    catchUp(mem, column);
  return true;
}

export function revisePwct(mem: Int32Array, c: number): boolean {
  const pairwise = mem[c + Ct.Pairwise];
  const onlyChanged = updateTable(mem, c);
  if (isEmpty(mem, c)) return false;
  if (onlyChanged !== 0) {
    mem[Header.Fuel] -= 2 * (mem[c + Ct.LiveEnd] - mem[c + Ct.Live]);
    filterDomains(mem, c, onlyChanged);
    trail(mem, pairwise + Pwct.LiveRows, countLiveRows(mem, c));
  }
  if (mem[pairwise + Pwct.ColumnsEnd] === pairwise + Pwct.Columns) return true;
  // A large table goes round the queue a few times, so the small ones, which fail most, come first.
  const waited = mem[pairwise + Pwct.Waited] + PwctRows.PerTurn;
  if (waited < mem[pairwise + Pwct.LiveRows] && !isQueueEmpty(mem, Header.Deferred)) {
    trail(mem, pairwise + Pwct.Waited, waited);
    wake(mem, c, Cause.Anyone);
    return true;
  }
  trail(mem, pairwise + Pwct.Waited, 0);
  return reviseFactors(mem, c, pairwise);
}
