import type { Assignment } from "../check/assignment.ts";
import type { Labels, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeTerm, encodeTerms } from "../encode.ts";
import { isList } from "../lists.ts";
import type { IntegerTerm } from "../operand.ts";
import { demand, demandIntegers, demandStart } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** Terms that are numbered from `start`. */
export interface IndexedList {
  readonly terms: readonly TermData[];
  readonly start: number;
}

/**
 * The term of `list` at index i has a value j that is an index of `inverse`, and the term there has the value i.
 * With equal lengths the converse follows. `inverse` may be longer, and its terms that nothing points to are then
 * free. True of an empty list.
 */
export interface ChannelData extends Labels {
  readonly kind: "channel";
  readonly list: IndexedList;
  /** Without it, the list is its own inverse. */
  readonly inverse?: IndexedList | undefined;
}

/**
 * `value` is an index of the list, the term there is 1, and no other term is 1. The others are usually 0, but may
 * be anything else. False of an empty list.
 */
export interface ChannelValueData extends Labels {
  readonly kind: "channelValue";
  readonly list: IndexedList;
  readonly value: TermData;
}

/** The terms and rules of `channel`. */
export const channelShape: Shape<ChannelData> = {
  terms: ({ list, inverse }) => [...list.terms, ...(inverse?.terms ?? [])],
  validate({ list, inverse = list }, variables) {
    for (const { terms, start } of [list, inverse]) {
      demandIntegers("channel", terms, variables);
      demandStart(start);
    }
    demand(list.terms.length <= inverse.terms.length, "the first list of channel is longer than the second");
  },
};

/** The terms and rules of `channelValue`. */
export const channelValueShape: Shape<ChannelValueData> = {
  terms: ({ list, value }) => [...list.terms, value],
  validate({ list, value }, variables) {
    demandIntegers("channel", [...list.terms, value], variables);
    demandStart(list.start);
  },
};

/** The definition of `channel`. */
export function channelHolds({ list, inverse = list }: ChannelData, at: Assignment): boolean {
  const back = at.values(inverse.terms).map(Number);
  return at.values(list.terms).every((value, i) => back[Number(value) - inverse.start] === list.start + i);
}

/** The definition of `channelValue`. */
export function channelValueHolds({ list, value }: ChannelValueData, at: Assignment): boolean {
  const ones = at.values(list.terms).flatMap((flag, i) => (flag === 1n ? [list.start + i] : []));
  return ones.length === 1 && ones[0] === Number(at.value(value));
}

/** How the lists of a channel are numbered. */
export interface ChannelOptions {
  /** The index of the first item; 0 by default. */
  readonly startIndex?: number;
  /** The same for the second list; `startIndex` by default. */
  readonly inverseStartIndex?: number;
}

/** Encodes `Model.channel`. */
export function encodeChannel(
  declared: Declarations,
  listed: readonly IntegerTerm[],
  other: IntegerTerm | readonly IntegerTerm[],
  options?: ChannelOptions,
): ChannelData | ChannelValueData {
  const list = { terms: encodeTerms(declared, listed), start: options?.startIndex ?? 0 };
  if (!isList(other)) return { kind: "channelValue", list, value: encodeTerm(declared, other) };
  const start = options?.inverseStartIndex ?? list.start;
  if (other === listed && start === list.start) return { kind: "channel", list };
  return { kind: "channel", list, inverse: { terms: encodeTerms(declared, other), start } };
}
