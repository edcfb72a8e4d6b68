// What the readers of global constraints share.

import {
  type ConstraintData,
  intersectRanges,
  LimitError,
  MAX_VALUE,
  mergeRanges,
  pairsOf,
  type Ranges,
  rangesSize,
  rangesValues,
  type TermData,
  UnsupportedError,
} from "@arcwise/model";
import type { Global } from "../program.ts";
import { domainOf, type Scalar } from "../unknown.ts";

const MAX_LISTED = 2 ** 24;

type Built = ConstraintData | ConstraintData[];

/** A global over lists of scalars, which `build` is given as lists of terms. */
export function global(
  lists: readonly (readonly Scalar[])[],
  build: (...lists: TermData[][]) => Built,
  traits: Pick<Global, "negate" | "limits" | "takesOffsets"> = {},
): Global {
  return {
    kind: "global",
    operands: lists.length === 1 ? lists[0] : lists.flat(),
    build: (terms) => [build(...lists.map((list) => terms.termsOf(list)))].flat(),
    ...traits,
  };
}

export function leastOf(values: readonly number[]): number {
  return values.reduce((a, b) => Math.min(a, b), Infinity);
}

export function greatestOf(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), -Infinity);
}

/** Refuses values that a kernel would hold in 32 bits, if they do not fit. */
export function narrow(values: readonly number[]): readonly number[] {
  const wide = values.find((value) => Math.abs(value) > MAX_VALUE);
  if (wide !== undefined) throw new UnsupportedError(`the value ${wide} is beyond ±${MAX_VALUE}`);
  return values;
}

/** The members of a set that a constraint needs one by one. */
export function membersOf(set: Ranges): number[] {
  if (rangesSize(set) > MAX_LISTED)
    throw new LimitError(`a set of ${rangesSize(set)} values is too large to list`);
  return rangesValues(narrow(set));
}

/** The part of a set that some of the scalars can take. */
export function reachedBy(scalars: readonly Scalar[], set: Ranges): Ranges {
  return intersectRanges(set, mergeRanges(scalars.flatMap((scalar) => pairsOf(domainOf(scalar)))));
}
