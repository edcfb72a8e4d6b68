// Reads decisions off the trail.

import { Reason, Slot } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import { PRESENT } from "@arcwise/kernels/learn/analyse.ts";
import { lowerBefore } from "@arcwise/kernels/learn/reasons.ts";
import { Antecedent, Learning, TrailEntry } from "@arcwise/kernels/learn/state.ts";
import type { Engine } from "../../engine/engine.ts";
import type { SlotAtom } from "./atoms.ts";

/** The decisions that opened the levels after this one, the last first. */
export function decisionsAfter({ mem }: Engine, level: number): SlotAtom[] {
  const decisions: SlotAtom[] = [];
  bind(mem);
  for (let end = mem[Learning.EntryTop]; end > mem[Learning.Entries]; end -= TrailEntry.Length) {
    const entry = end - TrailEntry.Length;
    const slot = mem[entry + TrailEntry.Slot];
    if (mem[entry + TrailEntry.Level] <= level) break;
    if (mem[entry + TrailEntry.Reason] === Reason.Decision) decisions.push([slot, lowerBefore(slot, end)]);
  }
  return decisions;
}

/** The levels of the decisions that made an atom false. The result means nothing if an area has become full. */
export function decisionsAgainst(engine: Engine, [slot, bound]: SlotAtom): number[] {
  const { mem, learning } = engine;
  let cause = mem[(slot ^ Slot.Length) + Slot.Entry];
  while (cause !== 0 && mem[cause + TrailEntry.Old] >= 1 - bound) cause = mem[cause + TrailEntry.Previous];
  const needed = new Map([[cause, 1 - bound]]);
  const decisions: number[] = [];
  // This ends the reason that a kernel may have given last.
  mem[mem[Learning.AntecedentTop] + Antecedent.Entry] = 0;
  mem[Learning.AntecedentTop] += Antecedent.Length;
  for (let entry = cause; entry >= mem[Learning.Entries]; entry -= TrailEntry.Length) {
    const rise = needed.get(entry);
    if (rise === undefined) continue;
    if (mem[entry + TrailEntry.Reason] === Reason.Decision) {
      decisions.push(mem[entry + TrailEntry.Level]);
      continue;
    }
    const start = learning.explainEntry(entry, rise);
    for (let at = start; at < mem[Learning.AntecedentTop]; at += Antecedent.Length) {
      const antecedent = mem[at + Antecedent.Entry];
      needed.set(antecedent, Math.max(needed.get(antecedent) ?? -Infinity, mem[at + Antecedent.Bound]));
    }
    mem[Learning.AntecedentTop] = start;
  }
  mem[Learning.AntecedentTop] -= Antecedent.Length;
  mem[Learning.Now] = PRESENT;
  engine.spend(128 * needed.size + 2 * Math.max(0, cause - mem[Learning.Entries]));
  return decisions;
}
