import type { Assignment } from "../check/assignment.ts";
import type { Labels, TermData, Value } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeTerms, encodeValues } from "../encode.ts";
import { listOf } from "../lists.ts";
import type { Term } from "../operand.ts";
import { demand, demandOneType } from "../validate.ts";
import type { Shape } from "./shape.ts";

/**
 * Where `values[i + 1]` occurs among the terms, `values[i]` occurs before its first occurrence. Values that are not
 * listed are free. The terms may be strings.
 */
export interface PrecedenceData extends Labels {
  readonly kind: "precedence";
  readonly terms: readonly TermData[];
  /** Distinct codes. With none, the constraint is true. */
  readonly values: readonly number[];
  /** Whether every one of the values must occur. */
  readonly covered: boolean;
}

/** The terms and rules of `precedence`. */
export const precedenceShape: Shape<PrecedenceData> = {
  terms: ({ terms }) => terms,
  validate({ terms, values }, variables) {
    demandOneType("precedence", terms, variables);
    demand(new Set(values).size === values.length, "precedence lists a value twice");
  },
};

/** The definition of `precedence`. */
export function precedenceHolds({ terms, values, covered }: PrecedenceData, at: Assignment): boolean {
  const listed = new Set(values);
  const appearances = [...new Set(at.values(terms))].map(Number).filter((value) => listed.has(value));
  return (
    appearances.every((value, i) => value === values[i]) && (!covered || appearances.length === values.length)
  );
}

/** Encodes `Model.precedence`. */
export function encodePrecedence(
  declared: Declarations,
  listed: readonly Term[],
  values: Iterable<Value>,
  covered?: boolean,
): PrecedenceData {
  const terms = encodeTerms(declared, listed);
  return {
    kind: "precedence",
    terms,
    values: encodeValues(declared, listOf(values), terms),
    covered: Boolean(covered),
  };
}
