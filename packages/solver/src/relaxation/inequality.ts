// Where the relaxation's floating point ends. Whatever the multipliers, the rows times their integer parts add up to
// an inequality that holds in every solution, and everything is deduced from that one, in exact arithmetic. For an
// optimal basis it says all that the bound and the reduced costs do (Neumaier and Shcherbina 2004).

import { Constraint, Explainer, Header, Outcome, Slot } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import { closeFrame } from "@arcwise/kernels/core/trail.ts";
import { atMost } from "@arcwise/kernels/core/values.ts";
import { Learning } from "@arcwise/kernels/learn/state.ts";
import { Sum, Term } from "@arcwise/kernels/linear/sum.ts";
import { EXACT } from "./form.ts";
import type { Programme } from "./programme.ts";
import type { Row } from "./simplex.ts";

/** A row, and a bound on the size of any partial sum of its terms and an end. */
export interface SizedRow extends Row {
  readonly magnitude: number;
}

/** `Σ coefficient·column ≤ high`. */
export class Inequality {
  /** What the multipliers were scaled by before they were rounded. */
  scale = 1;
  /** How far the least value that the bounds allow is below `high`. */
  slack = 0;
  #high = 0;
  readonly #programme: Programme;
  readonly #coefficients: Float64Array;
  readonly #losses: Float64Array;

  constructor(programme: Programme) {
    this.#programme = programme;
    this.#coefficients = new Float64Array(programme.slots.length);
    this.#losses = this.#coefficients.slice();
  }

  derive(rows: readonly SizedRow[], multipliers: readonly number[]): void {
    const { engine, slots } = this.#programme;
    const { mem } = engine;
    const sum = this.#coefficients.fill(0);
    const magnitude = rows.reduce((total, row, i) => total + Math.abs(multipliers[i]) * row.magnitude, 1);
    this.scale = 2 ** Math.floor(Math.log2(EXACT / magnitude));
    let high = 0;
    for (const [i, row] of rows.entries()) {
      const { columns, coefficients } = row;
      const factor = Math.trunc(this.scale * multipliers[i]) || 0;
      high += factor * (factor > 0 ? row.high : row.low);
      for (let k = 0; k < columns.length; k++) sum[columns[k]] += factor * coefficients[k];
      engine.spend(32 + 2 * columns.length);
    }
    this.#high = high;
    for (let j = 0; j < sum.length; j++) high -= Math.abs(sum[j]) * mem[this.#slotOf(j)];
    this.slack = high;
    engine.spend(8 * slots.length);
  }

  /**
   * Fails or prunes as a sum would. Returns the constraint that failed, `Outcome.Paused` if there is more to propagate,
   * or `Outcome.Fixpoint`. The reason is the record of a sum, which lies on the trail for as long as the changes last.
   */
  enforce(): number {
    const { engine } = this.#programme;
    const { slack } = this;
    const sum = this.#coefficients;
    const losses = this.#losses;
    const terms: number[] = [];
    let high = this.#high;
    let prunes = slack < 0;
    engine.makeRoom();
    let { mem } = engine;
    const isPruned = (j: number, slot: number): boolean =>
      slack >= 0 && -Math.abs(sum[j]) * (mem[slot] + mem[slot ^ Slot.Length]) > slack;
    for (let j = 0; j < sum.length; j++) {
      if (sum[j] === 0) continue;
      const slot = this.#slotOf(j);
      const isTooWide = isPruned(j, slot);
      prunes ||= isTooWide;
      // A bound that is a fact needs no mention.
      if (isTooWide || mem[slot + Slot.Entry] !== 0) terms.push(j);
      else high -= Math.abs(sum[j]) * mem[slot];
      losses[j] = Math.abs(sum[j]);
    }
    if (!prunes) return Outcome.Fixpoint;
    terms.sort((a, b) => losses[b] - losses[a]);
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
      const slot = this.#slotOf(j);
      doubles[(term + Term.Coefficient) >> 1] = losses[j];
      mem[term + Term.Slot] = slot;
      if (isPruned(j, slot)) prunings.push([term, slot, mem[slot] + Math.floor(slack / losses[j])]);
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

  /** The slot that has a positive coefficient. */
  #slotOf(column: number): number {
    return this.#programme.slots[column] + (this.#coefficients[column] < 0 ? Slot.Length : 0);
  }
}
