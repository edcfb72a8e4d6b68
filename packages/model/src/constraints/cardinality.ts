import { type ByValue, entriesOf, keysBeside } from "../arguments.ts";
import type { Assignment } from "../check/assignment.ts";
import type { Labels, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeTerm, encodeTerms } from "../encode.ts";
import type { IntegerTerm, Term } from "../operand.ts";
import { Range } from "../range.ts";
import { demandAsMany, demandIntegers, demandOneType } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** A number of occurrences: exactly a term's value, or from `min` to `max`, which is impossible if `min > max`. */
export type OccursData = { readonly exactly: TermData } | { readonly min: number; readonly max: number };

/**
 * The number of terms that equal `values[i]` is `occurs[i]`. Values need not differ: each is counted by itself.
 * Terms and values may be strings.
 */
export interface CardinalityData extends Labels {
  readonly kind: "cardinality";
  readonly terms: readonly TermData[];
  readonly values: readonly TermData[];
  readonly occurs: readonly OccursData[];
  /** Whether every term must equal one of the values. */
  readonly closed: boolean;
}

/** The terms and rules of `cardinality`. */
export const cardinalityShape: Shape<CardinalityData> = {
  terms: ({ terms, values, occurs }) => [
    ...terms,
    ...values,
    ...occurs.flatMap((times) => ("exactly" in times ? [times.exactly] : [])),
  ],
  validate({ terms, values, occurs }, variables) {
    demandOneType("cardinality", [...terms, ...values], variables);
    demandAsMany("cardinality", values, "values", occurs, "numbers of occurrences");
    const numbers = occurs.flatMap((times) =>
      "exactly" in times ? [times.exactly] : [times.min, times.max],
    );
    demandIntegers("a number of occurrences", numbers, variables);
  },
};

/** The definition of `cardinality`. */
export function cardinalityHolds(
  { terms, values, occurs, closed }: CardinalityData,
  at: Assignment,
): boolean {
  const listed = at.values(values);
  const counts = new Map(listed.map((value) => [value, 0]));
  for (const value of at.values(terms)) {
    const count = counts.get(value);
    if (count !== undefined) counts.set(value, count + 1);
    else if (closed) return false;
  }
  return occurs.every((times, i) => {
    const count = counts.get(listed[i]) as number;
    return "exactly" in times
      ? BigInt(count) === at.value(times.exactly)
      : times.min <= count && count <= times.max;
  });
}

/** Encodes `Model.cardinality`. */
export function encodeCardinality(
  declared: Declarations,
  listed: readonly Term[],
  counts: ByValue<Term, IntegerTerm | Range>,
  closed?: boolean,
): CardinalityData {
  const terms = encodeTerms(declared, listed);
  const entries = entriesOf(counts, keysBeside(terms, declared.variables));
  const values = entries.map(([value]) => encodeTerm(declared, value));
  const occurs = entries.map(([, times]) =>
    times instanceof Range ? { min: times.min, max: times.max } : { exactly: encodeTerm(declared, times) },
  );
  return { kind: "cardinality", terms, values, occurs, closed: Boolean(closed) };
}
