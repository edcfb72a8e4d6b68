// Builders of terms, which fold what is plain to see.

import {
  complementRanges,
  intersectRanges,
  type Operator,
  type OperatorTerm,
  pairsOf,
  type Ranges,
  type TermData,
  type VariableTerm,
} from "@arcwise/model";
import type { Linear } from "../program.ts";

export function apply(operator: Operator, ...operands: TermData[]): OperatorTerm {
  return { operator, operands };
}

export function isApplication(term: TermData, operator: Operator): term is OperatorTerm {
  return typeof term === "object" && "operator" in term && term.operator === operator;
}

export function isVariable(term: TermData): term is VariableTerm {
  return typeof term === "object" && "variable" in term;
}

/** The negation of a term that is 0 or 1. */
export function not(term: TermData): TermData {
  if (typeof term === "number") return 1 - term;
  return isApplication(term, "not") ? term.operands[0] : apply("not", term);
}

/** A term as a base plus a constant. */
export function splitOffset(term: TermData): [base: TermData, offset: number] {
  const [base, offset] = isApplication(term, "add") && term.operands.length === 2 ? term.operands : [];
  return base !== undefined && typeof offset === "number" ? [base, offset] : [term, 0];
}

export function plus(term: TermData, constant: number): TermData {
  const [base, offset] = splitOffset(term);
  if (!Number.isSafeInteger(offset + constant)) return apply("add", term, constant);
  return offset + constant === 0 ? base : apply("add", base, offset + constant);
}

export function sumOf(terms: readonly TermData[], coefficients: readonly number[]): TermData {
  const operands = terms.map((term, i) =>
    coefficients[i] === 1 ? term : apply("mul", coefficients[i], term),
  );
  return operands.length < 2 ? (operands[0] ?? 0) : { operator: "add", operands };
}

/** A linear relation as a predicate. Terms with a negative coefficient go to the right, as people write them. */
export function comparisonOf(
  { coefficients, operator, constant }: Linear,
  terms: readonly TermData[],
  comparison: Operator = operator,
): TermData {
  const side = (sign: number): TermData =>
    sumOf(
      terms.filter((_, i) => sign * coefficients[i] > 0),
      coefficients.filter((factor) => sign * factor > 0).map(Math.abs),
    );
  const right = side(-1);
  return apply(comparison, side(1), right === 0 ? constant : plus(right, constant));
}

/** Whether a term is in a set, given that it is in its domain. */
export function membershipOf(term: TermData, domain: Ranges, set: Ranges): TermData {
  if (typeof term === "number") return Number(intersectRanges([term, term], set).length > 0);
  const inside = intersectRanges(domain, set);
  const outside = intersectRanges(domain, complementRanges(set));
  if (inside.length === 0 || outside.length === 0) return Number(inside.length > 0);
  if (domain[0] === 0 && domain.at(-1) === 1) return inside[0] === 1 ? term : not(term);
  const rest = complementRanges(set);
  if (rest.length === 2 && rest[0] === rest[1]) return apply("ne", term, rest[0]);
  const parts = pairsOf(set).map(([low, high]): TermData => {
    if (low === high) return apply("eq", term, low);
    const [above, below] = [apply("ge", term, low), apply("le", term, high)];
    return low === -Infinity ? below : high === Infinity ? above : apply("and", above, below);
  });
  return parts.length === 1 ? parts[0] : { operator: "or", operands: parts };
}
