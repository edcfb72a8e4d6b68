import { type Condition, demandFields } from "../arguments.ts";
import { type Assignment, total } from "../check/assignment.ts";
import type { ConditionData, Labels, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeCondition, encodeTerms } from "../encode.ts";
import type { IntegerTerm } from "../operand.ts";
import { operandOf } from "../terms.ts";
import { demandAsMany, demandIntegers, validateIntegerCondition } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** The sum of some terms, each times its coefficient, meets the condition. */
export interface TotalData {
  /** One for each term. */
  readonly coefficients: readonly TermData[];
  readonly condition: ConditionData;
}

/** Two sums over the same terms, which say how many of each item are taken. Any of the numbers may be negative. */
export interface KnapsackData extends Labels {
  readonly kind: "knapsack";
  readonly terms: readonly TermData[];
  readonly weight: TotalData;
  readonly profit: TotalData;
}

/** The terms that a total mentions. */
export function termsOfTotal({ coefficients, condition }: TotalData): TermData[] {
  return [...coefficients, ...operandOf(condition)];
}

/** The terms and rules of `knapsack`. */
export const knapsackShape: Shape<KnapsackData> = {
  terms: ({ terms, weight, profit }) => [...terms, ...termsOfTotal(weight), ...termsOfTotal(profit)],
  validate({ terms, weight, profit }, variables) {
    demandAsMany("knapsack", terms, "items", weight.coefficients, "weights");
    demandAsMany("knapsack", terms, "items", profit.coefficients, "profits");
    demandIntegers("knapsack", [...terms, ...weight.coefficients, ...profit.coefficients], variables);
    for (const { condition } of [weight, profit]) validateIntegerCondition("knapsack", condition, variables);
  },
};

/** The definition of `knapsack`. */
export function knapsackHolds({ terms, weight, profit }: KnapsackData, at: Assignment): boolean {
  return [weight, profit].every(({ coefficients, condition }) =>
    at.meets(total(at.products(terms, coefficients)), condition),
  );
}

/** What one of each item weighs and earns, and what the two totals must meet. */
export interface Knapsack {
  readonly weights: readonly IntegerTerm[];
  readonly weight: Condition;
  readonly profits: readonly IntegerTerm[];
  readonly profit: Condition;
}

/** Encodes coefficients, and the condition on the sum that they weigh. */
export function encodeTotal(
  declared: Declarations,
  coefficients: readonly IntegerTerm[],
  condition: Condition,
): TotalData {
  return {
    coefficients: encodeTerms(declared, coefficients),
    condition: encodeCondition(declared, condition),
  };
}

/** Encodes `Model.knapsack`. */
export function encodeKnapsack(
  declared: Declarations,
  terms: readonly IntegerTerm[],
  knapsack: Knapsack,
): KnapsackData {
  demandFields("the knapsack", knapsack, "weights", "weight", "profits", "profit");
  return {
    kind: "knapsack",
    terms: encodeTerms(declared, terms),
    weight: encodeTotal(declared, knapsack.weights, knapsack.weight),
    profit: encodeTotal(declared, knapsack.profits, knapsack.profit),
  };
}
