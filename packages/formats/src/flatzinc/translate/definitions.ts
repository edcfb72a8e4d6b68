// Flattening gives a variable to every subexpression. This chooses those that are better off as expressions again.

import type { Linear, Program, Statement } from "../program.ts";
import { isBoolean, resolve, type Scalar, type Unknown } from "../unknown.ts";
import { Need, type Uses } from "./uses.ts";

/** A test of one variable is spelt out at each use, so its set must be short. */
const MAX_SET_ENDS = 16;

/** Whether it is `a ≠ b` or `a + b = 1`, between two Booleans. */
export function isNegation({ coefficients: [p, q], operands, operator, constant }: Linear): boolean {
  const isOpposed =
    operator === "ne" ? p === -q && constant === 0 : operator === "eq" && p === q && constant === p;
  return operands.length === 2 && isOpposed && p !== 0 && operands.every(isBoolean);
}

function isBounded(scalar: Scalar): boolean {
  const root = resolve(scalar);
  return typeof root === "number" || Number.isSafeInteger(root.max - root.min);
}

/**
 * A Boolean that only implies its test can be the test itself, if no constraint minds its being true. Any solution
 * stays one when such Booleans are made true wherever their tests hold.
 */
function foldsTest({ relation, isReified }: Statement, { index }: Unknown, uses: Uses): boolean {
  const needs = uses.needs[index];
  if (needs & Need.Variable) return false;
  if (!isReified && (needs & Need.Falsity || uses.asControl[index] > 1)) return false;
  if (relation.kind === "member") return relation.set.length <= MAX_SET_ENDS;
  // In its one clause, the solver can tell "before or after", and may need no Boolean for the inequality.
  const isInOneClause = uses.asOperand[index] === 1 && uses.asControl[index] === 1 && !(needs & Need.Atom);
  return isInOneClause && relation.kind === "linear" && relation.operator === "le";
}

function foldsValue({ relation, wantsDomain }: Statement, unknown: Unknown, uses: Uses): boolean {
  const needs = uses.needs[unknown.index];
  const operands = relation.operands.map(resolve);
  const place = operands.indexOf(unknown);
  if (place < 0 || operands.includes(unknown, place + 1)) return false;
  // An expression is exact to 53 bits, and a variable only to 32.
  const isTooWide = unknown.isWide && !(needs & Need.Narrow) && operands.every(isBounded);
  if (relation.kind === "arithmetic")
    return isTooWide && place === 0 && !["div", "mod", "pow"].includes(relation.operator);
  if (relation.kind !== "linear") return false;
  const { coefficients, operator } = relation;
  if (isNegation(relation)) return !(needs & Need.Variable);
  if (operator !== "eq" || Math.abs(coefficients[place]) !== 1) return false;
  const isOffset = operands.length === 2 && coefficients[0] === -coefficients[1];
  // The solver keeps the index into a matrix domain consistent, with a table over its row and column.
  const isIndex = operands.length === 3 && wantsDomain;
  return isTooWide || ((isOffset || isIndex) && !unknown.isWide && !(needs & (Need.Variable | Need.Values)));
}

/** For each unknown that an expression is to replace, the statement that gives the expression. */
export function chooseDefinitions({ statements }: Program, uses: Uses): Map<Unknown, Statement> {
  const definitions = new Map<Unknown, Statement>();
  for (const statement of statements) {
    const control = resolve(statement.control);
    const unknown = control === 1 && !statement.isReified ? resolve(statement.defines ?? 0) : control;
    if (typeof unknown === "number" || !unknown.isAuxiliary || definitions.has(unknown)) continue;
    if ((unknown === control ? foldsTest : foldsValue)(statement, unknown, uses))
      definitions.set(unknown, statement);
  }
  return definitions;
}
