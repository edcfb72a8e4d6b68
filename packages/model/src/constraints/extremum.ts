import type { Condition } from "../arguments.ts";
import { type Assignment, ranked } from "../check/assignment.ts";
import { apply } from "../check/evaluate.ts";
import type { ConditionData, Labels, Rank, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeCondition, encodeTerms } from "../encode.ts";
import type { IntegerTerm } from "../operand.ts";
import { operandOf } from "../terms.ts";
import { demandIntegers, demandOneOf, demandStart, RANKS, validateIntegerCondition } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** The least or greatest value of the terms meets the condition. False of no terms. */
export interface ExtremumData extends Labels {
  readonly kind: "minimum" | "maximum";
  readonly terms: readonly TermData[];
  readonly condition: ConditionData;
}

/**
 * The index of a least or greatest term meets the condition: among ties the first, the last, or any one. False of
 * no terms.
 */
export interface ExtremumArgData extends Labels {
  readonly kind: "minimumArg" | "maximumArg";
  readonly terms: readonly TermData[];
  /** The index of the first term. */
  readonly start: number;
  readonly rank: Rank;
  readonly condition: ConditionData;
}

/** The terms and rules of `extremum`. */
export const extremumShape: Shape<ExtremumData | ExtremumArgData> = {
  terms: ({ terms, condition }) => [...terms, ...operandOf(condition)],
  validate(constraint, variables) {
    const { kind, terms, condition } = constraint;
    demandIntegers(kind, terms, variables);
    validateIntegerCondition(kind, condition, variables);
    if (!("rank" in constraint)) return;
    demandOneOf(constraint.rank, RANKS);
    demandStart(constraint.start);
  },
};

/** The definition of `extremum`. */
export function extremumHolds({ kind, terms, condition }: ExtremumData, at: Assignment): boolean {
  if (terms.length === 0) return false;
  return at.meets(apply(kind === "minimum" ? "min" : "max", at.values(terms)) as bigint, condition);
}

/** The definition of `extremumArg`. */
export function extremumArgHolds(
  { kind, terms, start, rank, condition }: ExtremumArgData,
  at: Assignment,
): boolean {
  if (terms.length === 0) return false;
  const values = at.values(terms);
  const extreme = apply(kind === "minimumArg" ? "min" : "max", values);
  const ties = values.flatMap((value, i) => (value === extreme ? [start + i] : []));
  return ranked(ties, rank).some((index) => at.meets(index, condition));
}

/** Encodes `Model.minimum` and `Model.maximum`. */
export function encodeExtremum(
  declared: Declarations,
  kind: ExtremumData["kind"],
  terms: readonly IntegerTerm[],
  condition: Condition,
): ExtremumData {
  return { kind, terms: encodeTerms(declared, terms), condition: encodeCondition(declared, condition) };
}

/** Which position of a list is meant. */
export interface PositionOptions {
  /** The index of the first item; 0 by default. */
  readonly startIndex?: number;
  /** Which of several positions that qualify; `"any"` by default. */
  readonly rank?: Rank;
}

/** Encodes `Model.minimumArg` and `Model.maximumArg`. */
export function encodeExtremumArg(
  declared: Declarations,
  kind: ExtremumArgData["kind"],
  terms: readonly IntegerTerm[],
  condition: Condition,
  options?: PositionOptions,
): ExtremumArgData {
  return {
    kind,
    terms: encodeTerms(declared, terms),
    start: options?.startIndex ?? 0,
    rank: options?.rank ?? "any",
    condition: encodeCondition(declared, condition),
  };
}
