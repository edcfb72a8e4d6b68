// The linear relaxation as a propagator. Only the rows that have been violated of late are in the simplex.

import { Slot } from "@arcwise/kernels";
import { gcd } from "../expressions/linear.ts";
import { evaluate, type Form, ONE } from "./form.ts";
import { Inequality, type SizedRow } from "./inequality.ts";
import type { Programme } from "./programme.ts";
import { type Row, Simplex, Verdict } from "./simplex.ts";

/** The most rows in the simplex. Its inverse takes the square of this in doubles. */
const MAX_ROWS = 1500;
/** A row leaves the simplex after it has been slack in this many solves, and a cut is forgotten after this many. */
const IDLE_SOLVES = 32;
const FORGOTTEN_SOLVES = 1024;
const LEAST_VIOLATION = 1e-5;
const FUEL = 2 ** 20;
const SEPARATING_FUEL = 2 ** 23;

interface PooledRow extends SizedRow {
  readonly length: number;
  readonly isCut: boolean;
  isActive: boolean;
  /** The last solve that needed it. */
  usedAt: number;
  violation: number;
}

export class Relaxation {
  readonly programme: Programme;
  readonly simplex: Simplex;
  /** No solution within the bounds of the last call costs less than this. */
  least = -Infinity;
  /** How many more times the separators may run before the next decision. */
  rounds = 0;
  /** The cost is `#unit` times this row's sum, plus `#constant`. */
  readonly #cost: SizedRow & { high: number };
  readonly #unit: number;
  readonly #constant: number;
  readonly #mostCost: number;
  readonly #inequality: Inequality;
  #pool: PooledRow[] = [];
  #solves = 0;
  #nextSeparator = 0;
  #charged = 0;
  /** The limit under which the simplex's solution is known to be optimal and to prune nothing more, if there is one. */
  #settledFor = Number.NaN;

  constructor(programme: Programme, cost: Form, constant: number) {
    const { lower, upper, rows, separators, engine } = programme;
    const costs = Float64Array.from(lower, (_, j) => cost.get(j) ?? 0);
    const columns = Int32Array.from(costs.keys()).filter((j) => costs[j] !== 0);
    const unit = costs.reduce(gcd, 0) || 1;
    const [, , magnitude] = programme.rangeOf(cost);
    const coefficients = Float64Array.from(columns, (j) => costs[j] / unit);
    const capacity = Math.min(
      separators.length > 0 ? MAX_ROWS : rows.length,
      MAX_ROWS,
      Math.sqrt(engine.limit / 16) | 0,
    );
    this.programme = programme;
    this.#unit = unit;
    this.#constant = constant + (cost.get(ONE) ?? 0);
    this.#mostCost = Math.ceil(magnitude / unit);
    this.#cost = { columns, coefficients, low: 0, high: 0, magnitude: 2 * this.#mostCost + 1 };
    this.simplex = new Simplex(
      costs.map((value) => value / unit),
      lower,
      upper,
      capacity,
    );
    this.#inequality = new Inequality(programme);
    this.#collect(false);
  }

  /** The cost of the relaxed solution, which is not exact. */
  get estimate(): number {
    return this.simplex.objective * this.#unit + this.#constant;
  }

