import { annotationBrancher } from "../annotations/brancher.ts";
import type { Learner } from "../learn/learner.ts";
import { Restarts } from "../learn/restarts.ts";
import type { Stop } from "../search.ts";
import { WithLearner } from "./with-learner.ts";

/** Branch and bound with learning, in the modeller's own order. A clause cuts off no solution, so it changes no order. */
export class AnnotationStrategy extends WithLearner {
  readonly name = "annotations";
  readonly isComplete = true;

  protected *runWith(learner: Learner): Generator<Stop, void> {
    const brancher = annotationBrancher(learner, this.context);
    const restarts = this.context.root.options.annotations?.isFree ? new Restarts() : "never";
    for (;;) yield* this.shared.improve({ brancher, restarts });
  }
}
