// GAC2001 on conflicts: twin of kernels/assembly/gac2001/conflicts.ts. It serves predicates too.
// Each value resumes from LastGAC, a whole tuple, through the valid tuples in order until one is allowed.

import { Column, Constraint, Gac, Header, Table } from "@arcwise/kernels";
import { trail } from "@arcwise/kernels/core/trail.ts";
import { first, has, next, remove } from "../../engine/domain.ts";
import { columnAt, variableAt } from "../literals.ts";

/** Whether the tuple of value indices at `tuple` violates the constraint. */
export type ConflictTest = (mem: Int32Array, c: number, tuple: number, arity: number) => boolean;

function isListed(mem: Int32Array, c: number, tuple: number, arity: number): boolean {
  let low = 0;
  let high = mem[c + Table.RowCount];
  while (low < high) {
    const middle = (low + high) >> 1;
    const row = mem[c + Table.Rows] + middle * arity;
    let i = 0;
    while (i < arity && mem[row + i] === mem[tuple + i]) i++;
    if (i === arity) return true;
    if (mem[row + i] < mem[tuple + i]) low = middle + 1;
    else high = middle;
  }
  return false;
}

/** The first column whose value is gone, or the arity. Column `held` is not looked at. */
function firstInvalid(mem: Int32Array, c: number, tuple: number, arity: number, held: number): number {
  let i = 0;
  while (i < arity && (i === held || has(mem, variableAt(mem, c, i), mem[tuple + i]))) i++;
  return i;
}

/** Steps to the least valid tuple that is greater in column `from` or before it, leaving column `held` alone. */
function advance(mem: Int32Array, c: number, tuple: number, from: number, held: number): boolean {
  for (let i = from; i >= 0; i--) {
    const a = i === held ? -1 : next(mem, variableAt(mem, c, i), mem[tuple + i] + 1);
    if (a < 0) continue;
    mem[tuple + i] = a;
    for (let j = i + 1; j < mem[c + Constraint.Arity]; j++) {
      if (j !== held) mem[tuple + j] = first(mem, variableAt(mem, c, j));
    }
    return true;
  }
  return false;
}

function seekSupport(mem: Int32Array, c: number, held: number, a: number, isConflict: ConflictTest): boolean {
  const arity = mem[c + Constraint.Arity];
  const lastGac = mem[c + Gac.Last] + (mem[columnAt(mem, c, held) + Column.First] + a) * arity;
  const invalid = firstInvalid(mem, c, lastGac, arity, held);
  if (invalid === arity && mem[lastGac + held] === a) return true;
  const tuple = mem[Header.Scratch];
  for (let i = 0; i < arity; i++) mem[tuple + i] = mem[lastGac + i];
  mem[tuple + held] = a;
  if (invalid < arity && !advance(mem, c, tuple, invalid, held)) return false;
  while (isConflict(mem, c, tuple, arity)) {
    if (!advance(mem, c, tuple, arity - 1, held)) return false;
  }
  for (let i = 0; i < arity; i++) {
    if (mem[lastGac + i] !== mem[tuple + i]) trail(lastGac, i, mem[tuple + i]);
  }
  return true;
}

/** REVISE2001 on one column. */
export function reviseColumn(mem: Int32Array, c: number, i: number, isConflict: ConflictTest): boolean {
  const x = variableAt(mem, c, i);
  for (let a = first(mem, x); a >= 0; a = next(mem, x, a + 1)) {
    if (!seekSupport(mem, c, i, a, isConflict) && !remove(mem, x, a)) return false;
  }
  return true;
}

export function reviseGacConflicts(mem: Int32Array, c: number): boolean {
  for (let i = 0; i < mem[c + Constraint.Arity]; i++) if (!reviseColumn(mem, c, i, isListed)) return false;
  return true;
}
