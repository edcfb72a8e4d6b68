// Where the tree search is slow to settle a value, the learning search joins in. Choices are its assumptions, so what
// it learns from one click serves all the later ones.

import { LimitError } from "@arcwise/model";
import { literalsOf } from "../search/learn/literal.ts";
import { codesOf } from "../search/portfolio/incumbent.ts";
import type { Restriction } from "../search/restriction.ts";
import type { Root } from "../search/root.ts";
import { Stop, Tally } from "../search/search.ts";

/** Returns a solution's codes, or false if there is none. If it cannot tell, it pauses for ever. */
export function* solveByLearning(
  root: Root,
  within: readonly Restriction[],
): Generator<Stop, Int32Array | false> {
  try {
    const learner = yield* root.learner();
    const assumptions = within.flatMap(literalsOf);
    learner.reset(new Tally());
    if (assumptions.every((literal) => learner.canAssume(literal)))
      return (yield* learner.solve({ assumptions })) === Stop.Solution && codesOf(learner.engine);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    root.dropLearners();
  }
  for (;;) yield Stop.Paused;
}
