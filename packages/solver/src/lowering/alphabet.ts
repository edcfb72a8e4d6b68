// Letters that lead from every state to the same states are one letter to an automaton, as in a lexer's tables.

import { groupBy } from "../group-by.ts";
import { Memo } from "../memo.ts";

export interface Alphabet {
  /** The least letter of each class, which stands for it. */
  readonly classes: readonly number[];
  /** Pairs of a letter and its class. */
  readonly rows: Int32Array;
  /** Only the transitions on those that stand for a class. */
  readonly transitions: Int32Array;
}

const alphabets = /* @__PURE__ */ new Memo<Alphabet>();

export function reduceAlphabet(transitions: Int32Array): Alphabet {
  return alphabets.get(transitions, "", () => {
    const starts = Array.from({ length: transitions.length / 3 }, (_, i) => 3 * i);
    const byLetter = groupBy(starts, (at) => transitions[at + 1]);
    const movesOf = (letter: number): string =>
      `${byLetter
        .get(letter)
        ?.map((at) => `${transitions[at]}>${transitions[at + 2]}`)
        .sort()}`;
    const alike = [
      ...groupBy(
        [...byLetter.keys()].sort((a, b) => a - b),
        movesOf,
      ).values(),
    ];
    const classes = alike.map(([least]) => least);
    return {
      classes,
      rows: Int32Array.from(alike.flatMap((letters) => letters.flatMap((letter) => [letter, letters[0]]))),
      transitions: Int32Array.from(
        classes
          .flatMap((letter) => byLetter.get(letter) ?? [])
          .flatMap((at) => [...transitions.subarray(at, at + 3)]),
      ),
    };
  });
}
