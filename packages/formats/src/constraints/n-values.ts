import type { NValuesData, SumData } from "@arcwise/model";
import { applying, disjunction } from "../predicates.ts";
import { conditionOf, exceptOf } from "../write/parts.ts";
import type { Spelling } from "../write/spelling.ts";
import { exceptedLists, sameLists } from "../xcsp3/lists.ts";
import type { TermReader } from "../xcsp3/terms.ts";
import { repeatedParts, requiredParts, type XmlElement } from "../xml/element.ts";
import type { ConstraintFormat, Written } from "./format.ts";

/** `<nValues>`. */
export const nValues: ConstraintFormat<NValuesData> = {
  readers: { nValues: readNValues },
  write({ terms, except, condition }: NValuesData, spelling: Spelling): Written {
    const content = [
      spelling.part("list", terms),
      ...exceptOf(except, terms, spelling),
      conditionOf(condition, spelling),
    ];
    return { name: "nValues", content };
  },
};

/** Counts each list that is not excepted and equals none before it. */
function readDistinctLists(parts: readonly XmlElement[], others: XmlElement, terms: TermReader): SumData {
  const { except, condition } = requiredParts(others, ["condition"], "except");
  const lists = parts.map((part) => terms.list(part));
  const firsts = exceptedLists(lists, except, terms).map((isExcepted, i) =>
    applying(
      "not",
      disjunction([isExcepted, ...lists.slice(0, i).map((other) => sameLists(lists[i], other))]),
    ),
  );
  return {
    kind: "sum",
    terms: firsts,
    coefficients: firsts.map(() => 1),
    condition: terms.condition(condition),
  };
}

function readNValues(element: XmlElement, terms: TermReader): NValuesData | SumData {
  const [parts, others] = repeatedParts(element, "list");
  if (parts.length > 1) return readDistinctLists(parts, others, terms);
  const { list, except, condition } = requiredParts(element, ["list", "condition"], "except");
  const listed = terms.list(list);
  const codes = except ? terms.codes(except, listed[0]) : [];
  return { kind: "nValues", terms: listed, except: codes, condition: terms.condition(condition) };
}
