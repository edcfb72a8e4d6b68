import type { ConditionData, Operator, TermData } from "./data.ts";

/** The least and greatest number of operands of each operator. */
export const OPERAND_COUNTS: Readonly<Record<Operator, readonly [number, number]>> = {
  neg: [1, 1],
  abs: [1, 1],
  sqr: [1, 1],
  not: [1, 1],
  sub: [2, 2],
  div: [2, 2],
  mod: [2, 2],
  pow: [2, 2],
  dist: [2, 2],
  imp: [2, 2],
  lt: [2, 2],
  le: [2, 2],
  ge: [2, 2],
  gt: [2, 2],
  if: [3, 3],
  eq: [2, Infinity],
  ne: [2, Infinity],
  iff: [2, Infinity],
  add: [1, Infinity],
  mul: [1, Infinity],
  min: [1, Infinity],
  max: [1, Infinity],
  and: [1, Infinity],
  or: [1, Infinity],
  xor: [1, Infinity],
  in: [1, Infinity],
  notin: [1, Infinity],
};

export function isOperator(name: string): name is Operator {
  return Object.hasOwn(OPERAND_COUNTS, name);
}

/** The term that a condition compares with, if it has one. */
export function operandOf(condition: ConditionData): TermData[] {
  return "operand" in condition ? [condition.operand] : [];
}

/** A term that may be absent, as a list. */
export function optional(term: TermData | undefined): TermData[] {
  return term === undefined ? [] : [term];
}

/** The distinct variables in the terms, in order of first appearance. */
export function variablesIn(terms: readonly TermData[]): number[] {
  const found = new Set<number>();
  const visit = (term: TermData): void => {
    if (typeof term === "number") return;
    if ("variable" in term) found.add(term.variable);
    else if ("operands" in term) term.operands.forEach(visit);
  };
  terms.forEach(visit);
  return [...found];
}

/** Whether the term's form alone shows that it never divides by zero. */
export function isAlwaysDefined(term: TermData): boolean {
  if (typeof term === "number" || !("operator" in term)) return true;
  const { operator, operands } = term;
  const [, second] = operands;
  if ((operator === "div" || operator === "mod") && (typeof second !== "number" || second === 0))
    return false;
  if (operator === "pow" && (typeof second !== "number" || second < 0)) return false;
  return operands.every(isAlwaysDefined);
}
