import { Learning } from "@arcwise/kernels/learn/state.ts";
import { AnnotationGuide } from "../annotations/guide.ts";
import { NoRestarts, Restarts } from "../learn/restarts.ts";
import { Stop } from "../search.ts";
import type { SharedLearner } from "./shared-learner.ts";
import type { Context, Strategy } from "./strategy.ts";

/** Branch and bound with learning, in the modeller's own order. A clause cuts off no solution, so it changes no order. */
export class AnnotationStrategy implements Strategy {
  readonly name = "annotations";
  readonly #context: Context;
  readonly #shared: SharedLearner;
  readonly #restarts: Restarts;
  #guide: AnnotationGuide | undefined;

  constructor(context: Context, shared: SharedLearner) {
    this.#context = context;
    this.#shared = shared;
    this.#restarts = context.root.options.annotations?.isFree ? new Restarts() : new NoRestarts();
  }

  get promise(): number {
    return Number(this.#shared.isAvailable);
  }

  *turn(work: number): Generator<Stop, number> {
    const { incumbent } = this.#context;
    const shared = this.#shared;
    const start = shared.work;
    while (shared.work < start + work && !incumbent.isFinal) {
      const learner = yield* shared.enter();
      if (!learner) break;
      const { most } = incumbent;
      this.#guide ??= new AnnotationGuide(learner, this.#context);
      this.#guide.reset();
      learner.restarts = this.#restarts;
      learner.engine.mem[Learning.UsesPivots] = 1;
      let stop = Stop.Paused;
      while (stop === Stop.Paused && incumbent.most === most && shared.work < start + work) {
        learner.guide = this.#guide.decide;
        stop = learner.advance();
        learner.guide = undefined;
        if (stop === Stop.Paused) yield* shared.pause();
      }
      if (stop === Stop.Solution) {
        incumbent.offer(learner.engine, learner.cost);
        yield stop;
      } else if (stop === Stop.Exhausted) incumbent.prove(most + 1);
    }
    return shared.work - start;
  }
}
