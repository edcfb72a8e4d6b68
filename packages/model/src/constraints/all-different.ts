import type { Assignment } from "../check/assignment.ts";
import type { Labels, TermData, Value } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeLists, encodeTerms, encodeValue, encodeValues } from "../encode.ts";
import { columns, listOf } from "../lists.ts";
import type { Term } from "../operand.ts";
import { demand, demandOneType } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** No two terms are equal, unless to a code in `except`. */
export interface AllDifferentData extends Labels {
  readonly kind: "allDifferent";
  readonly terms: readonly TermData[];
  /** Codes that may repeat. */
  readonly except: readonly number[];
}

/** Any two lists differ in at least one position. */
export interface DistinctListsData extends Labels {
  readonly kind: "distinctLists";
  readonly lists: readonly (readonly TermData[])[];
  /** Tuples of codes that may repeat. */
  readonly except: readonly (readonly number[])[];
}

/** The terms and rules of `allDifferent`. */
export const allDifferentShape: Shape<AllDifferentData> = {
  terms: ({ terms }) => terms,
  validate: ({ terms }, variables) => demandOneType("allDifferent", terms, variables),
};

/** The terms and rules of `distinctLists`. */
export const distinctListsShape: Shape<DistinctListsData> = {
  terms: ({ lists }) => lists.flat(),
  validate({ lists, except }, variables) {
    demand(new Set([...lists, ...except].map((list) => list.length)).size < 2, "the lists differ in length");
    for (const i of lists[0]?.keys() ?? []) {
      const column = lists.map((list) => list[i]);
      demandOneType(`position ${i} of the lists`, column, variables);
    }
  },
};

function distinct(keys: readonly string[], except: readonly string[]): boolean {
  const counted = keys.filter((key) => !except.includes(key));
  return new Set(counted).size === counted.length;
}

/** The definition of `allDifferent`. */
export function allDifferentHolds({ terms, except }: AllDifferentData, at: Assignment): boolean {
  return distinct(at.values(terms).map(String), except.map(String));
}

/** The definition of `distinctLists`. */
export function distinctListsHolds({ lists, except }: DistinctListsData, at: Assignment): boolean {
  return distinct(
    lists.map((list) => at.values(list).join()),
    except.map(String),
  );
}

/** Encodes `Model.allDifferent`. */
export function encodeAllDifferent(
  declared: Declarations,
  listed: readonly Term[],
  except?: readonly Value[],
): AllDifferentData {
  const terms = encodeTerms(declared, listed);
  return { kind: "allDifferent", terms, except: encodeValues(declared, except, terms) };
}

/** Encodes `Model.allDifferentLists`. */
export function encodeDistinctLists(
  declared: Declarations,
  listed: readonly (readonly Term[])[],
  repeatable?: readonly (readonly Value[])[],
): DistinctListsData {
  const lists = encodeLists(declared, listed);
  const except = listOf(repeatable ?? []).map((list) =>
    listOf(list).map((value, i) => encodeValue(declared, value, lists[0]?.[i])),
  );
  return { kind: "distinctLists", lists, except };
}

/** Encodes `Model.allDifferentMatrix`. */
export function encodeAllDifferentMatrix(
  declared: Declarations,
  matrix: readonly (readonly Term[])[],
  except?: readonly Value[],
): AllDifferentData[] {
  const rows = listOf(matrix).map(listOf);
  return [...rows, ...columns(rows)].map((line) => encodeAllDifferent(declared, line, except));
}
