import type { Assignment } from "../check/assignment.ts";
import type { Labels, TermData, Value } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeScope, encodeValue } from "../encode.ts";
import { InputError } from "../errors.ts";
import { listOf } from "../lists.ts";
import type { Variable } from "../operand.ts";
import { demand, demandOneType } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** A finite automaton, deterministic or not. An `mdd` is one without cycles and with a single final state. */
export interface AutomatonData extends Labels {
  readonly kind: "regular" | "mdd";
  readonly scope: readonly TermData[];
  /** Triples of state, code and next state. States are numbered from 0. */
  readonly transitions: Int32Array;
  readonly start: number;
  readonly finals: readonly number[];
}

/** The terms and rules of `automaton`. */
export const automatonShape: Shape<AutomatonData> = {
  terms: ({ scope }) => scope,
  validate({ kind, scope }, variables) {
    demand(scope.length > 0, `${kind} needs at least one variable`);
    demandOneType(kind, scope, variables);
  },
};

/** The definition of `automaton`. */
export function automatonHolds(
  { scope, transitions, start, finals }: AutomatonData,
  at: Assignment,
): boolean {
  let states = new Set([start]);
  for (const letter of at.values(scope).map(Number)) {
    const next = new Set<number>();
    for (let i = 0; i < transitions.length; i += 3) {
      if (transitions[i + 1] === letter && states.has(transitions[i])) next.add(transitions[i + 2]);
    }
    states = next;
  }
  return finals.some((state) => states.has(state));
}

/** The name of a state or node. */
export type State = string | number;
/** An edge of an automaton or a decision diagram. */
export type Transition<T extends Value = Value> = readonly [from: State, value: T, to: State];

/** A finite automaton, deterministic or not. */
export interface Automaton<T extends Value = Value, Data = never> {
  /** Each is `[from, value, to]`. */
  readonly transitions: readonly Transition<T>[] | Data;
  /** The state before the first value. */
  readonly start: State;
  /** The states in which the last value may leave it. */
  readonly finals: readonly State[];
}

function transitionsIn(listed: readonly Transition[]): readonly Transition[] {
  const transitions = listOf(listed);
  const wrong = transitions.findIndex((transition) => !(transition?.length >= 3));
  demand(wrong < 0, `transition ${wrong + 1} is not a list of a state, a value and a state`);
  return transitions;
}

/** Encodes `Model.regular`. */
export function encodeRegular(
  declared: Declarations,
  variables: readonly Variable[],
  { transitions, start, finals }: Automaton,
): AutomatonData {
  const scope = encodeScope(declared, variables);
  const numbers = new Map<State, number>();
  const numberOf = (state: State): number => numbers.get(state) ?? numbers.set(state, numbers.size).size - 1;
  const triples = transitionsIn(transitions).flatMap(([from, value, to]) => [
    numberOf(from),
    encodeValue(declared, value, scope[0]),
    numberOf(to),
  ]);
  return {
    kind: "regular",
    scope,
    transitions: Int32Array.from(triples),
    start: numberOf(start),
    finals: listOf(finals).map(numberOf),
  };
}

/** Encodes `Model.mdd`. */
export function encodeMdd(
  declared: Declarations,
  variables: readonly Variable[],
  listed: readonly Transition[],
): AutomatonData {
  const edges = transitionsIn(listed);
  const { root, terminal } = endsOfDiagram(edges);
  return {
    ...encodeRegular(declared, variables, { transitions: edges, start: root, finals: [terminal] }),
    kind: "mdd",
  };
}

/** The one node of a decision diagram that no edge enters, and the one that no edge leaves. */
export function endsOfDiagram<S extends State>(
  edges: readonly (readonly [S, unknown, S])[],
): { root: S; terminal: S } {
  const sources = new Set(edges.map((edge) => edge[0]));
  const targets = new Set(edges.map((edge) => edge[2]));
  const roots = [...sources].filter((node) => !targets.has(node));
  const terminals = [...targets].filter((node) => !sources.has(node));
  if (roots.length !== 1 || terminals.length !== 1) {
    throw new InputError(
      `an mdd needs one root and one terminal, and has ${roots.length} and ${terminals.length}`,
    );
  }
  return { root: roots[0], terminal: terminals[0] };
}
