// Lays out what tables are explained from, whichever kernel runs them. Constraints on one relation share it.

import { Explainer } from "@arcwise/kernels";
import type { Image } from "../engine/image.ts";
import { nodeCount } from "../relations/diagram.ts";
import type { Form, Relation } from "../relations/relation.ts";
import { MAX_MATRIX, storeMatrices } from "./binary/layout.ts";
import { storeDiagram } from "./mdd/layout.ts";
import { type Literals, numberLiterals, storeRows } from "./table-layout.ts";

interface Evidence {
  readonly explainer: Explainer;
  /** The fields `Starts` and `Last`. */
  readonly fields: readonly number[];
  readonly literals: Literals;
  /** What the explainer needs beyond two bitsets of literals. */
  readonly scratch: number;
}

/** For each literal the addresses of the rows that have it, and then those of all the rows. */
function storeLists(image: Image, relation: Relation, form: Form): Evidence {
  const { arity, valueCount } = relation;
  const literals = storeRows(image, relation, form);
  const { rows, rowCount } = literals;
  const end = rows + rowCount * arity;
  const last = 32 * literals.words;
  const starts = image.memory.allocate(last + 2);
  const lists = image.memory.allocate(rowCount * (arity + 1));
  const mem = image.mem;
  // Each entry first becomes the end of its list, and the list is filled from there.
  for (let cell = rows; cell < end; cell++) mem[starts + mem[cell]]++;
  mem[starts] += lists;
  mem[starts + last] = rowCount;
  for (let at = starts; at <= starts + last; at++) mem[at + 1] += mem[at];
  for (let row = end - arity; row >= rows; row -= arity) {
    for (let i = 0; i <= arity; i++) mem[--mem[starts + (i < arity ? mem[row + i] : last)]] = row;
  }
  const explainer = form === "conflicts" ? Explainer.Conflicts : Explainer.Supports;
  return { explainer, fields: [starts, last], literals, scratch: arity + valueCount };
}

function storeEvidence(image: Image, relation: Relation): Evidence | undefined {
  const literals = numberLiterals(relation.sizes);
  if (relation.listed && relation.arity === 2 && relation.tupleCount <= MAX_MATRIX)
    return { explainer: Explainer.Matrix, fields: storeMatrices(image, relation), literals, scratch: 0 };
  for (const form of ["supports", "conflicts"] as const)
    if (relation.isListedAs(form)) return storeLists(image, relation, form);
  const diagram = relation.diagram();
  if (!diagram) return undefined;
  const starts = image.shared(relation, "mddc", () => storeDiagram(image, diagram, literals));
  const nodes = nodeCount(diagram);
  return { explainer: Explainer.Diagram, fields: [starts, nodes], literals, scratch: 2 * nodes + 2 };
}

/** Has the table at an address explained from its relation. Returns false if that is too large. */
export function layEvidence(
  image: Image,
  address: number,
  relation: Relation,
  scope: readonly number[],
): boolean {
  const evidence = image.shared(relation, "evidence", () => storeEvidence(image, relation));
  if (!evidence) return false;
  const { offsets, stars, words } = evidence.literals;
  const places = image.addressesOf(scope).flatMap((x, i) => [x, offsets[i], stars[i]]);
  image.explainBy(
    address,
    evidence.explainer,
    [...evidence.fields, words, ...places],
    2 * words + evidence.scratch,
  );
  return true;
}
