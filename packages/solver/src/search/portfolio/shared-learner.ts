import { atomsOf, canSay } from "../learn/atoms.ts";
import type { Learner } from "../learn/learner.ts";
import { PROVER } from "../root.ts";
import { Stop } from "../search.ts";
import type { Context } from "./strategy.ts";

/** The scopes of the model's own facts, and of those that follow from a query's limit on the cost. */
export const MODEL_SCOPE = 1;
const QUERY_SCOPE = 2;

/** One of the root's learners, as the strategies of one query take turns with it. */
export class SharedLearner {
  isAvailable = true;
  readonly #context: Context;
  readonly #name: string;
  readonly #spares: number;
  #learner: Learner | undefined;
  #workOffset = 0;

  /** Strategies that give the same name have the same learner. */
  constructor(context: Context, name: string = PROVER, spares: number = 0) {
    this.#spares = spares;
    this.#context = context;
    this.#name = name;
  }

  get work(): number {
    return this.#learner ? this.#learner.engine.work + this.#workOffset : 0;
  }

  *pause(): Generator<Stop, void> {
    yield Stop.Paused;
    this.#learner?.engine.refuel();
  }

  /** Brings the learner to the fixpoint of the incumbent's limit. Returns nothing if there is no such fixpoint. */
  *enter(): Generator<Stop, Learner | undefined> {
    const { incumbent } = this.#context;
    const learner = yield* this.take();
    if (!learner) return undefined;
    learner.closeTo(QUERY_SCOPE);
    if (incumbent.most < Infinity && learner.facts.depth === MODEL_SCOPE) {
      if (!(yield* this.settle(learner))) return this.#refute(Infinity);
      learner.facts.open();
    }
    const { most } = incumbent;
    learner.limitCost(most);
    if (!(yield* this.settle(learner))) return this.#refute(most);
    if (incumbent.isOptimising && learner.cost) incumbent.prove(learner.cost.least(learner.engine));
    return incumbent.isFinal ? undefined : learner;
  }

  /** Propagates the facts to the end, and tells whether they survived. */
  *settle(learner: Learner): Generator<Stop, boolean> {
    for (;;) {
      const stop = learner.settle();
      if (stop !== Stop.Paused) return stop === Stop.Solution;
      yield* this.pause();
    }
  }

  #refute(most: number): undefined {
    this.#context.incumbent.prove(most + 1);
    return undefined;
  }

  /** The learner under the query's assumptions, unless it cannot state them. */
  *take(): Generator<Stop, Learner | undefined> {
    if (this.#learner) return this.#learner;
    const { root, within, tally } = this.#context;
    const learner = yield* root.learner(this.#name, this.#spares);
    const { engine } = learner;
    learner.closeTo(MODEL_SCOPE);
    this.isAvailable = within.every((restriction) => canSay(engine, restriction));
    if (!this.isAvailable) return undefined;
    learner.tally = tally;
    learner.assume(within.flatMap((restriction) => atomsOf(engine, restriction)));
    this.#workOffset = -engine.work;
    this.#learner = learner;
    return learner;
  }
}
