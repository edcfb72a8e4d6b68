import type { Assignment } from "../check/assignment.ts";
import type { Labels, Value, VariableTerm } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeScope } from "../encode.ts";
import { InputError } from "../errors.ts";
import type { Variable } from "../operand.ts";
import type { Shape } from "./shape.ts";

/** A function of the user holds for the values of the scope. */
export interface FunctionData extends Labels {
  readonly kind: "function";
  readonly scope: readonly VariableTerm[];
  /** Takes values, not codes. */
  readonly test: (...values: Value[]) => boolean;
}

/** The terms and rules of `function`. */
export const functionShape: Shape<FunctionData> = { terms: ({ scope }) => scope };

/** The definition of `function`. */
export function functionHolds(constraint: FunctionData, at: Assignment): boolean {
  return Boolean(constraint.test(...constraint.scope.map((term) => at.decoded(term))));
}

/** Encodes `Model.require`. */
export function encodeFunction(
  declared: Declarations,
  variables: readonly Variable[],
  test: unknown,
): FunctionData {
  if (typeof test !== "function") throw new InputError("require needs a function");
  return { kind: "function", scope: encodeScope(declared, variables), test: test as FunctionData["test"] };
}
