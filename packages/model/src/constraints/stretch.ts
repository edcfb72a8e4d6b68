import { type ByValue, entriesOf, keysBeside } from "../arguments.ts";
import type { Assignment } from "../check/assignment.ts";
import type { Labels, TermData, Value } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeTerm, encodeTerms, encodeValue, encodeValues } from "../encode.ts";
import { listOf } from "../lists.ts";
import type { Term } from "../operand.ts";
import { Range } from "../range.ts";
import { showValue } from "../show.ts";
import { demand, demandIntegers, demandOneType } from "../validate.ts";
import type { Shape } from "./shape.ts";

/**
 * A stretch is a longest run of consecutive terms with one value. Each stretch of a value in `widths` has from `min`
 * to `max` terms; other values have stretches of any width. True of no terms. They may be strings.
 */
export interface StretchData extends Labels {
  readonly kind: "stretch";
  readonly terms: readonly TermData[];
  /** For distinct codes. */
  readonly widths: readonly { readonly value: number; readonly min: number; readonly max: number }[];
  /** If given, the codes of any two successive stretches are one of these pairs. */
  readonly patterns?: readonly (readonly [number, number])[] | undefined;
}

/** The terms and rules of `stretch`. */
export const stretchShape: Shape<StretchData> = {
  terms: ({ terms }) => terms,
  validate({ terms, widths }, variables) {
    demandOneType("stretch", terms, variables);
    demandIntegers(
      "a width",
      widths.flatMap(({ min, max }) => [min, max]),
      variables,
    );
    demand(new Set(widths.map(({ value }) => value)).size === widths.length, "stretch lists a value twice");
  },
};

/** The definition of `stretch`. */
export function stretchHolds({ terms, widths, patterns }: StretchData, at: Assignment): boolean {
  const word = at.values(terms).map(Number);
  const limits = new Map(widths.map((width) => [width.value, width]));
  const successions = patterns && new Set(patterns.map(String));
  for (let from = 0, to = 0; from < word.length; from = to) {
    while (word[to] === word[from]) to++;
    const { min, max } = limits.get(word[from]) ?? { min: 1, max: Infinity };
    if (to - from < min || to - from > max) return false;
    if (successions && to < word.length && !successions.has(`${word[from]},${word[to]}`)) return false;
  }
  return true;
}

/** Encodes `Model.stretch`. */
export function encodeStretch(
  declared: Declarations,
  listed: readonly Term[],
  allowed: ByValue<Value, number | Range>,
  successions?: readonly (readonly Value[])[],
): StretchData {
  const terms = encodeTerms(declared, listed);
  const widths = entriesOf(allowed, keysBeside(terms, declared.variables)).map(([value, width]) => {
    demand(
      typeof width === "number" || width instanceof Range,
      `the width of ${showValue(value)} is not a number or a range`,
    );
    const { min, max } = width instanceof Range ? width : { min: width, max: width };
    // A misspelt value would leave the meant one free, so it is refused as it is in an expression.
    encodeTerm(declared, value);
    return { value: encodeValue(declared, value, terms[0]), min, max };
  });
  const patterns =
    successions &&
    listOf(successions).map((pattern) => {
      const codes = encodeValues(declared, pattern, terms);
      demand(codes.length === 2, "a pattern is a pair of values");
      return codes as [number, number];
    });
  return { kind: "stretch", terms, widths, patterns };
}
