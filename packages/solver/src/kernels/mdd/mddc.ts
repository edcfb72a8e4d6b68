// mddc: twin of kernels/assembly/mdd/mddc.ts.
// A depth-first walk finds the nodes that reach the terminal (ΣYES, for one call) and those that do not (ΣNO, trailed).

import { Column, Constraint, Edge, Header, Mddc, Table } from "@arcwise/kernels";
import { trail } from "@arcwise/kernels/core/trail.ts";
import { MAX_VALUE } from "@arcwise/model";
import { clear, hasBit, setBit } from "../../engine/bits.ts";
import { size } from "../../engine/domain.ts";
import { columnAt, copyDomains, keepSupported, variableAt } from "../literals.ts";

const NO = -1;

/** Empties ΣYES. */
function nextStamp(mem: Int32Array, c: number): number {
  if (mem[c + Mddc.Stamp] === MAX_VALUE) {
    const marks = mem[c + Mddc.Marks];
    for (let node = 0; node <= mem[c + Mddc.Root]; node++) mem[marks + node] = Math.min(mem[marks + node], 0);
    mem[c + Mddc.Stamp] = 0;
  }
  return ++mem[c + Mddc.Stamp];
}

export function reviseMddc(mem: Int32Array, c: number): boolean {
  const arity = mem[c + Constraint.Arity];
  const present = mem[Header.Scratch];
  const gacValues = present + mem[c + Table.LiteralWords];
  const stack = gacValues + mem[c + Table.LiteralWords];
  copyDomains(mem, c, present);
  clear(mem, gacValues, mem[c + Table.LiteralWords]);
  for (let i = 0; i < arity; i++)
    mem[columnAt(mem, c, i) + Column.Missing] = size(mem, variableAt(mem, c, i));
  const starts = mem[c + Mddc.Starts];
  const marks = mem[c + Mddc.Marks];
  const yes = nextStamp(mem, c);
  mem[marks] = yes;

  // From level δ down every value has a support already, so there one path is enough.
  let delta = arity;
  let level = 0;
  let node = mem[c + Mddc.Root];
  let edge = mem[starts + node];
  let end = mem[starts + node + 1];
  for (;;) {
    while (edge < end && !hasBit(mem, present, mem[edge + Edge.Literal])) edge += Edge.Length;
    if (edge < end) {
      const child = mem[edge + Edge.Child];
      const mark = mem[marks + child];
      if (mark === yes) {
        const missing = columnAt(mem, c, level) + Column.Missing;
        if (!hasBit(mem, gacValues, mem[edge + Edge.Literal])) {
          setBit(mem, gacValues, mem[edge + Edge.Literal]);
          mem[missing]--;
        }
        mem[marks + node] = yes;
        if (mem[missing] === 0 && level + 1 === delta) delta = level;
        edge = level >= delta ? end : edge + Edge.Length;
      } else if (mark === NO) edge += Edge.Length;
      else {
        // The same edge is looked at again on the way back, when the child has its mark.
        mem[stack + 2 * level] = node;
        mem[stack + 2 * level++ + 1] = edge;
        node = child;
        edge = mem[starts + node];
        end = mem[starts + node + 1];
      }
      continue;
    }
    if (mem[marks + node] !== yes) {
      if (level === 0) return false;
      mem[marks + node] = 0; // An old stamp must not come back from the trail.
      trail(marks, node, NO);
    }
    if (level-- === 0) break;
    node = mem[stack + 2 * level];
    edge = mem[stack + 2 * level + 1];
    end = mem[starts + node + 1];
  }

  for (let i = 0; i < delta; i++) {
    const column = columnAt(mem, c, i);
    if (mem[column + Column.Missing] > 0) keepSupported(mem, column, gacValues);
  }
  return true;
}
