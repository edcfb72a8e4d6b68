// The rules that every constraint obeys before it enters a model, whoever made it.

import type { ConditionData, ObjectiveData, TermData, VariableData } from "./data.ts";
import { InputError, LimitError } from "./errors.ts";
import { showValue, showWord } from "./show.ts";
import { OPERAND_COUNTS, operandOf } from "./terms.ts";

/** Terms are walked recursively, so their depth is bounded well within any call stack. */
export const MAX_TERM_DEPTH = 1000;

const COUNTS_BY_NAME: ReadonlyMap<string, readonly [number, number]> = new Map(
  Object.entries(OPERAND_COUNTS),
);

/** The variables of a model, which terms refer to by position. */
export type Variables = readonly VariableData[];

/** The comparisons that only integers have. */
export const ORDERINGS: readonly string[] = ["lt", "le", "ge", "gt"];
/** Every comparison. */
export const COMPARISONS: readonly string[] = ["lt", "le", "ge", "gt", "eq", "ne"];
/** Every rank. */
export const RANKS: readonly string[] = ["any", "first", "last"];

/** Throws an `InputError` unless `holds`. */
export function demand(holds: boolean, problem: string): void {
  if (!holds) throw new InputError(problem);
}

/** Refuses a word that is not one of the choices. */
export function demandOneOf(word: string, choices: readonly string[]): void {
  if (!choices.includes(word)) throw new InputError(`${showWord(word)} is not one of ${choices.join(", ")}`);
}

/** Checks the index of a list's first item. */
export function demandStart(start: number): void {
  demand(
    typeof start === "number" && (start | 0) === start,
    `the start index ${showValue(start)} is not a 32-bit integer`,
  );
}

/** Checks a term, and tells whether its value is a string. */
export function isSymbolic(term: TermData, variables: Variables, depth: number = 0): boolean {
  if (typeof term === "number") {
    if (!Number.isSafeInteger(term)) throw new InputError(`${term} is not an integer of at most 53 bits`);
    return false;
  }
  if ("symbol" in term) return true;
  if ("variable" in term) return variables[term.variable].symbolic;
  if (depth >= MAX_TERM_DEPTH)
    throw new LimitError(`an expression is nested more than ${MAX_TERM_DEPTH} deep`);
  const { operator, operands } = term;
  const counts = COUNTS_BY_NAME.get(operator);
  if (!counts) throw new InputError(`unknown operator ${showWord(operator)}`);
  const [least, most] = counts;
  if (operands.length < least || operands.length > most) {
    const wanted = `${least === most ? "" : "at least "}${least} operand${least === 1 ? "" : "s"}`;
    throw new InputError(`${operator} takes ${wanted}, not ${operands.length}`);
  }
  let strings = 0;
  for (const operand of operands) if (isSymbolic(operand, variables, depth + 1)) strings++;
  if (strings === 0) return false;
  if (operator === "if") {
    demand(strings === 2 && !isSymbolic(operands[0], variables), "if mixes strings and integers");
    return true;
  }
  demand(["eq", "ne", "in", "notin"].includes(operator), `${operator} takes integers, not strings`);
  demand(strings === operands.length, `${operator} compares a string with an integer`);
  return false;
}

/** Refuses strings. */
export function demandIntegers(what: string, terms: readonly TermData[], variables: Variables): void {
  for (const term of terms)
    if (isSymbolic(term, variables)) throw new InputError(`${what} takes integers, not strings`);
}

/** Refuses a mix of strings and integers. */
export function demandOneType(what: string, terms: readonly TermData[], variables: Variables): void {
  let strings = 0;
  for (const term of terms) if (isSymbolic(term, variables)) strings++;
  if (strings > 0 && strings < terms.length) throw new InputError(`${what} mixes strings and integers`);
}

/** Refuses two lists of unequal length, each given with the noun for its items. */
export function demandAsMany(
  what: string,
  first: ArrayLike<unknown>,
  firsts: string,
  second: ArrayLike<unknown>,
  seconds: string,
): void {
  if (first.length !== second.length)
    throw new InputError(`${what} has ${first.length} ${firsts} but ${second.length} ${seconds}`);
}

/** Checks a condition on one of `items`, which may be strings. */
export function validateCondition(
  condition: ConditionData,
  items: readonly TermData[],
  variables: Variables,
): void {
  demandOneOf(condition.operator, "set" in condition ? ["in", "notin"] : COMPARISONS);
  const compared = "set" in condition ? items : [...items, condition.operand];
  if (ORDERINGS.includes(condition.operator)) demandIntegers(condition.operator, compared, variables);
  else demandOneType("element", compared, variables);
}

/** Checks a condition on an integer. */
export function validateIntegerCondition(what: string, condition: ConditionData, variables: Variables): void {
  demandIntegers(what, operandOf(condition), variables);
  validateCondition(condition, [], variables);
}

/** Checks terms and their coefficients. */
export function validateWeighted(
  what: string,
  of: Pick<ObjectiveData, "terms" | "coefficients">,
  variables: Variables,
): void {
  const { terms, coefficients } = of;
  demandAsMany(what, terms, "terms", coefficients, "coefficients");
  demandIntegers(what, terms, variables);
  demandIntegers(what, coefficients, variables);
}

export function validateObjective(objective: ObjectiveData, variables: Variables): void {
  demand(
    ["sum", "product", "minimum", "maximum", "nValues"].includes(objective.aggregate),
    `unknown aggregate ${showWord(objective.aggregate)}`,
  );
  demand(objective.terms.length > 0 || objective.aggregate === "sum", "the objective has no terms");
  validateWeighted("the objective", objective, variables);
}
