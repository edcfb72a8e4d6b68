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

/**
 * The suspects, by how much of their scopes is pinned down by constraints on one variable, the most first. Rules are
 * written to fit together, so it is usually exceptions such as leave or a given value that make a conflict.
 */
export function mostPinnedFirst(granted: readonly ConstraintData[], suspects: readonly Suspect[]): Suspect[] {
  const scopes = suspects.map((suspect) => suspect.map(scopeOf));
  const pinned = new Set(
    [...granted.map(scopeOf), ...scopes.flat()].filter(({ length }) => length === 1).flat(),
  );
  return highestFirst(suspects, (_, i) =>
    meanOf(scopes[i].flat(), (variable) => Number(pinned.has(variable))),
  );
}

export function meanOf(scope: readonly number[], measure: (variable: number) => number): number {
  return scope.reduce((sum, variable) => sum + measure(variable), 0) / (scope.length || 1);
}

export function highestFirst(
  suspects: readonly Suspect[],
  scoreOf: (suspect: Suspect, index: number) => number,
): Suspect[] {
  const scores = suspects.map(scoreOf);
  return [...suspects.keys()].sort((a, b) => scores[b] - scores[a]).map((index) => suspects[index]);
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
