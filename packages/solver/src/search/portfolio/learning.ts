import { Restarts } from "../learn/restarts.ts";
import { PARAMETERS } from "../parameters.ts";
import { Stop } from "../search.ts";
import { Stride } from "./stride.ts";
import { WithLearner } from "./with-learner.ts";

/** Branch and bound with learning, on the whole problem. */
export class LearningStrategy extends WithLearner {
  readonly name = "learning";
  readonly isComplete = true;

  protected *runWith(): Generator<Stop, void> {
    const { incumbent } = this.context;
    const restarts = new Restarts();
    const stride = new Stride();
    for (;;) {
      const { codes, most } = incumbent;
      const { conflicts } = restarts;
      const stop = yield* this.shared.improve({
        restarts,
        mostCost: stride.target(incumbent),
        budget: stride.length > 0 ? PARAMETERS.shortSearch : restarts.modeLeft,
        // It keeps near the best solution (Demirović, Chu and Stuckey 2018), except in every other focused mode.
        phases: codes,
        keepsPhases: codes && restarts.modes % 4 !== 2,
      });
      stride.failures += restarts.conflicts - conflicts;
      if (stop === Stop.Solution) stride.onSolution(most - incumbent.most);
      else if (stride.length > 0) stride.shorten();
    }
  }
}
