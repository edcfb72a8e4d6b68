import { Learning } from "@arcwise/kernels/learn/state.ts";
import { setPhases } from "../learn/activities.ts";
import type { Learner } from "../learn/learner.ts";
import { Restarts } from "../learn/restarts.ts";
import { Stop } from "../search.ts";
import type { Makeup } from "./outlook.ts";
import type { SharedLearner } from "./shared-learner.ts";
import type { Context, Pace, Strategy } from "./strategy.ts";
import { Stride } from "./stride.ts";

/** For each `Makeup`, before anything is measured. */
const PROMISES = [1 / 24, 8, 1];
/**
 * Usually a conflict costs about this many of the tree search's failures, and has this many levels for each in its
 * clause.
 */
const USUAL_PRICE = 4;
const USUAL_GENERALITY = 1.25;

/** Branch and bound with learning, on the whole problem. */
export class LearningStrategy implements Strategy {
  readonly name = "learning";
  readonly #context: Context;
  readonly #shared: SharedLearner;
  readonly #restarts = new Restarts();
  readonly #stride = new Stride();

  readonly #makeup: Makeup;
  readonly #pace: Pace = { work: 0, failures: 0 };
  readonly #treePace: Pace;
  #promise: number;

  constructor(context: Context, shared: SharedLearner, makeup: Makeup, treePace: Pace) {
    this.#makeup = makeup;
    this.#treePace = treePace;
    this.#promise = PROMISES[makeup];
    this.#context = context;
    this.#shared = shared;
  }

  get promise(): number {
    return this.#shared.isAvailable ? this.#promise : 0;
  }

  *turn(work: number): Generator<Stop, number> {
    const { incumbent, tally } = this.#context;
    const shared = this.#shared;
    const stride = this.#stride;
    const start = shared.work;
    while (shared.work < start + work && !incumbent.isFinal) {
      const learner = yield* shared.enter();
      if (!learner) break;
      const target = stride.target(incumbent);
      if (target < incumbent.most) {
        learner.facts.open();
        learner.limitCost(target);
      }
      learner.restarts = this.#restarts;
      let stop = Stop.Paused;
      for (let mode = -1; stop === Stop.Paused && !stride.isHopeless; ) {
        if (shared.work >= start + work || incumbent.most < target) break;
        if (mode !== this.#restarts.modes) this.#steer(learner);
        mode = this.#restarts.modes;
        const { failures } = tally;
        const before = shared.work;
        stop = learner.advance();
        this.#pace.work += shared.work - before;
        this.#pace.failures += tally.failures - failures;
        stride.failures += tally.failures - failures;
        if (stop === Stop.Paused) yield* shared.pause();
      }
      this.#judge(learner);
      if (stop === Stop.Solution) {
        stride.onSolution(incumbent.most + 1 - incumbent.offer(learner.engine, learner.cost));
        yield stop;
      } else if (stop === Stop.Exhausted || stride.isHopeless) {
        if (stop === Stop.Exhausted) incumbent.prove(target + 1);
        stride.shorten();
      }
    }
    return shared.work - start;
  }

  /** A conflict costs more than a failure does. It pays that back as its clause leaves out more of the decisions. */
  #judge({ glue, depth }: Learner): void {
    const [own, tree] = [this.#pace, this.#treePace].map(({ work, failures }) => (failures + 1) / (work + 1));
    const generality = (depth.value + 1) / (glue.value + 1);
    const cheapness = Math.min(Math.max((USUAL_PRICE * own) / tree, 0.5), 1.5);
    this.#promise = PROMISES[this.#makeup] * cheapness * Math.min((generality / USUAL_GENERALITY) ** 1.5, 2);
  }

  /** Keeps near the best solution (Demirović, Chu and Stuckey 2018), except in the focused mode. */
  #steer({ engine }: Learner): void {
    const { codes } = this.#context.incumbent;
    const { modes } = this.#restarts;
    if (codes) setPhases(engine, codes);
    engine.mem[Learning.KeepsPhases] = Number(codes !== undefined && modes % 4 !== 2);
    engine.mem[Learning.UsesPivots] = 1;
  }
}
