import type { Assignment } from "../check/assignment.ts";
import type { Labels, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeOptional, encodeTerms } from "../encode.ts";
import type { IntegerTerm } from "../operand.ts";
import { optional } from "../terms.ts";
import { demandIntegers, demandStart } from "../validate.ts";
import type { Shape } from "./shape.ts";

/**
 * The nodes are numbered from `start`, and each term is its node's successor. A node that is its own successor is
 * left out, and the others form exactly one cycle. It has at least two nodes, so this is false of fewer terms.
 */
export interface CircuitData extends Labels {
  readonly kind: "circuit";
  readonly terms: readonly TermData[];
  readonly start: number;
  /** If given, the number of nodes on the cycle. */
  readonly size?: TermData | undefined;
}

/** The terms and rules of `circuit`. */
export const circuitShape: Shape<CircuitData> = {
  terms: ({ terms, size }) => [...terms, ...optional(size)],
  validate({ terms, start, size }, variables) {
    demandIntegers("circuit", [...terms, ...optional(size)], variables);
    demandStart(start);
  },
};

/** The definition of `circuit`. */
export function circuitHolds({ terms, start, size }: CircuitData, at: Assignment): boolean {
  const next = at.values(terms).map((value) => Number(value) - start);
  const members = [...next.keys()].filter((node) => next[node] !== node);
  if (members.length < 2 || (size !== undefined && Number(at.value(size)) !== members.length)) return false;
  let node = members[0];
  for (let steps = 1; steps <= members.length && node in next; steps++) {
    node = next[node];
    if (node === members[0]) return steps === members.length;
  }
  return false;
}

/** Encodes `Model.circuit`. */
export function encodeCircuit(
  declared: Declarations,
  successors: readonly IntegerTerm[],
  start: number,
  size?: IntegerTerm,
): CircuitData {
  return {
    kind: "circuit",
    terms: encodeTerms(declared, successors),
    start,
    size: encodeOptional(declared, size),
  };
}
