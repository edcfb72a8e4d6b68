import type { WeightedSum } from "../../problem/sums.ts";
import { Branching } from "../../relaxation/branching.ts";
import { EXACT } from "../../relaxation/form.ts";
import { MAX_COLUMNS, Programme } from "../../relaxation/programme.ts";
import { relax } from "../../relaxation/relax.ts";
import { Relaxation } from "../../relaxation/relaxation.ts";
import type { Brancher, Propagator } from "../learn/call.ts";
import type { Learner } from "../learn/learner.ts";
import { PARAMETERS } from "../parameters.ts";
import type { Stop } from "../search.ts";
import { WithLearner } from "./with-learner.ts";

/** How often the separators may run at the root, and at another node while they take less work than the simplex. */
const ROOT_ROUNDS = 200;
const NODE_ROUNDS = 3;

/** Branch and cut with learning: the linear relaxation propagates last, and chooses the decisions. */
export class RelaxationStrategy extends WithLearner {
  readonly name = "relaxation";
  readonly isComplete = true;

  override get isReady(): boolean {
    const { root, incumbent } = this.context;
    return incumbent.isOptimising && (root.compiled.objective?.sum?.terms.length ?? Infinity) <= MAX_COLUMNS;
  }

  protected *runWith(learner: Learner): Generator<Stop, void> {
    const relaxation = yield* this.#build(learner, this.context.root.compiled.objective?.sum as WeightedSum);
    if (!relaxation) return;
    const branching = new Branching(relaxation);
    const propagator = this.#propagatorOf(learner, relaxation, branching);
    const [diver, brancher] = [true, false].map((dives) =>
      this.#brancherOf(learner, relaxation, branching, dives),
    );
    // Dives for solutions come between ever longer searches. Pseudo-costs would choose much the same decisions again,
    // so within those a restart would only repeat solves.
    for (let budget = 0; ; ) {
      budget += PARAMETERS.shortSearch;
      yield* this.shared.improve({ propagator, brancher: diver, restarts: "never", budget: 16 });
      yield* this.shared.improve({ propagator, brancher, restarts: "never", budget });
    }
  }

  /** Its rows rest on the learner's facts, so every step is taken with only those in force. */
  *#build({ engine }: Learner, { terms, constant }: WeightedSum): Generator<Stop, Relaxation | undefined> {
    const programme = new Programme(engine, this.context.root.compiled.problem);
    for (const steps = relax(programme, terms); yield* this.shared.enter(); ) {
      const { done, value: cost } = steps.next();
      if (done)
        return programme.rangeOf(cost)[2] < EXACT ? new Relaxation(programme, cost, constant) : undefined;
    }
    return undefined;
  }

  #propagatorOf(learner: Learner, relaxation: Relaxation, branching: Branching): Propagator {
    const { incumbent } = this.context;
    relaxation.rounds = ROOT_ROUNDS;
    return {
      propagate(isAtBase) {
        const deduction = relaxation.propagate(incumbent.most, isAtBase);
        if (isAtBase) incumbent.prove(relaxation.least);
        return deduction;
      },
      onConflict(): void {
        branching.observe(learner.level, incumbent.most + 1);
        relaxation.rounds = relaxation.programme.work < relaxation.simplex.work ? NODE_ROUNDS : 0;
      },
    };
  }

  #brancherOf(learner: Learner, relaxation: Relaxation, branching: Branching, dives: boolean): Brancher {
    const { programme, simplex } = relaxation;
    let phasesAt = -1;
    return {
      reset(): void {
        phasesAt = -1;
      },
      choose() {
        branching.observe(learner.level, relaxation.estimate);
        relaxation.rounds = programme.work < simplex.work ? NODE_ROUNDS : 0;
        const literal = branching.choose(learner.level, dives);
        if (literal) return literal;
        // The relaxed solution is integral, so the learner's own branching is pointed at it.
        if (phasesAt < simplex.pivots) learner.setPhases(relaxation.solution());
        phasesAt = simplex.pivots;
        return undefined;
      },
    };
  }
}
