import type { Assignment } from "../check/assignment.ts";
import type { Labels, Value, VariableTerm } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeScope, encodeValue } from "../encode.ts";
import { listOf } from "../lists.ts";
import type { Variable } from "../operand.ts";
import { demandAsMany } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** Each variable has the code at its position. */
export interface InstantiationData extends Labels {
  readonly kind: "instantiation";
  readonly scope: readonly VariableTerm[];
  readonly codes: readonly number[];
}

/** The terms and rules of `instantiation`. */
export const instantiationShape: Shape<InstantiationData> = {
  terms: ({ scope }) => scope,
  validate: ({ scope, codes }) => demandAsMany("instantiation", scope, "variables", codes, "values"),
};

/** The definition of `instantiation`. */
export function instantiationHolds({ scope, codes }: InstantiationData, at: Assignment): boolean {
  return at.values(scope).every((value, i) => Number(value) === codes[i]);
}

/** Encodes `Model.instantiation`. */
export function encodeInstantiation(
  declared: Declarations,
  variables: readonly Variable[],
  values: readonly Value[],
): InstantiationData {
  const scope = encodeScope(declared, variables);
  return {
    kind: "instantiation",
    scope,
    codes: listOf(values).map((value, i) => encodeValue(declared, value, scope[i])),
  };
}
