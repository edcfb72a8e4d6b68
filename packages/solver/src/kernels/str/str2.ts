// STR2: twin of kernels/assembly/str/str2.ts.
// Rows are validated only on Sval, the changed columns, and a column leaves Ssup once all its values have a support.

import { Column, Constraint, Header, Str, Table } from "@arcwise/kernels";
import { trail } from "@arcwise/kernels/core/trail.ts";
import { clear, hasBit, setBit } from "../../engine/bits.ts";
import { size, words } from "../../engine/domain.ts";
import { columnAt, copyDomain, keepSupported, variableAt } from "../literals.ts";
import { hasLinks, keepRowIf, setLimit } from "./current.ts";
import { isPairwiseConsistent } from "./pairwise.ts";

/** Keeps the rows whose value in column `i` is present, and returns their number. */
function validate(mem: Int32Array, c: number, i: number, limit: number): number {
  const arity = mem[c + Constraint.Arity];
  const cells = mem[c + Table.Rows] + i;
  const position = mem[c + Str.Position];
  const present = mem[Header.Scratch];
  copyDomain(mem, columnAt(mem, c, i), present);
  let kept = position;
  for (let at = position; at < position + limit; at++) {
    kept = keepRowIf(mem, hasBit(mem, present, mem[cells + mem[at] * arity]), at, kept);
  }
  return kept - position;
}

function validatePairwise(mem: Int32Array, c: number, limit: number): number {
  const position = mem[c + Str.Position];
  let kept = position;
  for (let at = position; at < position + limit; at++)
    kept = keepRowIf(mem, isPairwiseConsistent(mem, c, mem[at]), at, kept);
  return kept - position;
}

/** Collects column `i`'s values until none is missing, and removes any that still are. */
function filter(mem: Int32Array, c: number, i: number, limit: number): void {
  const arity = mem[c + Constraint.Arity];
  const cells = mem[c + Table.Rows] + i;
  const position = mem[c + Str.Position];
  const column = columnAt(mem, c, i);
  const x = mem[column + Column.Variable];
  const star = mem[column + Column.Star];
  const gacValues = mem[Header.Scratch];
  clear(mem, gacValues + mem[column + Column.Offset], words(mem, x) + 1);
  let missing = size(mem, x);
  // Sorted rows hold equal values in runs, so a long table is sampled in strides to meet them all early.
  const stride = 1 + (limit >> 7);
  for (let start = position; start < position + stride; start++) {
    for (let at = start; at < position + limit; at += stride) {
      const literal = mem[cells + mem[at] * arity];
      if (hasBit(mem, gacValues, literal)) continue;
      if (literal === star || --missing === 0) return;
      setBit(mem, gacValues, literal);
    }
  }
  keepSupported(mem, column, gacValues);
  trail(column, Column.LastSize, size(mem, x));
}

export function reviseStr2(mem: Int32Array, c: number): boolean {
  const arity = mem[c + Constraint.Arity];
  let limit = mem[c + Str.Limit];
  for (let i = 0; i < arity; i++) {
    const lastSize = columnAt(mem, c, i) + Column.LastSize;
    const isInSval = size(mem, variableAt(mem, c, i)) !== mem[lastSize];
    if (!isInSval) continue;
    trail(lastSize, 0, size(mem, variableAt(mem, c, i)));
    limit = validate(mem, c, i, limit);
  }
  if (hasLinks(mem, c)) limit = validatePairwise(mem, c, limit);
  if (limit === 0) return false;
  setLimit(mem, c, limit);

  for (let i = 0; i < arity; i++) {
    const isInSsup = size(mem, variableAt(mem, c, i)) > 1;
    if (isInSsup) filter(mem, c, i, limit);
  }
  return true;
}
