import type { Assignment } from "../check/assignment.ts";
import type { Labels, TermData, Value } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeTerms, encodeValues } from "../encode.ts";
import type { Term } from "../operand.ts";
import { demandOneType } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** The terms whose values are not in `except` are equal. True of no terms. They may be strings. */
export interface AllEqualData extends Labels {
  readonly kind: "allEqual";
  readonly terms: readonly TermData[];
  /** Codes. */
  readonly except: readonly number[];
}

/** The terms and rules of `allEqual`. */
export const allEqualShape: Shape<AllEqualData> = {
  terms: ({ terms }) => terms,
  validate: ({ terms }, variables) => demandOneType("allEqual", terms, variables),
};

/** The definition of `allEqual`. */
export function allEqualHolds({ terms, except }: AllEqualData, at: Assignment): boolean {
  return at.distinctValues(terms, except).size < 2;
}

/** Encodes `Model.allEqual`. */
export function encodeAllEqual(
  declared: Declarations,
  listed: readonly Term[],
  except?: readonly Value[],
): AllEqualData {
  const terms = encodeTerms(declared, listed);
  return { kind: "allEqual", terms, except: encodeValues(declared, except, terms) };
}
