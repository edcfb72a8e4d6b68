// What the learner is told and asked in. A literal speaks of the problem's variables by their numbers, so it is plain
// data that means the same in every engine and thread. Only `atoms.ts` knows where one is in a memory.

import type { Engine } from "../../engine/engine.ts";
import { contains, isFixed, maximum, minimum } from "../../engine/values.ts";
import { type Atom, isAtLeast, isAtMost, not, type View, viewOf } from "../../engine/view.ts";
import type { Restriction } from "../restriction.ts";

/** `x ≥ v`, `x ≤ v`, `x = a` or `x ≠ a`. */
export type Literal = Atom;

/** At least one of its literals holds. */
export type Clause = readonly Literal[];

export function isEqual(variable: number, code: number): Literal {
  return viewOf(variable, code);
}

/** Literals that together say the same. */
export function literalsOf({ variable, min, max, excludes }: Restriction): Literal[] {
  if (excludes) return [not(isEqual(variable, min))];
  const x = viewOf(variable);
  return min === max ? [isEqual(variable, min)] : [isAtLeast(x, min), isAtMost(x, max)];
}

/** The least value that an engine's domains leave a view. */
export function leastOf({ mem, variables }: Engine, { variable, equals, sign, offset }: View): number {
  const x = variables[variable];
  if (equals === undefined) return (sign > 0 ? minimum(mem, x) : -maximum(mem, x)) + offset;
  return (contains(mem, x, equals) && (sign < 0 || isFixed(mem, x)) ? sign : 0) + offset;
}

export function isTrue(engine: Engine, literal: Literal): boolean {
  return leastOf(engine, literal) > 0;
}
