import type { Assignment } from "../check/assignment.ts";
import { compares } from "../check/evaluate.ts";
import type { Labels, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeLists, encodeTerms } from "../encode.ts";
import { columns } from "../lists.ts";
import type { IntegerTerm, Term } from "../operand.ts";
import { demand, demandAsMany, demandIntegers, demandOneOf, ORDERINGS } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** The comparisons that order integers. */
export type Ordering = "lt" | "le" | "ge" | "gt";

/** Each `terms[i] + lengths[i]` compares so with `terms[i + 1]`. True of fewer than two terms. */
export interface OrderedData extends Labels {
  readonly kind: "ordered";
  readonly terms: readonly TermData[];
  /** One for each term but the last: zeros for a plain order. */
  readonly lengths: readonly TermData[];
  readonly operator: Ordering;
}

/**
 * Each list compares so with the next, in lexicographic order. The lists have one length. True of fewer than two
 * lists; empty lists are equal. An ordered matrix is two of these, on its rows and on its columns.
 */
export interface LexData extends Labels {
  readonly kind: "lex";
  readonly lists: readonly (readonly TermData[])[];
  readonly operator: Ordering;
}

/** The terms and rules of `ordered`. */
export const orderedShape: Shape<OrderedData> = {
  terms: ({ terms, lengths }) => [...terms, ...lengths],
  validate({ terms, lengths, operator }, variables) {
    demandOneOf(operator, ORDERINGS);
    demandAsMany("ordered", terms.slice(1), "gaps between terms", lengths, "lengths");
    demandIntegers("ordered", [...terms, ...lengths], variables);
  },
};

/** The terms and rules of `lex`. */
export const lexShape: Shape<LexData> = {
  terms: ({ lists }) => lists.flat(),
  validate({ lists, operator }, variables) {
    demandOneOf(operator, ORDERINGS);
    demand(new Set(lists.map((list) => list.length)).size < 2, "the lists differ in length");
    demandIntegers("lex", lists.flat(), variables);
  },
};

/** The definition of `ordered`. */
export function orderedHolds({ terms, lengths, operator }: OrderedData, at: Assignment): boolean {
  const values = at.values(terms);
  return at.values(lengths).every((length, i) => compares(values[i] + length, operator, values[i + 1]));
}

/** The definition of `lex`. */
export function lexHolds({ lists, operator }: LexData, at: Assignment): boolean {
  const words = lists.map((list) => at.values(list));
  return words.slice(1).every((next, i) => {
    const first = next.findIndex((value, position) => value !== words[i][position]);
    return first < 0 ? compares(0n, operator, 0n) : compares(words[i][first], operator, next[first]);
  });
}

/** Encodes `Model.ordered`. */
export function encodeOrdered(
  declared: Declarations,
  listed: readonly IntegerTerm[],
  operator: Ordering,
  gaps?: readonly IntegerTerm[],
): OrderedData {
  const terms = encodeTerms(declared, listed);
  return {
    kind: "ordered",
    terms,
    lengths: encodeTerms(declared, gaps ?? terms.slice(1).map(() => 0)),
    operator,
  };
}

/** Encodes `Model.lex`. */
export function encodeLex(
  declared: Declarations,
  lists: readonly (readonly Term[])[],
  operator: Ordering,
): LexData {
  return { kind: "lex", lists: encodeLists(declared, lists), operator };
}

/** Encodes `Model.lexMatrix`. */
export function encodeLexMatrix(
  declared: Declarations,
  matrix: readonly (readonly Term[])[],
  operator: Ordering,
): LexData[] {
  const rows = encodeLists(declared, matrix);
  return [rows, columns(rows)].map((lists) => ({ kind: "lex", lists, operator }));
}
