import type { AllEqualData, ConstraintData } from "@arcwise/model";
import { disjunction } from "../predicates.ts";
import { exceptOf } from "../write/parts.ts";
import type { Spelling } from "../write/spelling.ts";
import { exceptedLists, sameLists } from "../xcsp3/lists.ts";
import { transposed } from "../xcsp3/matrix.ts";
import type { TermReader } from "../xcsp3/terms.ts";
import { bareOrParts, partsOf, repeatedParts, type XmlElement } from "../xml/element.ts";
import type { ConstraintFormat, Written } from "./format.ts";

/** `<allEqual>` on one list, or on several lists position by position. */
export const allEqual: ConstraintFormat<AllEqualData> = {
  readers: { allEqual: readAllEqual },
  write({ terms, except }: AllEqualData, spelling: Spelling): Written {
    const excepted = exceptOf(except, terms, spelling);
    const content =
      excepted.length === 0 ? spelling.list(terms) : [spelling.part("list", terms), ...excepted];
    return { name: "allEqual", content };
  },
};

function readAllEqual(element: XmlElement, terms: TermReader): ConstraintData | ConstraintData[] {
  const [parts, others] = repeatedParts(element, "list");
  if (parts.length < 2) {
    const { list, except } = bareOrParts(element, "except");
    const listed = terms.list(list);
    return { kind: "allEqual", terms: listed, except: except ? terms.codes(except, listed[0]) : [] };
  }
  const lists = parts.map((part) => terms.list(part));
  const { except } = partsOf(others, "except");
  if (!except)
    return transposed(lists, terms.reading).map((column) => ({
      kind: "allEqual",
      terms: column,
      except: [],
    }));
  const excepted = exceptedLists(lists, except, terms);
  return lists.flatMap((list, i) =>
    lists.slice(0, i).map((other, j) => ({
      kind: "intension",
      predicate: disjunction([excepted[i], excepted[j], sameLists(list, other)]),
    })),
  );
}
