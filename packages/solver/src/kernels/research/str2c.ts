// STR2 on compressed tuples: twin of kernels/assembly/research/str2c.ts.

import { Column, Constraint, Header, Str, Table, ValueSet } from "@arcwise/kernels";
import { trail } from "@arcwise/kernels/core/trail.ts";
import { popcount } from "../../engine/bits.ts";
import { bits, keep, size, words } from "../../engine/domain.ts";
import { columnAt, variableAt } from "../literals.ts";
import { keepRowIf, setLimit } from "../str/current.ts";

function meets(mem: Int32Array, set: number, x: number): boolean {
  let common = 0;
  let part = set;
  do {
    common |= mem[part + ValueSet.Bits] & bits(mem, x, mem[part + ValueSet.Word]);
    part += ValueSet.Length;
  } while (mem[part + ValueSet.Bits] !== 0);
  return common !== 0;
}

function validate(mem: Int32Array, c: number, i: number, limit: number): number {
  const arity = mem[c + Constraint.Arity];
  const cells = mem[c + Table.Rows] + i;
  const position = mem[c + Str.Position];
  const x = variableAt(mem, c, i);
  let kept = position;
  for (let at = position; at < position + limit; at++)
    kept = keepRowIf(mem, meets(mem, mem[cells + mem[at] * arity], x), at, kept);
  return kept - position;
}

function filter(mem: Int32Array, c: number, i: number, limit: number): void {
  const arity = mem[c + Constraint.Arity];
  const cells = mem[c + Table.Rows] + i;
  const position = mem[c + Str.Position];
  const x = variableAt(mem, c, i);
  const unsupported = mem[Header.Scratch];
  for (let w = 0; w < words(mem, x); w++) mem[unsupported + w] = bits(mem, x, w);
  let missing = size(mem, x);
  // In strides, as in STR2.
  const stride = 1 + (limit >> 7);
  for (let start = position; start < position + stride; start++) {
    for (let at = start; at < position + limit; at += stride) {
      for (
        let part = mem[cells + mem[at] * arity];
        mem[part + ValueSet.Bits] !== 0;
        part += ValueSet.Length
      ) {
        const lacking = unsupported + mem[part + ValueSet.Word];
        const found = mem[lacking] & mem[part + ValueSet.Bits];
        if (found === 0) continue;
        mem[lacking] ^= found;
        missing -= popcount(found);
        if (missing === 0) return;
      }
    }
  }
  for (let w = 0; w < words(mem, x); w++) keep(mem, x, w, ~mem[unsupported + w]);
  trail(columnAt(mem, c, i), Column.LastSize, size(mem, x));
}

export function reviseStr2c(mem: Int32Array, c: number): boolean {
  const arity = mem[c + Constraint.Arity];
  let limit = mem[c + Str.Limit];
  for (let i = 0; i < arity; i++) {
    const lastSize = columnAt(mem, c, i) + Column.LastSize;
    if (size(mem, variableAt(mem, c, i)) === mem[lastSize]) continue;
    trail(lastSize, 0, size(mem, variableAt(mem, c, i)));
    limit = validate(mem, c, i, limit);
  }
  if (limit === 0) return false;
  setLimit(mem, c, limit);
  for (let i = 0; i < arity; i++) if (size(mem, variableAt(mem, c, i)) > 1) filter(mem, c, i, limit);
  return true;
}
