// What a part means, as plain data, for the code that reasons about more than one part at a time.

import type { Atom, View } from "../engine/view.ts";

/** How often a value occurs: as often as a variable says, or within a range. */
export type Occurrences = number | readonly [min: number, max: number];

/** Variables are known by their numbers. The part's condition, if it has one, applies to this too. */
export type Structure =
  /** No two variables are equal. */
  | { readonly kind: "allDifferent"; readonly scope: readonly number[] }
  /** The result is the greatest term. The part keeps it from being greater, and sums beside it from being less. */
  | { readonly kind: "maximum"; readonly result: View; readonly terms: readonly View[] }
  /** The result is the product of two factors, which may be one variable. */
  | { readonly kind: "product"; readonly result: number; readonly factors: readonly number[] }
  /** The result is the first of two items if the test holds, and otherwise the second. */
  | { readonly kind: "if"; readonly result: View; readonly test: Atom; readonly items: readonly View[] }
  /** The result is `items[index - start]`. Every value that is allowed to the index has an item. */
  | {
      readonly kind: "element";
      readonly result: View;
      readonly index: number;
      readonly start: number;
      readonly items: readonly View[];
    }
  /** Each key of `counts` is taken by that many of `scope`. */
  | {
      readonly kind: "cardinality";
      readonly scope: readonly number[];
      readonly counts: ReadonlyMap<number, Occurrences>;
    }
  /** The variable `count` is the number of distinct values in `scope`. */
  | { readonly kind: "nValues"; readonly scope: readonly number[]; readonly count: number }
  /** The variable `loads[j]` is the total size of the items that equal `start + j`. The sizes are constants, and rise. */
  | {
      readonly kind: "binPacking";
      readonly items: readonly number[];
      readonly sizes: readonly number[];
      readonly loads: readonly number[];
      readonly start: number;
    }
  /** The 0/1 variable `flag` tells whether the values of `scope` pass the test. */
  | {
      readonly kind: "verdict";
      readonly flag: number;
      readonly scope: readonly number[];
      readonly test: (values: readonly number[]) => boolean;
    }
  /** Node `start + i` is followed by `successors[i]`, or by itself if it is left out of the one cycle. */
  | { readonly kind: "circuit"; readonly successors: readonly number[]; readonly start: number };
