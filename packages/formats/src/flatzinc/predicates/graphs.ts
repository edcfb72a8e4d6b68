// Globals whose values are indices. FlatZinc numbers every array from 1, so these are told the model's first index.

import type { ConstraintData, TermData } from "@arcwise/model";
import type { Global } from "../program.ts";
import type { Arguments, Predicate } from "./arguments.ts";
import { global } from "./global.ts";

function tour(build: (terms: TermData[], start: number) => ConstraintData[]): Predicate {
  const read = (args: Arguments): Global => {
    const [successors, start] = [args.scalars(0), args.integer(1)];
    return global([successors], (terms) => (terms.length > 0 ? build(terms, start) : []), {
      limits: () => [[successors, start, start + successors.length - 1]],
    });
  };
  return [2, read];
}

function circuit(terms: TermData[], start: number): ConstraintData[] {
  return [{ kind: "circuit", terms, start, size: terms.length }];
}

/** Unlike our own circuit, MiniZinc's may leave out every node. */
function subcircuit(terms: TermData[], start: number): ConstraintData[] {
  const moves = terms.map((term, i): TermData => ({ operator: "ne", operands: [term, start + i] }));
  const set = [start, start + terms.length - 1];
  return [
    ...terms.map((term) => ({ kind: "member", term, set, positive: true }) as const),
    { kind: "allDifferent", terms, except: [] },
    { kind: "circuit", terms, start, onlyIf: { operator: "or", operands: moves } },
  ];
}

function inverse(args: Arguments): Global {
  const [forth, forthStart, back, backStart] = [
    args.scalars(0),
    args.integer(1),
    args.scalars(2),
    args.integer(3),
  ];
  const isOwn = forthStart === backStart && forth.every((scalar, i) => scalar === back[i]);
  const build = (terms: TermData[], others: TermData[]): ConstraintData =>
    terms.length === others.length
      ? {
          kind: "channel",
          list: { terms, start: forthStart },
          inverse: isOwn ? undefined : { terms: others, start: backStart },
        }
      : { kind: "intension", predicate: 0 };
  return global([forth, back], build, {
    limits: () => [
      [forth, backStart, backStart + back.length - 1],
      [back, forthStart, forthStart + forth.length - 1],
    ],
  });
}

export const GRAPHS: Readonly<Record<string, Predicate>> = {
  arcwise_circuit: tour(circuit),
  arcwise_subcircuit: tour(subcircuit),
  arcwise_inverse: [4, inverse],
};
