// Adds up the rows of a matrix of sums, and cancels their terms against its columns: the shifts that are needed against
// those that are allowed, or the capacities of the bins against the items. What is left is an implied sum, whose slack
// also limits the slack of every row that went into it. The multipliers are one pass of coordinate ascent on the
// Lagrangian dual (Erlenkotter 1978).

import { groupBy } from "../group-by.ts";
import type { Problem } from "../problem/problem.ts";
import { Flag } from "../problem/rows.ts";
import { Side } from "../problem/variables.ts";
import { Inequalities, type Inequality } from "./inequalities.ts";
import { implySum, MAX_MAGNITUDE, type Presolving } from "./pass.ts";

/** Each family costs a sweep over all the rows. There are at most this many of each sign. */
const MAX_FAMILIES = 3;
/** A total is worth posting if it has at most this many terms for each sum of its family, such as a load or a count. */
const TERMS_PER_ROW = 1;

/** Sets of rows of one sign that have no term of that sign in common. They may share others, such as a makespan. */
function familiesOf(rows: readonly Inequality[], sideCount: number): Inequality[][] {
  const families: Inequality[][] = Array.from({ length: 2 * MAX_FAMILIES }, () => []);
  const takenBy = new Uint8Array(sideCount);
  for (const row of rows) {
    const { sides, flip, votes } = row;
    const sign = votes < 0 ? Side.Negated : 0;
    let taken = 0;
    for (let i = 0; i < sides.length; i++)
      if (((sides[i] ^ flip) & Side.Negated) === sign) taken |= takenBy[sides[i] ^ flip];
    let family = sign;
    while (taken & (1 << family)) family += 2;
    if (votes === 0 || !families[family]?.push(row)) continue;
    for (let i = 0; i < sides.length; i++) takenBy[sides[i] ^ flip] |= 1 << family;
  }
  return families.filter(({ length }) => length > 1);
}

/** Rows times their multipliers, added up. */
class Total {
  readonly #leasts: Float64Array;
  /** By side. That of a side is minus that of its opposite. */
  readonly #coefficients: Float64Array;
  readonly #multipliers = new Map<Inequality, number>();
  /** Joins the bases that share a row, so that the slack of one part does not hide the lack of it in another. 0 is none. */
  readonly #leaders: Int32Array;
  #magnitude = 0;

  constructor(leasts: Float64Array) {
    this.#leasts = leasts;
    this.#coefficients = new Float64Array(leasts.length);
    this.#leaders = new Int32Array(leasts.length);
  }

