import { type Assignment, ranked } from "../check/assignment.ts";
import type { ConditionData, Labels, Rank, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeCondition, encodeTerms } from "../encode.ts";
import type { Term } from "../operand.ts";
import { operandOf } from "../terms.ts";
import { demandIntegers, demandOneOf, RANKS, validateCondition } from "../validate.ts";
import type { ElementData } from "./element.ts";
import type { Shape } from "./shape.ts";

/**
 * Some item meets the condition: the forms of XCSP3's `element` that have a rank or no index. False of no items.
 * They may be strings, and a condition's set then holds codes.
 */
export interface OccurrenceData extends Labels {
  readonly kind: "occurrence";
  readonly items: readonly TermData[];
  readonly condition: ConditionData;
  /** If given, `index` is that of the first or last such item, where the items are numbered from `start`. */
  readonly position?:
    | { readonly index: TermData; readonly start: number; readonly rank: "first" | "last" }
    | undefined;
}

/** The terms and rules of `occurrence`. */
export const occurrenceShape: Shape<OccurrenceData> = {
  terms: ({ items, condition, position }) => [
    ...items,
    ...(position ? [position.index] : []),
    ...operandOf(condition),
  ],
  validate({ items, condition, position }, variables) {
    validateCondition(condition, items, variables);
    if (!position) return;
    demandOneOf(position.rank, RANKS.slice(1));
    demandIntegers("an element's index", [position.index, position.start], variables);
  },
};

/** The definition of `occurrence`. */
export function occurrenceHolds({ items, condition, position }: OccurrenceData, at: Assignment): boolean {
  const offsets = at.values(items).flatMap((value, i) => (at.meets(value, condition) ? [i] : []));
  if (!position) return offsets.length > 0;
  return ranked(offsets, position.rank).includes(Number(at.value(position.index)) - position.start);
}

/** Encodes `Model.contains`. */
export function encodeContains(declared: Declarations, list: readonly Term[], value: Term): OccurrenceData {
  return {
    kind: "occurrence",
    items: encodeTerms(declared, list),
    condition: encodeCondition(declared, ["eq", value]),
  };
}

/** An `element` on a list, whose index must be the first or last that fits if the rank says so. */
export function withRank(element: ElementData, rank: Rank): ElementData | OccurrenceData {
  demandOneOf(rank, RANKS);
  const {
    items,
    condition,
    axes: [{ index, start }],
  } = element;
  return rank === "any"
    ? element
    : { kind: "occurrence", items, condition, position: { index, start, rank } };
}
