import type { Learner } from "../learn/learner.ts";
import type { Stop } from "../search.ts";
import type { SharedLearner } from "./shared-learner.ts";
import type { Context, Strategy } from "./strategy.ts";

/** A strategy that works through a learner. */
export abstract class WithLearner implements Strategy {
  abstract readonly name: string;
  abstract readonly isComplete: boolean;
  protected readonly context: Context;
  protected readonly shared: SharedLearner;

  constructor(context: Context, shared: SharedLearner) {
    this.context = context;
    this.shared = shared;
  }

  get isReady(): boolean {
    return true;
  }

  get work(): number {
    return this.shared.work;
  }

  *run(): Generator<Stop, void> {
    const learner = yield* this.shared.take();
    if (learner) yield* this.runWith(learner);
  }

  protected abstract runWith(learner: Learner): Generator<Stop, void>;
}
