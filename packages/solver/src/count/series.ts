// Counts solutions by the value of one sum, as a generating function: one whose sum is k steps above the least weighs
// zᵏ. With z a great enough power of two, a polynomial is one bigint whose digits are its coefficients (Kronecker).

import { first, next, size } from "../engine/domain.ts";
import type { Engine } from "../engine/engine.ts";
import type { Linear } from "../engine/posted.ts";
import { isEnumerated, minimum, valueAt } from "../engine/values.ts";
import type { Term } from "../engine/view.ts";
import { gcd } from "../expressions/linear.ts";
import { greatestOf, leastOf, slackOf } from "./network.ts";

/** The greatest number that divides every difference of a variable's values; 0 if it is fixed. */
function strideOf(mem: Int32Array, x: number): number {
  if (!isEnumerated(mem, x)) return size(mem, x) > 1 ? 1 : 0;
  let stride = 0;
  for (let a = first(mem, x); a >= 0; a = next(mem, x, a + 1))
    stride = gcd(valueAt(mem, x, a) - minimum(mem, x), stride);
  return stride;
}

/** The weights that stand in for a linear constraint. */
export class Series {
  /** The highest power that matters. The rest are cut off. */
  readonly degree: number;
  /** The bits of a digit, to be set before any weighing. z - 1 must be more than the count without the constraint. */
  width = 0;
  readonly #engine: Engine;
  /** A variable's power is `step · (value - origin) / unit`. */
  readonly #terms = new Map<
    number,
    { readonly term: Term; readonly step: number; readonly origin: number }
  >();
  /** What the sum always moves by a multiple of, such as 10 for round prices. */
  readonly #unit: number;
  /** The lowest power that the constraint allows. If that is above `degree`, it allows all higher ones. */
  readonly #lowest: number;

  constructor(engine: Engine, linear: Linear) {
    const { mem, variables } = engine;
    const { rise, fall, span } = slackOf(engine, linear);
    const unit = linear.terms.reduce(
      (divisor, { variable, equals, coefficient }) =>
        gcd(coefficient * (equals === undefined ? strideOf(mem, variables[variable]) : 1), divisor),
      0,
    );
    // The sum can be measured from either end. Where only small values are forbidden, those are what is counted.
    const [up, down] = [
      [rise, fall, 1],
      [fall, rise, -1],
    ].map(([ahead, behind, sign]) => {
      const lowest = Math.ceil((span - behind) / unit);
      return { sign, lowest, degree: ahead < span ? Math.floor(ahead / unit) : lowest - 1 };
    });
    const { sign, lowest, degree } = up.degree <= down.degree ? up : down;
    this.#engine = engine;
    this.#unit = unit;
    this.#lowest = lowest;
    this.degree = degree;
    for (const term of linear.terms) {
      const step = sign * term.coefficient;
      this.#terms.set(term.variable, { term, step, origin: (step > 0 ? leastOf : greatestOf)(engine, term) });
    }
  }

  /** The power of z that those of the variables that are fixed contribute. */
  powerOf(among: Int32Array): number {
    const { mem, variables } = this.#engine;
    let power = 0;
    for (const variable of among) {
      const entry = this.#terms.get(variable);
      if (entry && size(mem, variables[variable]) === 1)
        power += entry.step * (leastOf(this.#engine, entry.term) - entry.origin);
    }
    return power / this.#unit;
  }

  /** Multiplies by a power of z. */
  raise(polynomial: bigint, power: number): bigint {
    if (power > this.degree) return 0n;
    return BigInt.asUintN((this.degree - power + 1) * this.width, polynomial) << BigInt(power * this.width);
  }

  multiply(a: bigint, b: bigint): bigint {
    this.#engine.spend(this.degree * this.width);
    return BigInt.asUintN((this.degree + 1) * this.width, a * b);
  }

  /** How many of `all` the solutions satisfy the constraint, given their polynomial. */
  satisfying(polynomial: bigint, all: bigint): bigint {
    // Modulo z - 1, a number is the sum of its digits.
    const nines = (1n << BigInt(this.width)) - 1n;
    if (this.#lowest > this.degree) return all - (polynomial % nines);
    return (polynomial >> BigInt(this.#lowest * this.width)) % nines;
  }
}
