import { Reason, Slot } from "@arcwise/kernels";
import { PRESENT } from "@arcwise/kernels/learn/analyse.ts";
import { Citation, Event, Learning } from "@arcwise/kernels/learn/state.ts";
import type { Engine } from "../../engine/engine.ts";
import type { SlotAtom } from "./atoms.ts";

/** The levels of the decisions that made an atom false. The result means nothing if an area has become full. */
export function decisionsAgainst(engine: Engine, [slot, bound]: SlotAtom): number[] {
  const { mem, learning } = engine;
  let cause = mem[(slot ^ Slot.Length) + Slot.Event];
  while (cause !== 0 && mem[cause + Event.Old] >= 1 - bound) cause = mem[cause + Event.Previous];
  const needed = new Map([[cause, 1 - bound]]);
  const decisions: number[] = [];
  // This ends the reason that a kernel may have cited last.
  mem[mem[Learning.CitationTop] + Citation.Event] = 0;
  mem[Learning.CitationTop] += Citation.Length;
  for (let event = cause; event >= mem[Learning.Events]; event -= Event.Length) {
    const rise = needed.get(event);
    if (rise === undefined) continue;
    if (mem[event + Event.Reason] === Reason.Decision) {
      decisions.push(mem[event + Event.Level]);
      continue;
    }
    const start = learning.explainEvent(event, rise);
    for (let at = start; at < mem[Learning.CitationTop]; at += Citation.Length) {
      const cited = mem[at + Citation.Event];
      needed.set(cited, Math.max(needed.get(cited) ?? -Infinity, mem[at + Citation.Bound]));
    }
    mem[Learning.CitationTop] = start;
  }
  mem[Learning.CitationTop] -= Citation.Length;
  mem[Learning.Now] = PRESENT;
  engine.spend(128 * needed.size + 2 * Math.max(0, cause - mem[Learning.Events]));
  return decisions;
}
