import type { StretchData } from "@arcwise/model";
import { operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { requireAutomaton } from "./automaton.ts";
import { ranksOf } from "./ranks.ts";

/** An automaton over the ranks of the values, with a state for each value and width so far (Pesant 2004). */
export function* lowerStretch({ terms, widths, patterns }: StretchData, lowering: Lowering): Generator<void> {
  const { problem, definitions } = lowering;
  const variables = lowering.variablesOf(terms);
  const { length } = variables;
  if (length === 0) return;
  const codes = [...new Set([...widths.map(({ value }) => value), ...(patterns?.flat() ?? [])])];
  const successions = patterns && new Set(patterns.map(String));
  const letters = [undefined, ...codes];
  const stateOf = (letter: number, width: number): number => 1 + letter + (width - 1) * letters.length;
  const transitions: number[] = [];
  const finals: number[] = [];
  for (const [letter, code] of letters.entries()) {
    const { min = 1, max = length } = widths[letter - 1] ?? {};
    // Where no stretch can be too wide, those that are wide enough are alike.
    const widest = max < length ? max : Math.min(Math.max(min, 1), length);
    problem.charge(3 * Math.max(widest, 0) * letters.length);
    transitions.push(0, letter, stateOf(letter, 1));
    for (let width = 1; width <= widest; width++) {
      const state = stateOf(letter, width);
      if (width < max) transitions.push(state, letter, stateOf(letter, Math.min(width + 1, widest)));
      if (width < min) continue;
      finals.push(state);
      for (const [next, follower] of letters.entries()) {
        if (next !== letter && (successions?.has(`${code},${follower}`) ?? true))
          transitions.push(state, next, stateOf(next, 1));
      }
    }
  }
  const ranks = ranksOf(variables, codes, lowering);
  const shared = lowering.tables.sharedRows(`stretch ${transitions}`, () => Int32Array.from(transitions));
  const scope = ranks.map((rank) => definitions.variableOf(rank));
  yield* requireAutomaton(scope, { transitions: shared, start: 0, finals }, lowering);
  if (!patterns) return;
  // The automaton takes all other values for one, and no pattern lets one of those follow another.
  const [head, ...rest] = variables.map((variable) => definitions.leafOf(variable));
  lowering.under(definitions.atomOf(operation("eq", ranks[0], 0)), () => {
    for (const leaf of rest) lowering.require(operation("eq", head, leaf));
  });
}
