// Tables, automata and decision diagrams.

import { type ConstraintData, intersectRanges, type Ranges, type TermData } from "@arcwise/model";
import type { Global, Limit } from "../program.ts";
import { INTEGERS, type Scalar } from "../unknown.ts";
import type { Arguments, Predicate } from "./arguments.ts";
import { global, greatestOf, leastOf, membersOf, narrow, reachedBy } from "./global.ts";

/** Constraints that name one array of the file share its rows, and so their compiled form. */
const ROWS = new WeakMap<readonly number[], Int32Array>();

function table(args: Arguments): Global {
  const [scalars, cells] = [args.scalars(0), args.integers(1)];
  const width = scalars.length;
  if (width === 0) return global([], () => [], { negate: () => [{ kind: "intension", predicate: 0 }] });
  args.demand(cells.length % width === 0, `has ${cells.length} values, which do not fill rows of ${width}`);
  const rows = ROWS.get(cells) ?? Int32Array.from(narrow(cells));
  ROWS.set(cells, rows);
  const build = (scope: TermData[], positive: boolean): ConstraintData => ({
    kind: "table",
    scope,
    rows,
    positive,
  });
  const limitOf = (scalar: Scalar, column: number): Limit => {
    const values = Array.from({ length: cells.length / width }, (_, row) => cells[row * width + column]);
    return [[scalar], leastOf(values), greatestOf(values)];
  };
  return global([scalars], (scope) => build(scope, true), {
    negate: (terms) => [build(terms.termsOf(scalars), false)],
    limits: () => scalars.map(limitOf),
  });
}

function automaton(
  scalars: readonly Scalar[],
  triples: readonly number[],
  start: number,
  finals: readonly number[],
): Global {
  const transitions = Int32Array.from(triples);
  const limits = (): Limit[] => {
    const letters = triples.filter((_, i) => i % 3 === 1);
    return [[scalars, leastOf(letters), greatestOf(letters)]];
  };
  const build = (scope: TermData[]): ConstraintData =>
    scope.length > 0
      ? { kind: "regular", scope, transitions, start, finals }
      : { kind: "intension", predicate: Number(finals.includes(start)) };
  return global([scalars], build, { limits });
}

/** The arguments are the word, the number of states, the alphabet, the successors, the start and the finals. */
function regular(
  alphabetOf: (args: Arguments) => Ranges,
  successorsOf: (args: Arguments) => number[][],
): Predicate {
  const read = (args: Arguments): Global => {
    const [states, letters, successors] = [args.integer(1), membersOf(alphabetOf(args)), successorsOf(args)];
    const [start, finals] = [args.integer(4), membersOf(args.set(5))];
    args.demand(successors.length === states * letters.length, "needs a successor for each state and letter");
    const isState = (state: number): boolean => state >= 0 && state <= states;
    args.demand([start, ...finals, ...successors.flat()].every(isState), `has a state outside 0..${states}`);
    const triples: number[] = [];
    for (const [i, targets] of successors.entries()) {
      const [from, letter] = [1 + Math.floor(i / letters.length), letters[i % letters.length]];
      // State 0 always fails.
      for (const to of targets) if (to !== 0) triples.push(from, letter, to);
    }
    return automaton(args.scalars(0), triples, start, finals.filter(Boolean));
  };
  return [6, read];
}

/** Node 1 is the root and node 0 the terminal. As an automaton, the diagram may have dead ends. */
function diagram(args: Arguments): Global {
  const [nodes, from, labels, to] = [args.integer(1), args.integers(4), args.sets(5), args.integers(6)];
  args.demandAsMany(from, labels, to);
  args.demand(
    [...from, ...to].every((node) => node >= 0 && node <= nodes),
    `has a node outside 0..${nodes}`,
  );
  const scalars = args.scalars(0);
  const letters = reachedBy(scalars, INTEGERS);
  const triples = labels.flatMap((label, i) =>
    membersOf(intersectRanges(label, letters)).flatMap((value) => [from[i], value, to[i]]),
  );
  return automaton(scalars, narrow(triples), 1, [0]);
}

const upTo = (args: Arguments): Ranges => (args.integer(2) > 0 ? [1, args.integer(2)] : []);
const listed = (args: Arguments): Ranges => args.set(2);
const single = (args: Arguments): number[][] => args.integers(3).map((state) => [state]);
const several = (args: Arguments): number[][] => args.sets(3).map(membersOf);

export const RELATIONS: Readonly<Record<string, Predicate>> = {
  arcwise_table: [2, table],
  arcwise_regular: regular(listed, single),
  arcwise_regular_nfa: regular(listed, several),
  fzn_mdd: [7, diagram],
  fzn_mdd_nondet: [7, diagram],
  // Older releases of MiniZinc let a library pass these on as they are.
  fzn_table_int: [2, table],
  fzn_table_bool: [2, table],
  fzn_regular: regular(upTo, single),
};
