// Chooses between a table and clauses for a predicate that is small enough for either.

import { variablesIn } from "@arcwise/model";
import {
  type Core,
  isConnective,
  isOperation,
  isPredicate,
  isVariable,
  type Operation,
  operation,
  truthOf,
} from "../expressions/core.ts";
import { linearOf } from "../expressions/linear.ts";
import type { Problem } from "./problem.ts";
import type { Shape } from "./tabulator.ts";

/** Bounds reasoning loses little on inequalities, so past this size their table adds little but memory. */
const MAX_INEQUALITY_TUPLES = 1024;

export function isUnary(term: Core): boolean {
  return variablesIn([term]).length <= 1;
}

export function isInequality({ operator }: Operation): boolean {
  return operator === "le" || operator === "lt";
}

/** Whether it is a predicate or a 0/1 variable. */
export function isBoolean(problem: Problem, term: Core): boolean {
  if (!isVariable(term)) return isPredicate(term);
  return problem.min(term.variable) === 0 && problem.max(term.variable) === 1;
}

/** Whether it is `a = b` or `a ≠ b` between such terms. */
export function isEquivalence(problem: Problem, { operator, operands }: Operation): boolean {
  return (operator === "eq" || operator === "ne") && operands.every((term) => isBoolean(problem, term));
}

/** The parts that connectives join, if each is on one variable or is a linear inequality. */
function leavesOf(problem: Problem, term: Core, keepsTables: boolean): Core[] | undefined {
  const predicate = truthOf(term);
  if (isUnary(predicate)) return [predicate];
  if (isConnective(predicate) || isEquivalence(problem, predicate)) {
    const [a, b] = predicate.operands.map((operand) => leavesOf(problem, operand, keepsTables));
    return a && b && [...a, ...b];
  }
  // A sum reads a test of one variable as it does a variable.
  const isRead = (part: Core): boolean =>
    !isOperation(part) || (!keepsTables && isPredicate(part) && isUnary(part));
  const isLinear =
    isInequality(predicate) && linearOf(operation("sub", ...predicate.operands)).terms.every(isRead);
  return isLinear ? [predicate] : undefined;
}

/**
 * Clauses and sums are as strong as a table when no variable is in two leaves, and they explain themselves better.
 * With `keepsTables`, only a large inequality is left to them.
 */
export function suitsTable(
  problem: Problem,
  { term, scope, tupleCount }: Shape,
  keepsTables: boolean,
): boolean {
  const leaves =
    keepsTables && !isInequality(truthOf(term)) ? undefined : leavesOf(problem, term, keepsTables);
  if (!leaves) return true;
  if (tupleCount > MAX_INEQUALITY_TUPLES) return false;
  return (
    keepsTables ||
    leaves.reduce((count: number, leaf) => count + variablesIn([leaf]).length, 0) > scope.length
  );
}
