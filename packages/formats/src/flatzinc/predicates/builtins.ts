// The integer and Boolean predicates that every FlatZinc solver has. Their reified forms follow from these.

import type { Arithmetic, Connective, Element, Linear } from "../program.ts";
import type { Scalar } from "../unknown.ts";
import type { Arguments, Predicate } from "./arguments.ts";

const DIFFERENCE: readonly number[] = [1, -1];
const TOTAL: readonly number[] = [1, 1, -1];

function linear(
  coefficients: readonly number[],
  operands: readonly Scalar[],
  operator: Linear["operator"],
  constant: number,
): Linear {
  return { kind: "linear", coefficients, operands, operator, constant };
}

/** `a - b` compares so with the constant. */
function comparison(operator: Linear["operator"], constant: number = 0): Predicate {
  return [2, (args) => linear(DIFFERENCE, [args.scalar(0), args.scalar(1)], operator, constant)];
}

function weightedSum(operator: Linear["operator"], slack: number = 0): Predicate {
  const read = (args: Arguments): Linear => {
    const [coefficients, operands, total] = [args.integers(0), args.scalars(1), args.scalar(2)];
    args.demandAsMany(coefficients, operands);
    return typeof total === "number" && slack === 0
      ? linear(coefficients, operands, operator, total)
      : linear([...coefficients, -1], [...operands, total], operator, slack);
  };
  return [3, read];
}

function connective(
  kind: Connective["kind"],
  positive: readonly Scalar[],
  negative: readonly Scalar[] = [],
): Connective {
  return {
    kind,
    operands: negative.length > 0 ? positive.concat(negative) : positive,
    negatedFrom: positive.length,
  };
}

function arithmetic(operator: Arithmetic["operator"], operands: readonly Scalar[]): Arithmetic {
  return { kind: "arithmetic", operator, operands };
}

function binary(operator: Arithmetic["operator"]): Predicate {
  return [3, (args) => arithmetic(operator, [args.scalar(2), args.scalar(0), args.scalar(1)])];
}

function extremum(operator: "min" | "max"): Predicate {
  const read = (args: Arguments): Arithmetic => {
    args.demand(args.scalars(1).length > 0, "has an empty array");
    return arithmetic(operator, [args.scalar(0), ...args.scalars(1)]);
  };
  return [2, read];
}

function element(args: Arguments): Element {
  const items = args.scalars(1);
  return {
    kind: "element",
    operands: [args.scalar(2), args.scalar(0)],
    items,
    axes: [{ start: 1, length: items.length }],
  };
}

export const BUILT_INS: Readonly<Record<string, Predicate>> = {
  int_eq: comparison("eq"),
  int_ne: comparison("ne"),
  int_le: comparison("le"),
  int_lt: comparison("le", -1),
  int_lin_eq: weightedSum("eq"),
  int_lin_ne: weightedSum("ne"),
  int_lin_le: weightedSum("le"),
  int_lin_lt: weightedSum("le", -1),
  int_plus: [3, (args) => linear(TOTAL, [args.scalar(0), args.scalar(1), args.scalar(2)], "eq", 0)],
  int_abs: [2, (args) => arithmetic("abs", [args.scalar(1), args.scalar(0)])],
  int_times: binary("mul"),
  int_div: binary("div"),
  int_mod: binary("mod"),
  int_pow: binary("pow"),
  int_pow_fixed: binary("pow"),
  int_min: binary("min"),
  int_max: binary("max"),
  array_int_minimum: extremum("min"),
  array_int_maximum: extremum("max"),
  set_in: [2, (args) => ({ kind: "member", operands: [args.scalar(0)], set: args.set(1) })],

  bool2int: comparison("eq"),
  bool_eq: comparison("eq"),
  bool_ne: comparison("ne"),
  bool_not: comparison("ne"),
  bool_xor: comparison("ne"),
  bool_le: [2, (args) => connective("or", [args.boolean(1)], [args.boolean(0)])],
  bool_lt: [2, (args) => connective("and", [args.boolean(1)], [args.boolean(0)])],
  bool_and: [2, (args) => connective("and", [args.boolean(0), args.boolean(1)])],
  bool_or: [2, (args) => connective("or", [args.boolean(0), args.boolean(1)])],
  bool_clause: [2, (args) => connective("or", args.booleans(0), args.booleans(1))],
  bool_lin_eq: weightedSum("eq"),
  bool_lin_ne: weightedSum("ne"),
  bool_lin_le: weightedSum("le"),
  bool_lin_lt: weightedSum("le", -1),
  array_bool_and: [1, (args) => connective("and", args.booleans(0))],
  array_bool_or: [1, (args) => connective("or", args.booleans(0))],
  array_bool_xor: [1, (args) => ({ kind: "parity", operands: args.booleans(0) })],

  array_int_element: [3, element],
  array_bool_element: [3, element],
  array_var_int_element: [3, element],
  array_var_bool_element: [3, element],
  array_var_int_element_nonshifted: [3, element],
  array_var_bool_element_nonshifted: [3, element],
};

/** These take their truth as one more argument, with no `_reif` in the name. */
export const SELF_REIFIED: ReadonlySet<string> = new Set([
  "bool_and",
  "bool_or",
  "bool_xor",
  "array_bool_and",
  "array_bool_or",
]);
