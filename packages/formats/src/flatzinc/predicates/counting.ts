// Globals that compare, order and count the items of a list.

import {
  type Comparison,
  type ConditionData,
  type ConstraintData,
  type OccursData,
  type Ordering,
  type Ranges,
  rangesInclude,
  rangesSize,
  type TermData,
} from "@arcwise/model";
import type { Global, Limit } from "../program.ts";
import { apply, membershipOf } from "../translate/expressions.ts";
import { domainOf, type Scalar } from "../unknown.ts";
import type { Arguments, Predicate } from "./arguments.ts";
import { global, greatestOf, leastOf, membersOf, narrow, reachedBy } from "./global.ts";

/** A set with more values within reach is tested by its ranges, and not listed. */
const MAX_MEMBERS = 2 ** 10;

function equals(operand: TermData): ConditionData {
  return { operator: "eq", operand };
}

/** For each of the scalars, whose terms these are, whether it is in the set. */
function membershipsOf(scalars: readonly Scalar[], terms: readonly TermData[], set: Ranges): TermData[] {
  return terms.map((term, i) => membershipOf(term, domainOf(scalars[i]), set));
}

function allDifferent(scalars: readonly Scalar[], excepted: Ranges): Global {
  const build = (terms: TermData[]): ConstraintData => {
    const set = excepted.length > 0 ? reachedBy(scalars, excepted) : [];
    if (rangesSize(set) <= MAX_MEMBERS) return { kind: "allDifferent", terms, except: membersOf(set) };
    // One value of the set stands for all of them.
    const except = narrow([nearestToZero(set)]);
    const merged = membershipsOf(scalars, terms, set).map((isIn, i) =>
      apply("if", isIn, except[0], terms[i]),
    );
    return { kind: "allDifferent", terms: merged, except };
  };
  return global([scalars], build, { takesOffsets: true });
}

function nearestToZero(set: Ranges): number {
  return rangesInclude(set, 0) ? 0 : set.reduce((a, b) => (Math.abs(b) < Math.abs(a) ? b : a));
}

function ordered(operator: Ordering): Predicate {
  const read = (args: Arguments): Global =>
    global(
      [args.scalars(0)],
      (terms) => ({ kind: "ordered", terms, lengths: terms.slice(1).fill(0), operator }),
      {
        takesOffsets: true,
      },
    );
  return [1, read];
}

/** Where one list starts with all of the other, the shorter comes first. */
function lex(operator: "lt" | "le"): Predicate {
  const read = (args: Arguments): Global =>
    global([args.scalars(0), args.scalars(1)], (a, b) => ({
      kind: "lex",
      lists: [a.slice(0, b.length), b.slice(0, a.length)],
      operator: a.length === b.length ? operator : a.length < b.length ? "le" : "lt",
    }));
  return [2, read];
}

/** A value that is to precede itself cannot occur, and nor can any after it. */
function precedence(scalars: readonly Scalar[], chain: readonly number[]): Global {
  const places = new Map(chain.map((value, i) => [value, i]));
  const repeat = chain.findIndex((value, i) => places.get(value) !== i);
  const values = narrow(repeat < 0 ? chain : chain.slice(0, repeat));
  return global([scalars], (terms) => [
    { kind: "precedence", terms, values, covered: false },
    ...(repeat < 0
      ? []
      : [{ kind: "count", terms, values: chain.slice(repeat), condition: equals(0) } as const]),
  ]);
}

/** The values 1, 2, 3 and so on first occur in that order, so none is above the length. */
function sequentialPrecedence(args: Arguments): Global {
  const scalars = args.scalars(0);
  const { length } = scalars;
  const build = (terms: TermData[]): ReturnType<Global["build"]> => [
    ...terms.map((term, i) => ({ kind: "member", term, set: [-Infinity, i + 1], positive: true }) as const),
    { kind: "precedence", terms, values: Array.from({ length: most() }, (_, i) => i + 1), covered: false },
  ];
  const most = (): number =>
    Math.min(length, greatestOf(scalars.map((scalar) => (typeof scalar === "number" ? scalar : scalar.max))));
  return global([scalars], build, { limits: () => [[scalars, -Infinity, length]] });
}

/** The number of the scalars that equal the value compares so with the total. */
function count(scalars: readonly Scalar[], value: Scalar, operator: Comparison, total: Scalar): Global {
  const low = ["eq", "le", "lt"].includes(operator) ? 0 : -Infinity;
  const high = ["eq", "ge", "gt"].includes(operator) ? scalars.length : Infinity;
  return global(
    [scalars, [value], [total]],
    (terms, values, [operand]) => ({ kind: "count", terms, values, condition: { operator, operand } }),
    { limits: () => [[[total], low, high]], takesOffsets: true },
  );
}

