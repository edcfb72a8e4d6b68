// The current table, a sparse set with one trailed limit: twin of kernels/assembly/str/current.ts.

import { Str } from "@arcwise/kernels";
import { prioritise } from "@arcwise/kernels/core/queue.ts";
import { trail } from "@arcwise/kernels/core/trail.ts";
import { updateCounters } from "./pairwise.ts";

/** One step of a pass that moves the rows that stay to the front. Returns the new end of those. */
export function keepRowIf(mem: Int32Array, stays: boolean, at: number, kept: number): number {
  const row = mem[at];
  mem[at] = mem[kept];
  mem[kept] = row;
  return kept + Number(stays);
}

export function hasLinks(mem: Int32Array, c: number): boolean {
  return mem[c + Str.Links] !== mem[c + Str.LinksEnd];
}

export function setLimit(mem: Int32Array, c: number, limit: number): void {
  if (limit === mem[c + Str.Limit]) return;
  if (hasLinks(mem, c)) updateCounters(mem, c, limit);
  trail(c, Str.Limit, limit);
  prioritise(c, limit);
}
