// GAC2001 on supports: twin of kernels/assembly/gac2001/supports.ts.
// Each value resumes from LastGAC, its first valid row, in its own sub-table.

import { Column, Constraint, Gac, Header } from "@arcwise/kernels";
import { trail } from "@arcwise/kernels/core/trail.ts";
import { dropLowest, lowestBit } from "../../engine/bits.ts";
import { bits, keep, words } from "../../engine/domain.ts";
import { columnAt, copyDomains, isValid } from "../literals.ts";

export function reviseGacSupports(mem: Int32Array, c: number): boolean {
  const arity = mem[c + Constraint.Arity];
  const lists = mem[c + Gac.Lists];
  const present = mem[Header.Scratch];
  copyDomains(mem, c, present);
  for (let i = 0; i < arity; i++) {
    const column = columnAt(mem, c, i);
    const x = mem[column + Column.Variable];
    const lastGac = mem[c + Gac.Last] + mem[column + Column.First];
    const starts = mem[c + Gac.Starts] + mem[column + Column.First];
    for (let w = 0; w < words(mem, x); w++) {
      let lost = 0;
      for (let rest = bits(mem, x, w); rest !== 0; rest = dropLowest(rest)) {
        const a = (w << 5) + lowestBit(rest);
        const end = mem[starts + a + 1];
        let p = mem[lastGac + a];
        while (p < end && !isValid(mem, mem[lists + p], arity, present)) p++;
        if (p === end) lost |= 1 << a;
        else if (p !== mem[lastGac + a]) trail(lastGac, a, p);
      }
      if (!keep(mem, x, w, ~lost)) return false;
    }
  }
  return true;
}