function among(args: Arguments): Global {
  const [total, scalars, values] = [args.scalar(0), args.scalars(1), args.set(2)];
  const build = (terms: TermData[], [n]: TermData[]): ConstraintData => {
    const set = reachedBy(scalars, values);
    if (rangesSize(set) <= MAX_MEMBERS)
      return { kind: "count", terms, values: membersOf(set), condition: equals(n) };
    const tests = membershipsOf(scalars, terms, set);
    return { kind: "sum", terms: tests, coefficients: tests.map(() => 1), condition: equals(n) };
  };
  return global([scalars, [total]], build, {
    limits: () => [[[total], 0, scalars.length]],
    takesOffsets: true,
  });
}

/** MiniZinc's names compare the total with the count, and ours the count with the total. */
function countOf(operator: Comparison): Predicate {
  return [3, (args) => count(args.scalars(0), args.scalar(1), operator, args.scalar(2))];
}

function cardinality(closed: boolean, isRanged: boolean): Predicate {
  const read = (args: Arguments): Global => {
    const [scalars, values] = [args.scalars(0), narrow(args.integers(1))];
    const counts = isRanged ? [] : args.scalars(2);
    const [least, most] = isRanged ? [args.integers(2), args.integers(3)] : [];
    args.demandAsMany(values, least ?? counts, most ?? counts);
    const occursOf = (totals: TermData[]): OccursData[] =>
      values.map((_, i) => (least && most ? { min: least[i], max: most[i] } : { exactly: totals[i] }));
    const limits = (): Limit[] => [
      [counts, 0, scalars.length],
      [closed ? scalars : [], leastOf(values), greatestOf(values)],
    ];
    return global(
      [scalars, counts],
      (terms, totals) => ({ kind: "cardinality", terms, values, occurs: occursOf(totals), closed }),
      { limits },
    );
  };
  return [isRanged ? 4 : 3, read];
}

function nValues(args: Arguments): Global {
  const [total, scalars] = [[args.scalar(0)], args.scalars(1)];
  return global(
    [scalars, total],
    (terms, [n]) => ({ kind: "nValues", terms, except: [], condition: equals(n) }),
    {
      limits: () => [[total, 0, scalars.length]],
    },
  );
}

/** The arguments are the list, the index of its first item, and the index of the first extreme one. */
function extremumIndex(kind: "minimumArg" | "maximumArg"): Predicate {
  const read = (args: Arguments): Global => {
    const [scalars, start, index] = [args.scalars(0), args.integer(1), [args.scalar(2)]];
    return global(
      [scalars, index],
      (terms, [at]) => ({ kind, terms, start, rank: "first", condition: equals(at) }),
      {
        limits: () => [[index, start, start + scalars.length - 1]],
      },
    );
  };
  return [3, read];
}

export const COUNTING: Readonly<Record<string, Predicate>> = {
  fzn_all_different_int: [1, (args) => allDifferent(args.scalars(0), [])],
  fzn_alldifferent_except: [2, (args) => allDifferent(args.scalars(0), args.set(1))],
  fzn_all_equal_int: [
    1,
    (args) => global([args.scalars(0)], (terms) => ({ kind: "allEqual", terms, except: [] })),
  ],
  fzn_increasing_int: ordered("le"),
  fzn_decreasing_int: ordered("ge"),
  fzn_strictly_increasing_int: ordered("lt"),
  fzn_strictly_decreasing_int: ordered("gt"),
  fzn_lex_less_int: lex("lt"),
  fzn_lex_less_bool: lex("lt"),
  fzn_lex_lesseq_int: lex("le"),
  fzn_lex_lesseq_bool: lex("le"),
  fzn_value_precede_int: [3, (args) => precedence(args.scalars(2), [args.integer(0), args.integer(1)])],
  fzn_value_precede_chain_int: [2, (args) => precedence(args.scalars(1), args.integers(0))],
  fzn_seq_precede_chain_int: [1, sequentialPrecedence],
  fzn_count_eq: countOf("eq"),
  fzn_count_neq: countOf("ne"),
  fzn_count_leq: countOf("ge"),
  fzn_count_lt: countOf("gt"),
  fzn_count_geq: countOf("le"),
  fzn_count_gt: countOf("lt"),
  fzn_among: [3, among],
  fzn_member_int: [2, (args) => count(args.scalars(0), args.scalar(1), "ge", 1)],
  fzn_global_cardinality: cardinality(false, false),
  fzn_global_cardinality_closed: cardinality(true, false),
  fzn_global_cardinality_low_up: cardinality(false, true),
  fzn_global_cardinality_low_up_closed: cardinality(true, true),
  fzn_nvalue: [2, nValues],
  arcwise_minimum_arg: extremumIndex("minimumArg"),
  arcwise_maximum_arg: extremumIndex("maximumArg"),
};
