// Exact evaluation on bigints. The solver has its own evaluator, so that each can catch the other out.

import type { Comparison, Operator } from "../data.ts";
import { LimitError } from "../errors.ts";
import { TermFold } from "../terms.ts";

const MAX_EXPONENT = 4096n;

const truth = (holds: boolean): bigint => (holds ? 1n : 0n);
const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

function power(base: bigint, exponent: bigint): bigint | undefined {
  if (magnitude(base) === 1n) return exponent % 2n === 0n ? 1n : base;
  if (base === 0n) return exponent < 0n ? undefined : truth(exponent === 0n);
  if (exponent > MAX_EXPONENT)
    throw new LimitError(`${base} to the power of ${exponent} is too large to check`);
  return exponent < 0n ? 0n : base ** exponent;
}

export function apply(operator: Operator, values: readonly bigint[]): bigint | undefined {
  const [a, b, c] = values;
  const trues = (): number => values.filter((value) => value !== 0n).length;
  switch (operator) {
    case "neg":
      return -a;
    case "abs":
      return magnitude(a);
    case "sqr":
      return a * a;
    case "add":
      return values.reduce((sum, value) => sum + value, 0n);
    case "sub":
      return a - b;
    case "mul":
      return values.reduce((product, value) => product * value, 1n);
    case "div":
      return b === 0n ? undefined : a / b;
    case "mod":
      return b === 0n ? undefined : a % b;
    case "pow":
      return power(a, b);
    case "min":
      return values.reduce((least, value) => (value < least ? value : least));
    case "max":
      return values.reduce((most, value) => (value > most ? value : most));
    case "dist":
      return magnitude(a - b);
    case "lt":
      return truth(a < b);
    case "le":
      return truth(a <= b);
    case "ge":
      return truth(a >= b);
    case "gt":
      return truth(a > b);
    case "eq":
      return truth(values.every((value) => value === a));
    case "ne":
      return truth(new Set(values).size === values.length);
    case "in":
      return truth(values.includes(a, 1));
    case "notin":
      return truth(!values.includes(a, 1));
    case "not":
      return truth(a === 0n);
    case "and":
      return truth(trues() === values.length);
    case "or":
      return truth(trues() > 0);
    case "xor":
      return truth(trues() % 2 === 1);
    case "iff":
      return truth(trues() % values.length === 0);
    case "imp":
      return truth(a === 0n || b !== 0n);
    case "if":
      return a !== 0n ? b : c;
  }
}

/** Whether `left` compares so with `right`. */
export function compares(left: bigint, operator: Comparison, right: bigint): boolean {
  return apply(operator, [left, right]) === 1n;
}

/** Gives a term's value, or undefined if any part of it divides by zero. The codes must not change while it is in use. */
export function evaluatorOf(codes: ArrayLike<number>): TermFold<bigint | undefined> {
  return new TermFold<bigint | undefined>(
    (leaf) => BigInt(typeof leaf === "number" ? leaf : "symbol" in leaf ? leaf.symbol : codes[leaf.variable]),
    ({ operator }, values) => (values.includes(undefined) ? undefined : apply(operator, values as bigint[])),
  );
}