  /**
   * To be called at a fixpoint, for solutions that cost at most `most`. With `wantsBound`, even an unfinished solve sets
   * `least`. Unless it is unfinished or its inequality prunes, a relaxed solution is then at hand.
   */
  propagate(most: number, wantsBound: boolean): Inequality | "unfinished" | undefined {
    const { simplex, programme } = this;
    const limit = Math.floor((most - this.#constant) / this.#unit);
    const cost = this.#cost;
    cost.high = Math.max(-this.#mostCost - 1, Math.min(limit, this.#mostCost));
    if (this.#readBounds() && most === this.#settledFor) return undefined;
    const verdict = simplex.solve(limit + 0.1, FUEL);
    const isUnfinished = verdict === Verdict.Unfinished || (verdict === Verdict.Optimal && this.#tighten());
    programme.charge();
    programme.engine.spend(simplex.work - this.#charged);
    this.#charged = simplex.work;
    this.least = -Infinity;
    this.#settledFor = verdict === Verdict.Optimal && !isUnfinished ? most : Number.NaN;
    if (isUnfinished && !wantsBound) return "unfinished";

    const inequality = this.#inequality;
    const rows: SizedRow[] = [cost];
    const multipliers = [verdict === Verdict.Infeasible ? 0 : 1];
    for (const [i, row] of simplex.rows.entries()) {
      const multiplier = simplex.multiplier(i, verdict);
      if (!row || multiplier === 0) continue;
      rows.push(row as PooledRow);
      multipliers.push(multiplier);
    }
    inequality.derive(rows, multipliers);
    const { slack, scale } = inequality;
    if (multipliers[0] * scale >= 1)
      this.least = (cost.high - Math.floor(slack / scale)) * this.#unit + this.#constant;
    return isUnfinished && slack >= 0 ? "unfinished" : inequality;
  }

  /** Tells whether the bounds have only closed in on the relaxed solution. */
  #readBounds(): boolean {
    const { engine, slots } = this.programme;
    const { lower, upper, values } = this.simplex;
    const { mem } = engine;
    let isKept = true;
    for (let j = 0; j < slots.length; j++) {
      const low = mem[slots[j]];
      const high = 0 - mem[slots[j] + Slot.Length];
      if (low === lower[j] && high === upper[j]) continue;
      isKept &&=
        low >= lower[j] && high <= upper[j] && Math.max(low - values[j], values[j] - high) < LEAST_VIOLATION;
      lower[j] = low;
      upper[j] = high;
    }
    engine.spend(4 * slots.length);
    return isKept;
  }

  /** Each variable's value in the relaxed solution, or NaN if the relaxation does not know the variable. */
  solution(): Float64Array {
    const { engine, forms, encodings } = this.programme;
    const { values } = this.simplex;
    const solution = new Float64Array(engine.variables.length).fill(Number.NaN);
    for (const [variable, encoding] of encodings)
      solution[variable] = encoding.reduce((mean, [value, form]) => mean + value * evaluate(form, values), 0);
    for (const [variable, form] of forms)
      if (!encodings.has(variable)) solution[variable] = evaluate(form, values);
    engine.spend(64 * values.length + solution.length);
    return solution;
  }

  /** Moves the programme's new rows to the pool, and returns them. */
  #collect(isCut: boolean): PooledRow[] {
    const { rows, lower, upper } = this.programme;
    return rows.splice(0).map(({ columns, coefficients, low, high }: Row) => {
      let magnitude = Math.max(-low, high);
      let length = 0;
      for (const [k, j] of columns.entries()) {
        magnitude += Math.abs(coefficients[k]) * Math.max(-lower[j], upper[j], 1);
        length += coefficients[k] ** 2;
      }
      const row = {
        columns,
        coefficients,
        low,
        high,
        magnitude,
        length: Math.sqrt(length),
        isCut,
        isActive: false,
        usedAt: this.#solves,
        violation: 0,
      };
      this.#pool.push(row);
      return row;
    });
  }

  #violated(rows: readonly PooledRow[]): PooledRow[] {
    const { values } = this.simplex;
    return rows.filter((row) => {
      if (row.isActive) return false;
      const { columns, coefficients } = row;
      let total = 0;
      for (let k = 0; k < columns.length; k++) total += coefficients[k] * values[columns[k]];
      this.programme.work += 16 + 2 * columns.length;
      row.violation = Math.max(row.low - total, total - row.high) / row.length;
      return row.violation > LEAST_VIOLATION;
    });
  }

  /** Goes on with a round of the separators for a while, and returns their cuts. */
  #separate(): PooledRow[] {
    const { programme } = this;
    const { separators } = programme;
    for (
      const end = programme.work + SEPARATING_FUEL;
      programme.work < end && this.#nextSeparator < separators.length;
    )
      separators[this.#nextSeparator++](this.simplex.values);
    if (this.#nextSeparator === separators.length) {
      this.#nextSeparator = 0;
      this.rounds--;
    }
    return this.#collect(true);
  }

  /** Swaps idle rows for violated ones, and tells whether there were any of those or a round is unfinished. */
  #tighten(): boolean {
    const { simplex } = this;
    const now = ++this.#solves;
    let violated = this.#violated(this.#pool);
    const separates = violated.length === 0 && this.rounds > 0;
    if (separates) violated = this.#violated(this.#separate());
    const isCrowded = simplex.rows.length === simplex.capacity && !simplex.rows.includes(undefined);
    for (const [i, row] of (simplex.rows as (PooledRow | undefined)[]).entries()) {
      if (!row) continue;
      if (!simplex.isSlack(i)) row.usedAt = now;
      else if (now - row.usedAt > (isCrowded && violated.length > 0 ? 2 : IDLE_SOLVES)) {
        simplex.drop(i);
        row.isActive = false;
      }
    }
    if (now % IDLE_SOLVES === 0)
      this.#pool = this.#pool.filter(({ isCut, usedAt }) => !isCut || now - usedAt < FORGOTTEN_SOLVES);
    violated.sort((a, b) => b.violation - a.violation);
    for (const row of violated.slice(0, 64 + simplex.rows.length / 2)) {
      row.isActive = simplex.add(row) >= 0;
      row.usedAt = now;
    }
    return violated[0]?.isActive ?? (separates && this.#nextSeparator > 0);
  }
}
