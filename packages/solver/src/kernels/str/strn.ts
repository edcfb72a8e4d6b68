// STR-Ni: twin of kernels/assembly/str/strn.ts.
// A value goes when its valid conflicts are as many as the tuples that the other domains can form.

import { Column, Constraint, Header, Str, Table } from "@arcwise/kernels";
import { entail } from "@arcwise/kernels/core/queue.ts";
import { clear, dropLowest, lowestBit } from "../../engine/bits.ts";
import { bits, keep, size, words } from "../../engine/domain.ts";
import { capacity } from "../../engine/values.ts";
import { columnAt, copyDomains, isValid, variableAt } from "../literals.ts";
import { keepRowIf, setLimit } from "./current.ts";

export function reviseStrN(mem: Int32Array, c: number): boolean {
  const arity = mem[c + Constraint.Arity];
  const present = mem[Header.Scratch];
  const atRisk = present + mem[c + Table.LiteralWords];
  const counts = atRisk + arity;
  let limit = mem[c + Str.Limit];
  // A double is exact up to 2^53, and past that the tuples outnumber any table.
  let tuples = 1;
  for (let i = 0; i < arity; i++) tuples *= size(mem, variableAt(mem, c, i));
  let atRiskEnd = atRisk;
  for (let i = 0; i < arity; i++) {
    const x = variableAt(mem, c, i);
    if (tuples > limit * size(mem, x)) continue;
    mem[atRiskEnd++] = i;
    clear(mem, counts + (mem[columnAt(mem, c, i) + Column.Offset] << 5), capacity(mem, x));
  }
  if (atRiskEnd === atRisk) return true;

  copyDomains(mem, c, present);
  const rows = mem[c + Table.Rows];
  const position = mem[c + Str.Position];
  let kept = position;
  for (let at = position; at < position + limit; at++) {
    const row = rows + mem[at] * arity;
    if (!isValid(mem, row, arity, present)) continue;
    for (let i = atRisk; i < atRiskEnd; i++) mem[counts + mem[row + mem[i]]]++;
    kept = keepRowIf(mem, true, at, kept);
  }
  limit = kept - position;
  setLimit(mem, c, limit);
  if (limit === 0) entail(c);

  for (let at = atRisk; at < atRiskEnd; at++) {
    const x = variableAt(mem, c, mem[at]);
    const ofColumn = counts + (mem[columnAt(mem, c, mem[at]) + Column.Offset] << 5);
    const tuplesPerValue = (tuples / size(mem, x)) | 0;
    for (let w = 0; w < words(mem, x); w++) {
      let lost = 0;
      for (let rest = bits(mem, x, w); rest !== 0; rest = dropLowest(rest)) {
        if (mem[ofColumn + (w << 5) + lowestBit(rest)] === tuplesPerValue) lost |= rest & -rest;
      }
      if (!keep(mem, x, w, ~lost)) return false;
    }
  }
  return true;
}
