// What an explanation may blame, and the models that are made of some of it.

import { type ConstraintData, complementRanges, type ModelData, termsOf, variablesIn } from "@arcwise/model";
import { groupBy } from "../group-by.ts";
import type { Restriction } from "../search/restriction.ts";

/** Constraints that are blamed together or not at all. */
export type Suspect = readonly ConstraintData[];

/** The constraints that must hold. A soft one may be broken, so it is never to blame. */
export function hardConstraintsOf({ constraints }: ModelData): ConstraintData[] {
  return constraints.filter(({ kind }) => kind !== "soft");
}

/** One suspect for each name, in the order of the constraints. Those without a name are left out. */
export function suspectsByName(constraints: readonly ConstraintData[]): Suspect[] {
  const named = constraints.filter(({ name }) => name !== undefined);
  return [...groupBy(named, ({ name }) => name).values()];
}

export function constraintOf({ variable, min, max, excludes }: Restriction): ConstraintData {
  const set = excludes ? complementRanges([min, max]) : [min, max];
  return { kind: "member", term: { variable }, set, positive: true };
}

export function scopeOf(constraint: ConstraintData): number[] {
  return variablesIn(termsOf(constraint));
}

/** A model of these constraints alone. Each variable that they do not mention is fixed, so that no search visits it. */
export function modelOf(
  { symbols, variables }: ModelData,
  constraints: readonly ConstraintData[],
): ModelData {
  const used = new Set(constraints.flatMap(scopeOf));
  return {
    symbols,
    variables: variables.map((variable, index) => {
      const [least] = variable.domain;
      return used.has(index) || least === undefined ? variable : { ...variable, domain: [least, least] };
    }),
    constraints,
  };
}
