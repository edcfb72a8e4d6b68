import type { Value, Variable } from "@arcwise/model";
import type { Restriction } from "../search/restriction.ts";

/** A value that a user has given to a variable, or ruled out. */
export interface Choice {
  readonly variable: Variable;
  readonly value: Value;
  readonly kind: "choose" | "exclude";
}

/** A choice, and what it is to the search. */
export interface Entry {
  readonly choice: Choice;
  readonly restriction: Restriction;
}

export function restrictionsOf(entries: readonly Entry[]): Restriction[] {
  return entries.map(({ restriction }) => restriction);
}
