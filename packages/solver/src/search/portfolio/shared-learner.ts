import type { SolveOptions } from "../learn/call.ts";
import type { Learner } from "../learn/learner.ts";
import { type Clause, type Literal, literalsOf } from "../learn/literal.ts";
import { Stop } from "../search.ts";
import type { Context } from "./strategy.ts";

/** One of the root's learners, as the strategies of one query take turns with it. */
export class SharedLearner {
  /** What confines the query. */
  readonly assumptions: readonly Literal[];
  readonly #context: Context;
  readonly #name: string | undefined;
  #learner: Learner | undefined;
  #workBefore = 0;

  /** A name gives it a learner apart from the main one. */
  constructor(context: Context, name?: string) {
    this.assumptions = context.within.flatMap(literalsOf);
    this.#context = context;
    this.#name = name;
  }

  get work(): number {
    return this.#learner ? this.#learner.engine.work - this.#workBefore : 0;
  }

  /** The learner, which is laid out when it is first needed, unless it cannot state the query's assumptions. */
  *take(): Generator<Stop, Learner | undefined> {
    const { root, tally } = this.#context;
    const learner = yield* root.learner(this.#name);
    if (this.#learner) return learner;
    learner.reset(tally);
    if (!this.assumptions.every((literal) => learner.canAssume(literal))) return undefined;
    this.#workBefore = learner.engine.work;
    this.#learner = learner;
    return learner;
  }

  /** Has two learners that are held to the incumbent trade their clauses on the problem's own variables. */
  link(other: SharedLearner): void {
    const { length } = this.#context.root.compiled.engine.variables;
    const inboxes: Clause[][] = [[], []];
    if (!this.#learner || !other.#learner || this.#context.root.options.without?.includes("exchange")) return;
    for (const [i, learner] of [this.#learner, other.#learner].entries()) {
      learner.limitCost(this.#context.incumbent.most);
      learner.exchange = {
        exportClause: (clause) =>
          clause.every(({ variable }) => variable < length) && inboxes[1 - i].push(clause),
        importClauses: () => inboxes[i].splice(0),
      };
    }
  }

  /** Brings the learner to the fixpoint of its facts under the incumbent's limit. False if nothing of use is left. */
  *enter(): Generator<Stop, boolean> {
    const { incumbent } = this.#context;
    const learner = this.#learner as Learner;
    learner.limitCost(incumbent.most);
    if (!(yield* learner.propagate())) incumbent.prove(Infinity);
    return !incumbent.isFinal;
  }

  /** Searches for a solution that beats the incumbent, whoever improves that meanwhile, and offers what it finds. */
  *seek(options: SolveOptions): Generator<Stop, Stop> {
    const { incumbent } = this.#context;
    const learner = this.#learner as Learner;
    for (const steps = learner.solve(options); ; yield Stop.Paused) {
      learner.limitCost(incumbent.most);
      const { done, value } = steps.next();
      if (incumbent.isOptimising) incumbent.prove(learner.leastCost);
      if (!done) continue;
      if (value !== Stop.Solution) return value;
      incumbent.offer(learner.engine, learner.cost);
      yield value;
      return value;
    }
  }

  /** One step of branch and bound on the whole query, which ends in a solution, a proof, or at its budget. */
  *improve(options: SolveOptions): Generator<Stop, Stop> {
    const stop = yield* this.seek({ ...options, assumptions: this.assumptions });
    if (stop !== Stop.Exhausted) return stop;
    this.#context.incumbent.prove((options.mostCost ?? Infinity) + 1);
    yield Stop.Paused;
    return stop;
  }
}
