// MiniZinc's ways to choose a variable. They read only what the tree search and the learning search both keep.

import type { VariableChoice } from "../../annotations.ts";
import { first, next, size } from "../../engine/domain.ts";
import { isEnumerated, maximum, minimum, valueAt } from "../../engine/values.ts";

/** The unfixed variable with the least score is chosen. `weight` is how much it has had to do with failures. */
type Score = (mem: Int32Array, x: number, degree: number, weight: number) => number;

export function sizeOf(mem: Int32Array, x: number): number {
  return isEnumerated(mem, x) ? size(mem, x) : maximum(mem, x) - minimum(mem, x) + 1;
}

function regretOf(mem: Int32Array, x: number): number {
  return isEnumerated(mem, x) ? valueAt(mem, x, next(mem, x, first(mem, x) + 1)) - minimum(mem, x) : 1;
}

export const SCORES: Readonly<Record<Exclude<VariableChoice, "input_order">, Score>> = {
  first_fail: sizeOf,
  anti_first_fail: (mem, x) => -sizeOf(mem, x),
  smallest: minimum,
  largest: (mem, x) => -maximum(mem, x),
  occurrence: (_mem, _x, degree) => -degree,
  most_constrained: (mem, x, degree) => sizeOf(mem, x) + 1 / (2 + degree),
  max_regret: (mem, x) => -regretOf(mem, x),
  dom_w_deg: (mem, x, _degree, weight) => -weight / sizeOf(mem, x),
};
