// Lets an inequality that no constraint states prune and fail as a sum would, with a sum's explanations.

import { Constraint, Explainer, Header, Outcome, Slot } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import { closeFrame } from "@arcwise/kernels/core/trail.ts";
import { atMost } from "@arcwise/kernels/core/values.ts";
import { Learning } from "@arcwise/kernels/learn/state.ts";
import { Sum, Term } from "@arcwise/kernels/linear/sum.ts";
import type { Engine } from "../../engine/engine.ts";
import type { Inequality } from "../../relaxation/inequality.ts";

/**
 * Returns the constraint that failed, `Outcome.Paused` if there is more to propagate, or `Outcome.Fixpoint`. The reason
 * is the record of a sum, which lies on the trail for as long as the changes last.
 */
export function enforce(engine: Engine, inequality: Inequality): number {
  const { slack, coefficients } = inequality;
  const weightOf = (j: number): number => Math.abs(coefficients[j]);
  const terms: number[] = [];
  let { high } = inequality;
  let prunes = slack < 0;
  engine.makeRoom();
  let { mem } = engine;
  const isPruned = (j: number, slot: number): boolean =>
    slack >= 0 && -weightOf(j) * (mem[slot] + mem[slot ^ Slot.Length]) > slack;
  for (let j = 0; j < coefficients.length; j++) {
    if (coefficients[j] === 0) continue;
    const slot = inequality.slotOf(j);
    const isTooWide = isPruned(j, slot);
    prunes ||= isTooWide;
    // A bound that is a fact needs no mention.
    if (isTooWide || mem[slot + Slot.Entry] !== 0) terms.push(j);
    else high -= weightOf(j) * mem[slot];
  }
  if (!prunes) return Outcome.Fixpoint;
  terms.sort((a, b) => weightOf(b) - weightOf(a));
  engine.spend(512 + 96 * terms.length);

  const top = mem[Header.TrailTop];
  const c = top + (top & 1) + Constraint.Prefix;
  const { doubles } = engine;
  const prunings: [term: number, slot: number, bound: number][] = [];
  mem.fill(0, top, c + Sum.Terms);
  mem[c + Constraint.Explainer] = Explainer.Sum;
  mem[c + Constraint.ConditionSlot] = Header.Zero;
  mem[c + Constraint.Arity] = terms.length;
  doubles[(c + Sum.High) >> 1] = high;
  let term = c + Sum.Terms;
  for (const j of terms) {
    const slot = inequality.slotOf(j);
    doubles[(term + Term.Coefficient) >> 1] = weightOf(j);
    mem[term + Term.Slot] = slot;
    if (isPruned(j, slot)) prunings.push([term, slot, mem[slot] + Math.floor(slack / weightOf(j))]);
    term += Term.Length;
  }
  bind(mem);
  if (mem[Learning.Level] > 0) closeFrame(top, term);
  mem[Header.Reason] = c;
  mem[Header.Hint] = 0;
  for (const [hint, slot, bound] of prunings) {
    engine.makeRoom();
    mem = engine.mem;
    bind(mem);
    mem[Header.Hint] = hint;
    if (!atMost(slot, bound)) return c;
  }
  return slack < 0 ? c : Outcome.Paused;
}
