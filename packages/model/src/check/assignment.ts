import type { ConditionData, Rank, TermData, Value, VariableTerm } from "../data.ts";
import { type Declared, decode } from "../declarations.ts";
import { type Ranges, rangesInclude } from "../ranges.ts";
import type { TermFold } from "../terms.ts";
import { compares, evaluatorOf } from "./evaluate.ts";

/** Whether a set has a value. */
export function within(set: Ranges, value: number | bigint): boolean {
  // Rounding cannot carry a value across the end of a range, since the ends are safe integers.
  return rangesInclude(set, Number(value));
}

/** The sum of some values. */
export function total(values: readonly bigint[]): bigint {
  return values.reduce((sum, value) => sum + value, 0n);
}

/** Adds to the total that is kept under a key. */
export function addTo(totals: Map<bigint, bigint>, key: bigint, amount: bigint): void {
  totals.set(key, (totals.get(key) ?? 0n) + amount);
}

/** Those of some ascending positions that a rank admits. */
export function ranked(positions: readonly number[], rank: Rank): readonly number[] {
  return rank === "any" ? positions : rank === "first" ? positions.slice(0, 1) : positions.slice(-1);
}

/** One code for each variable, through which a constraint's definition reads its terms. */
export class Assignment {
  readonly #data: Declared;
  readonly #codes: ArrayLike<number>;
  readonly #evaluator: TermFold<bigint | undefined>;

  constructor(data: Declared, codes: ArrayLike<number>) {
    this.#data = data;
    this.#codes = codes;
    this.#evaluator = evaluatorOf(codes);
  }

  /** Whether no part of any term divides by zero. The other methods take only such terms. */
  defines(terms: readonly TermData[]): boolean {
    return terms.every(
      (term) => typeof term === "number" || !("operands" in term) || this.#evaluator.of(term) !== undefined,
    );
  }

  value(term: TermData): bigint {
    return this.#evaluator.of(term) as bigint;
  }

  values(terms: readonly TermData[]): bigint[] {
    return terms.map((term) => this.value(term));
  }

  /** The values that the terms take, without the codes in `except`. */
  distinctValues(terms: readonly TermData[], except: readonly number[]): Set<bigint> {
    const values = new Set(this.values(terms));
    for (const code of except) values.delete(BigInt(code));
    return values;
  }

  /** Each term times its coefficient. */
  products(terms: readonly TermData[], coefficients: readonly TermData[]): bigint[] {
    return terms.map((term, i) => this.value(term) * this.value(coefficients[i]));
  }

  /** A variable's value as the user knows it. */
  decoded({ variable }: VariableTerm): Value {
    return decode(this.#data, variable, this.#codes[variable]);
  }

  meets(subject: bigint | number, condition: ConditionData): boolean {
    if ("set" in condition) return within(condition.set, subject) === (condition.operator === "in");
    return compares(BigInt(subject), condition.operator, this.value(condition.operand));
  }
}
