// Constraints that compare several lists as tuples.

import type { TermData } from "@arcwise/model";
import { applying, conjunction, disjunction } from "../predicates.ts";
import { malformed, OBJECT_BYTES } from "../reading.ts";
import type { XmlElement } from "../xml/element.ts";
import { type Matrix, rowsIn } from "./matrix.ts";
import type { TermReader } from "./terms.ts";

/** Whether two lists are equal, position by position. */
export function sameLists(a: readonly TermData[], b: readonly TermData[]): TermData {
  return conjunction(a.map((term, i) => applying("eq", term, b[i])));
}

/** For each list, whether it is one of the tuples in `<except>`. The caller is to compare each pair of lists. */
export function exceptedLists(lists: Matrix, except: XmlElement | undefined, terms: TermReader): TermData[] {
  const [first] = lists;
  const tuples = except ? rowsIn(terms.text(except), terms) : [];
  if (lists.some(({ length }) => length !== first.length)) malformed("the lists differ in length");
  if (tuples.some(({ length }) => length !== first.length))
    malformed("a tuple of <except> must be as long as the lists");
  terms.reading.afford(lists.length * (lists.length + tuples.length) * (first.length + 1) * OBJECT_BYTES);
  const constants = tuples.map((tuple) =>
    tuple.map((value, i) => {
      const code = terms.code(value, first[i]);
      return terms.isSymbolic(first[i]) ? { symbol: code } : code;
    }),
  );
  return lists.map((list) => disjunction(constants.map((tuple) => sameLists(list, tuple))));
}