  add(row: Inequality, multiplier: number): void {
    const { sides, amounts, flip, magnitude } = row;
    if (this.#magnitude + multiplier * magnitude > MAX_MAGNITUDE) return;
    this.#magnitude += multiplier * magnitude;
    this.#multipliers.set(row, multiplier);
    const leader = this.#leaderOf(sides[0]);
    for (let i = 0; i < sides.length; i++) {
      const side = sides[i] ^ flip;
      const coefficient = this.#coefficients[side] + multiplier * (amounts ? amounts[i] : 1);
      this.#coefficients[side] = coefficient;
      this.#coefficients[side ^ Side.Negated] = -coefficient;
      const own = this.#leaderOf(side);
      if (own !== leader) this.#leaders[own] = leader;
    }
  }

  /** Adds as many copies of a row as it takes to cancel a term, if that leaves less slack. */
  cancel(row: Inequality): void {
    const { sides, amounts, flip } = row;
    const coefficients = this.#coefficients;
    let multiplier = Infinity;
    for (let i = 0; i < sides.length; i++) {
      const opposed = coefficients[sides[i] ^ flip ^ Side.Negated];
      if (opposed > 0) multiplier = Math.min(multiplier, Math.floor(opposed / (amounts ? amounts[i] : 1)));
    }
    if (multiplier === Infinity || multiplier === 0) return;
    let rise = 0;
    for (let i = 0; i < sides.length; i++)
      rise +=
        this.#leastOf(sides[i] ^ flip, multiplier * (amounts ? amounts[i] : 1)) -
        this.#leastOf(sides[i] ^ flip, 0);
    if (rise > multiplier * row.high) this.add(row, multiplier);
  }

  /** `family` has the sides of the rows that it began with. */
  post(problem: Problem, family: ReadonlySet<object>): void {
    const isListed = new Uint8Array(this.#leasts.length);
    for (const part of groupBy(this.#multipliers.keys(), ({ sides }) => this.#leaderOf(sides[0])).values()) {
      const size = part.filter(({ sides }) => family.has(sides)).length;
      if (size < 2) continue;
      const left: number[] = [];
      let high = 0;
      let least = 0;
      for (const row of part) {
        high += (this.#multipliers.get(row) as number) * row.high;
        for (let i = 0; i < row.sides.length; i++) {
          const side = row.sides[i] & ~Side.Negated;
          if (isListed[side] || this.#coefficients[side] === 0) continue;
          isListed[side] = 1;
          least += this.#leastOf(side, 0);
          left.push(side);
        }
      }
      problem.isContradictory ||= high < least;
      if (
        left.filter((side) => this.#leasts[side] + this.#leasts[side ^ Side.Negated] < 0).length <=
        TERMS_PER_ROW * size
      ) {
        const terms = left.map((side) => problem.termAt(side, this.#coefficients[side]));
        implySum(problem, { terms, constant: 0 }, -Infinity, high);
      }
      for (const row of part)
        row.room = Math.min(row.room, Math.floor((high - least) / (this.#multipliers.get(row) as number)));
    }
  }

  /** The least value of a side's term, with an addition to its coefficient. */
  #leastOf(side: number, addition: number): number {
    const coefficient = this.#coefficients[side] + addition;
    return coefficient < 0
      ? -coefficient * this.#leasts[side ^ Side.Negated]
      : coefficient * this.#leasts[side];
  }

  #leaderOf(side: number): number {
    const leaders = this.#leaders;
    let at = side | Side.Negated;
    while (leaders[at] !== 0) at = leaders[at] = leaders[leaders[at]] || leaders[at];
    return at;
  }
}

export function* addTotals({ problem }: Presolving): Generator<void> {
  const { sums } = problem;
  const inequalities = new Inequalities(problem);
  const rows: Inequality[] = [];
  // A precedence is in no family, so the precedences are read only once there is one.
  const isPrecedence = (id: number): boolean =>
    sums.endOf(id) === sums.starts[id] + 2 &&
    ((sums.sides[sums.starts[id]] ^ sums.sides[sums.starts[id] + 1]) & Side.Negated) !== 0;
  const ids = groupBy(sums.without(Flag.Conditional | Flag.Implied), isPrecedence);
  for (const id of ids.get(false) ?? []) inequalities.addSum(rows, id);
  yield* inequalities.addExclusions(rows);
  const tightestFirst = (a: Inequality, b: Inequality): number => b.tightness - a.tightness;
  const families = familiesOf(rows.sort(tightestFirst), problem.sideCount);
  if (families.length === 0) return;
  yield;
  for (const id of ids.get(true) ?? []) inequalities.addSum(rows, id);
  inequalities.addClauses(rows);
  const values: Inequality[] = [];
  inequalities.addValues(values);
  const all = values.concat(rows.sort(tightestFirst));
  const rooms = all.map(({ room }) => room);
  for (const family of families) {
    yield;
    const total = new Total(inequalities.leasts);
    const sources = new Set(family.map(({ sides }) => sides));
    for (const row of family) total.add(row, 1);
    for (const row of all) if (!sources.has(row.sides)) total.cancel(row);
    total.post(problem, sources);
  }
  for (let i = 0; i < all.length; i++) {
    const { sides, amounts, flip, high, room } = all[i];
    if (room >= rooms[i]) continue;
    const terms = Array.from(sides, (side, k) => problem.termAt(side ^ flip, amounts ? amounts[k] : 1));
    yield implySum(problem, { terms, constant: 0 }, high - room, Infinity);
  }
}
