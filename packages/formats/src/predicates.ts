// Small expressions, for the forms that a file and a model state differently.

import type { Operator, TermData, VariableData } from "@arcwise/model";

/** An operator on its operands. */
export function applying(operator: Operator, ...operands: readonly TermData[]): TermData {
  return { operator, operands };
}

/** All of the terms, which may be none. */
export function conjunction(operands: readonly TermData[]): TermData {
  return operands.length > 1 ? { operator: "and", operands } : (operands[0] ?? 1);
}

/** Any of the terms, which may be none. */
export function disjunction(operands: readonly TermData[]): TermData {
  return operands.length > 1 ? { operator: "or", operands } : (operands[0] ?? 0);
}

const PREDICATES: ReadonlySet<Operator> = new Set([
  "lt",
  "le",
  "ge",
  "gt",
  "eq",
  "ne",
  "not",
  "and",
  "or",
  "xor",
  "iff",
  "imp",
  "in",
  "notin",
]);

/** Whether a term can only be 0 or 1. */
export function isBoolean(term: TermData, variables: readonly VariableData[]): boolean {
  if (typeof term === "number") return term === 0 || term === 1;
  if (!("variable" in term)) return "operator" in term && PREDICATES.has(term.operator);
  const { domain, symbolic } = variables[term.variable];
  return !symbolic && domain.every((end) => end === 0 || end === 1);
}

/** 1 where the term is not 0, and otherwise 0. */
export function truthOf(term: TermData, variables: readonly VariableData[]): TermData {
  return isBoolean(term, variables) ? term : applying("ne", term, 0);
}
