// Compact-Table with full pairwise consistency: twin of kernels/assembly/ct/pwct.ts.

import { Block, Cause, Ct, Factor, FactorColumn, Header, Pwct, PwctRows } from "@arcwise/kernels";
import { isEmpty as isQueueEmpty, wake } from "@arcwise/kernels/core/queue.ts";
import { trail } from "@arcwise/kernels/core/trail.ts";
import { dropLowest, lowestBit, setBit } from "../../engine/bits.ts";
import { filterDomains } from "./ct.ts";
import { keepPresent, project } from "./factors.ts";
import { countRows, dropRows, isEmpty, updateTable } from "./live.ts";

function countLiveRows(mem: Int32Array, c: number): number {
  let rows = 0;
  for (let block = mem[c + Ct.Live]; block < mem[c + Ct.LiveEnd]; block += Block.Length)
    rows += countRows(mem, block);
  return rows;
}

/** Lists the addresses of the live rows. Neighbours in a sorted table have the same sub-tuples, so they are dealt far apart. */
function listRows(mem: Int32Array, c: number, pairwise: number, rows: number, end: number): void {
  const subtuples = mem[pairwise + Pwct.Subtuples];
  const length = mem[pairwise + Pwct.RowLength];
  let start = rows;
  let at = rows;
  for (let block = mem[c + Ct.Live]; block < mem[c + Ct.LiveEnd]; block += Block.Length) {
    for (let w = 0; w < 4; w++) {
      for (let rest = mem[block + w]; rest !== 0; rest = dropLowest(rest)) {
        mem[at] = subtuples + (((mem[block + Block.Offset] + w) << 5) + lowestBit(rest)) * length;
        at += PwctRows.Apart;
        if (at >= end) at = ++start;
      }
    }
  }
}

function dropListed(mem: Int32Array, c: number, pairwise: number, from: number, end: number): void {
  const mask = mem[pairwise + Pwct.Mask];
  for (let at = from; at < end; at++) {
    mem[at] = (mem[at] - mem[pairwise + Pwct.Subtuples]) / mem[pairwise + Pwct.RowLength];
    setBit(mem, mask, mem[at]);
  }
  dropRows(mem, c, pairwise + Pwct.Mask);
  for (let at = from; at < end; at++) mem[mask + (mem[at] >> 5)] = 0;
}

function reviseFactors(mem: Int32Array, c: number, pairwise: number): boolean {
  const count = mem[pairwise + Pwct.Factors];
  const columns = pairwise + Pwct.Columns;
  const rows = mem[Header.Scratch];
  const end = rows + mem[pairwise + Pwct.LiveRows];
  listRows(mem, c, pairwise, rows, end);
  mem[Header.Fuel] -= (count + 2) * (end - rows);

  let kept = end;
  for (let i = 0; i < count; i++) {
    const column = columns + i * FactorColumn.Length;
    const factor = mem[column + FactorColumn.Factor];
    if (mem[factor + Factor.Size] !== mem[column + FactorColumn.LastSize])
      kept = keepPresent(mem, column, rows, kept, 2 * end - kept);
  }
  if (kept === rows) return false;

  const hasLostRows = kept - rows !== mem[pairwise + Pwct.ProjectedRows];
  if (hasLostRows) trail(pairwise, Pwct.ProjectedRows, kept - rows);
  for (let i = 0; i < count; i++) {
    const column = columns + i * FactorColumn.Length;
    const factor = mem[column + FactorColumn.Factor];
    if (hasLostRows) project(mem, c, column, rows, kept);
    const size = mem[factor + Factor.Size];
    if (size !== mem[column + FactorColumn.LastSize]) trail(column, FactorColumn.LastSize, size);
  }
  if (kept === end) return true;
  trail(pairwise, Pwct.LiveRows, kept - rows);
  dropListed(mem, c, pairwise, end, 2 * end - kept);
  filterDomains(mem, c, -1);
  return true;
}

export function revisePwct(mem: Int32Array, c: number): boolean {
  const pairwise = mem[c + Ct.Pairwise];
  const onlyChanged = updateTable(mem, c);
  if (isEmpty(mem, c)) return false;
  if (onlyChanged !== 0) {
    mem[Header.Fuel] -= 2 * (mem[c + Ct.LiveEnd] - mem[c + Ct.Live]);
    filterDomains(mem, c, onlyChanged);
    trail(pairwise, Pwct.LiveRows, countLiveRows(mem, c));
  }
  if (mem[pairwise + Pwct.Factors] === 0) return true;
  // A table goes round the queue once for every few of its rows, so the small ones, which fail most, come first.
  const waited = mem[pairwise + Pwct.Waited] + PwctRows.PerTurn;
  if (waited < mem[pairwise + Pwct.LiveRows] && !isQueueEmpty(Header.Deferred)) {
    trail(pairwise, Pwct.Waited, waited);
    wake(c, Cause.Anyone);
    return true;
  }
  trail(pairwise, Pwct.Waited, 0);
  return reviseFactors(mem, c, pairwise);
}
