import type { Condition } from "../arguments.ts";
import { type Assignment, total } from "../check/assignment.ts";
import type { ConditionData, Labels, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeCondition, encodeWeighted } from "../encode.ts";
import type { IntegerTerm } from "../operand.ts";
import { operandOf } from "../terms.ts";
import { validateIntegerCondition, validateWeighted } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** The sum of each term times its coefficient meets the condition. The sum of no terms is 0. */
export interface SumData extends Labels {
  readonly kind: "sum";
  readonly terms: readonly TermData[];
  /** One for each term. */
  readonly coefficients: readonly TermData[];
  readonly condition: ConditionData;
}

/** The terms and rules of `sum`. */
export const sumShape: Shape<SumData> = {
  terms: ({ terms, coefficients, condition }) => [...terms, ...coefficients, ...operandOf(condition)],
  validate(sum, variables) {
    validateWeighted("sum", sum, variables);
    validateIntegerCondition("sum", sum.condition, variables);
  },
};

/** The definition of `sum`. */
export function sumHolds({ terms, coefficients, condition }: SumData, at: Assignment): boolean {
  return at.meets(total(at.products(terms, coefficients)), condition);
}

/** Encodes `Model.sum`. */
export function encodeSum(
  declared: Declarations,
  terms: readonly IntegerTerm[],
  condition: Condition,
  coefficients?: readonly IntegerTerm[],
): SumData {
  return {
    kind: "sum",
    ...encodeWeighted(declared, terms, coefficients),
    condition: encodeCondition(declared, condition),
  };
}
