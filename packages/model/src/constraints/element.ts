import type { Assignment } from "../check/assignment.ts";
import type { ConditionData, Labels, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeCondition, encodeLists, encodeTerm, encodeTerms } from "../encode.ts";
import { columns } from "../lists.ts";
import type { IntegerTerm, Term } from "../operand.ts";
import { operandOf } from "../terms.ts";
import { demand, demandIntegers, validateCondition } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** One dimension of the items of an `element`. */
export interface Axis {
  readonly index: TermData;
  /** The index of the first item. */
  readonly start: number;
  readonly length: number;
}

/** The item that the axes select exists and meets the condition. */
export interface ElementData extends Labels {
  readonly kind: "element";
  /** A list, or a matrix row after row. */
  readonly items: readonly TermData[];
  /** One for a list; the row's and then the column's for a matrix. */
  readonly axes: readonly Axis[];
  readonly condition: ConditionData;
}

/** The terms and rules of `element`. */
export const elementShape: Shape<ElementData> = {
  terms: ({ items, axes, condition }) => [
    ...items,
    ...axes.map((axis) => axis.index),
    ...operandOf(condition),
  ],
  validate({ items, axes, condition }, variables) {
    const cells = axes.reduce((count, axis) => count * axis.length, 1);
    demand(cells === items.length, "the matrix is not rectangular");
    const indices = axes.flatMap((axis) => [axis.index, axis.start]);
    demandIntegers("an element's index", indices, variables);
    validateCondition(condition, items, variables);
  },
};

/** The definition of `element`. */
export function elementHolds({ items, axes, condition }: ElementData, at: Assignment): boolean {
  let position = 0;
  for (const { index, start, length } of axes) {
    const offset = Number(at.value(index)) - start;
    if (offset < 0 || offset >= length) return false;
    position = position * length + offset;
  }
  return at.meets(at.value(items[position]), condition);
}

/** Encodes `Model.element`. */
export function encodeElement(
  declared: Declarations,
  list: readonly Term[],
  index: IntegerTerm,
  value: Term,
  start: number,
): ElementData {
  const items = encodeTerms(declared, list);
  const axes = [{ index: encodeTerm(declared, index), start, length: items.length }];
  return { kind: "element", items, axes, condition: encodeCondition(declared, ["eq", value]) };
}

/** Encodes `Model.elementMatrix`. */
export function encodeElementMatrix(
  declared: Declarations,
  matrix: readonly (readonly Term[])[],
  [row, column]: readonly [IntegerTerm, IntegerTerm],
  value: Term,
  start: number,
): ElementData {
  const rows = encodeLists(declared, matrix);
  const axes = [
    { index: encodeTerm(declared, row), start, length: rows.length },
    { index: encodeTerm(declared, column), start, length: columns(rows).length },
  ];
  return { kind: "element", items: rows.flat(), axes, condition: encodeCondition(declared, ["eq", value]) };
}
