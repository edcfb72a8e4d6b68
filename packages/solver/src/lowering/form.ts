// Chooses between a table and clauses for a predicate that is small enough for either.

import { isPredicate, isUnary, type Node, newWalk } from "../expressions/graph.ts";
import { isInequality, sidesOf, subjectOf } from "../expressions/logic.ts";

/** Bounds reasoning loses little on inequalities, so past this size their table adds little but memory. */
export const MAX_INEQUALITY_TUPLES = 1024;

/** Whether clauses join its operands. */
function isConnective(node: Node): boolean {
  if (isUnary(node)) return false;
  return node.operator === "or" || node.operator === "not" || (node.operator === "in" && !!sidesOf(node));
}

/** Whether one sum says it. A sum reads a test of one variable as it does a variable. */
function isLinearInequality(predicate: Node, keepsTables: boolean): boolean {
  const subject = subjectOf(predicate);
  if (subject?.operator !== "sum" || !isInequality(predicate)) return false;
  return (subject.operands as Node[]).every(
    (part) => part.operator === "variable" || (!keepsTables && isPredicate(part) && isUnary(part)),
  );
}

/** How often the predicates that connectives join mention a variable; infinite unless each is unary or linear. */
function mentionsOf(node: Node, walk: number): number {
  if (isUnary(node)) return 1;
  if (!isConnective(node))
    return isLinearInequality(node, false) ? (node.scope as number[]).length : Infinity;
  // The variables of a shared part have been mentioned already, which is all that matters.
  if (node.walk === walk) return 1;
  node.walk = walk;
  const parts = (node.operator === "in" ? (node.operands[0] as Node) : node).operands as Node[];
  let mentions = 0;
  for (let i = 0; i < parts.length && mentions < Infinity; i++) mentions += mentionsOf(parts[i], walk);
  return mentions;
}

/**
 * Clauses and sums are as strong as a table when no variable is mentioned twice, and they explain themselves better.
 * With `keepsTables`, only a large inequality is left to them.
 */
export function suitsTable(predicate: Node, tupleCount: number, keepsTables: boolean): boolean {
  const isSmall = tupleCount <= MAX_INEQUALITY_TUPLES;
  if (keepsTables) return isSmall || !isLinearInequality(predicate, true);
  const mentions = mentionsOf(predicate, newWalk());
  return mentions === Infinity || (isSmall && mentions > (predicate.scope as number[]).length);
}
