import type { SolveOptions } from "../learn/call.ts";
import type { Learner } from "../learn/learner.ts";
import { type Clause, type Literal, literalsOf } from "../learn/literal.ts";
import { Stop } from "../search.ts";
import type { Context } from "./strategy.ts";

/** One of the root's learners, as the strategies of one query take turns with it. */
export class SharedLearner {
  readonly context: Context;
  /** What confines the query. */
  readonly assumptions: readonly Literal[];
  readonly #name: string | undefined;
  #learner: Learner | undefined;
  #workBefore = 0;

  /** A name gives it a learner apart from the main one. */
  constructor(context: Context, name?: string) {
    this.context = context;
    this.assumptions = context.within.flatMap(literalsOf);
    this.#name = name;
  }

  /** To be read once `take` has succeeded. */
  get learner(): Learner {
    return this.#learner as Learner;
  }

  get work(): number {
    return this.#learner ? this.#learner.engine.work - this.#workBefore : 0;
  }

  /** Lays the learner out if need be, and tells whether it can state the query's assumptions. */
  *take(): Generator<Stop, boolean> {
    const learner = yield* this.context.root.learner(this.#name);
    if (this.#learner) return true;
    learner.reset(this.context.tally);
    if (!this.assumptions.every((literal) => learner.canAssume(literal))) return false;
    this.#workBefore = learner.engine.work;
    this.#learner = learner;
    return true;
  }

  /** Has two learners trade their clauses on the problem's own variables. There must be a limit on the cost. */
  link(other: SharedLearner): void {
    const { root, incumbent } = this.context;
    const isOwn = ({ variable }: Literal): boolean => variable < root.compiled.engine.variables.length;
    const inboxes: Clause[][] = [[], []];
    if (root.options.without?.includes("exchange")) return;
    for (const [i, learner] of other.#learner ? [this.learner, other.learner].entries() : []) {
      // Under a limit, what they import goes to a scope that ends with the query.
      learner.limitCost(incumbent.most);
      learner.exchange = {
        exportClause: (clause) => clause.every(isOwn) && inboxes[1 - i].push(clause),
        importClauses: () => inboxes[i].splice(0),
      };
    }
  }

  /** Brings the learner to the fixpoint of its facts under the incumbent's limit. False if nothing of use is left. */
  *enter(): Generator<Stop, boolean> {
    const { incumbent } = this.context;
    this.learner.limitCost(incumbent.most);
    if (!(yield* this.learner.propagate())) incumbent.prove(Infinity);
    return !incumbent.isFinal;
  }

  /** Searches for a solution that beats the incumbent, whoever improves that meanwhile, and offers what it finds. */
  *seek(options: SolveOptions): Generator<Stop, Stop> {
    const { learner } = this;
    const { incumbent } = this.context;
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
    this.context.incumbent.prove((options.mostCost ?? Infinity) + 1);
    yield Stop.Paused;
    return stop;
  }
}
