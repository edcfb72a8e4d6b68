// Where the tree search is slow to settle a value, the learning search joins in. Choices are its assumptions, so what
// it learns from one click serves all the later ones.

import { LimitError } from "@arcwise/model";
import { atomsOf, canSay } from "../search/learn/atoms.ts";
import { codesOf } from "../search/portfolio/incumbent.ts";
import { MODEL_SCOPE } from "../search/portfolio/shared-learner.ts";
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
    const { engine } = learner;
    learner.closeTo(MODEL_SCOPE);
    learner.tally = new Tally();
    learner.assume(within.flatMap((restriction) => atomsOf(engine, restriction)));
    while (within.every((restriction) => canSay(engine, restriction))) {
      engine.refuel();
      const stop = learner.advance();
      if (stop !== Stop.Paused) return stop === Stop.Solution && codesOf(engine);
      yield stop;
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    root.dropLearners();
  }
  for (;;) yield Stop.Paused;
}
