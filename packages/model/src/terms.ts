import type { ConditionData, Operator, OperatorTerm, TermData } from "./data.ts";
import { Fold } from "./fold.ts";

/** A `Fold` over terms as data. */
export class TermFold<Value> extends Fold<Exclude<TermData, OperatorTerm>, OperatorTerm, Value> {}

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
  const walk = new TermFold<unknown>(
    (leaf) => typeof leaf === "object" && "variable" in leaf && found.add(leaf.variable),
    () => undefined,
  );
  for (const term of terms) walk.of(term);
  return [...found];
}

const definedness = /* @__PURE__ */ new TermFold<boolean>(
  () => true,
  ({ operator, operands: [, second] }, areDefined) => {
    if ((operator === "div" || operator === "mod") && (typeof second !== "number" || second === 0))
      return false;
    if (operator === "pow" && (typeof second !== "number" || second < 0)) return false;
    return !areDefined.includes(false);
  },
);

/** Whether the term's form alone shows that it never divides by zero. */
export function isAlwaysDefined(term: TermData): boolean {
  return definedness.of(term);
}

const sizes = /* @__PURE__ */ new TermFold<number>(
  () => 1,
  (_, parts) => parts.reduce((total, part) => total + part, 1),
);

/** How many operators and leaves the term has when its shared parts are written out. */
export function speltSizeOf(term: TermData): number {
  return sizes.of(term);
}

/** No text holds a term with a greater `speltSizeOf`. */
export const MAX_SPELT_SIZE = 2 ** 24;

/** JSON in which a term that was met before is only its number, so that it is as short as the data. */
export function keyOfData(data: unknown): string {
  const numbers = new Map<unknown, number>();
  return JSON.stringify(data, (key, value: unknown) => {
    if (key !== "operands") return value;
    return numbers.get(value) ?? (numbers.set(value, numbers.size) && value);
  });
}
