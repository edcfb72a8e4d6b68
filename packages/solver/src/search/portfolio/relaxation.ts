import { Header, Outcome, Variable } from "@arcwise/kernels";
import type { WeightedSum } from "../../lowering/sums.ts";
import { Branching } from "../../relaxation/branching.ts";
import { EXACT } from "../../relaxation/form.ts";
import { MAX_COLUMNS, Programme } from "../../relaxation/programme.ts";
import { relax } from "../../relaxation/relax.ts";
import { Relaxation } from "../../relaxation/relaxation.ts";
import type { Learner } from "../learn/learner.ts";
import { NoRestarts } from "../learn/restarts.ts";
import { Stop } from "../search.ts";
import type { SharedLearner } from "./shared-learner.ts";
import type { Context, Strategy } from "./strategy.ts";

/** Until it has shown a bound, its promise fades with its work in these units: before and after its first solve. */
const BUILDING_CREDIT = 2 ** 27;
const SEARCHING_CREDIT = 2 ** 24;
/** How often the separators may run at the root, and at another node while they take less work than the simplex. */
const ROOT_ROUNDS = 200;
const NODE_ROUNDS = 3;
/** A dive for solutions ends after this many conflicts. */
const DIVE_CONFLICTS = 16;

/** Branch and cut with learning: the linear relaxation propagates last, and chooses the decisions. */
export class RelaxationStrategy implements Strategy {
  readonly name = "relaxation";
  readonly #context: Context;
  readonly #shared: SharedLearner;
  /** Pseudo-costs choose much the same decisions again, so a restart would only repeat solves. */
  readonly #restarts = new NoRestarts();
  /** The cost, if it can be relaxed. */
  #cost: WeightedSum | undefined;
  #building: Generator<void, Learner["guide"]> | undefined;
  #guide: Learner["guide"];
  #isSolved = false;
  #work = 0;
  #diveWork = 0;
  #diveEnd = 0;
  /** The bounds on the cost that propagation gave, and that the relaxation has proved. */
  #propagated = 0;
  #least = -Infinity;
  /** Each conflict adds the share of a balanced tree that it would have closed (Kilby et al. 2006). */
  #explored = 0;

  constructor(context: Context, shared: SharedLearner) {
    const sum = context.root.compiled.objective?.sum;
    this.#context = context;
    this.#shared = shared;
    if (context.incumbent.isOptimising && sum && sum.terms.length <= MAX_COLUMNS) this.#cost = sum;
  }

  /** It grows with the share of the gap that the relaxation closes, and as the tree gets finished. */
  get promise(): number {
    const { incumbent } = this.#context;
    if (!this.#cost || !this.#shared.isAvailable) return 0;
    const gain = Math.max(0, this.#least - this.#propagated);
    const closed = gain && (incumbent.codes ? gain / (incumbent.cost - this.#propagated) : 0.8);
    const credit = this.#isSolved ? SEARCHING_CREDIT : BUILDING_CREDIT;
    return closed ** 4 * (1 + 2 * Math.min(1, this.#explored)) + (1 + this.#work / credit) ** -2;
  }

  *turn(work: number): Generator<Stop, number> {
    const { incumbent, tally } = this.#context;
    const shared = this.#shared;
    const start = shared.work;
    const goesOn = (): boolean => shared.work < start + work && !incumbent.isFinal;
    const dives = this.#diveWork <= this.#work * (incumbent.codes ? 1 / 8 : 1 / 2);
    while (this.#cost && goesOn()) {
      const learner = yield* shared.enter();
      if (!learner) break;
      this.#building ??= this.#build(learner, this.#cost);
      while (!this.#guide && this.#cost && goesOn()) {
        this.#guide = this.#building.next().value ?? undefined;
        if (learner.engine.mem[Header.Fuel] <= 0) yield* shared.pause();
      }
      const { most } = incumbent;
      let stop = Stop.Paused;
      learner.restarts = this.#restarts;
      this.#diveEnd = dives ? tally.failures + DIVE_CONFLICTS : 0;
      while (this.#guide && stop === Stop.Paused && incumbent.most === most && goesOn()) {
        const before = shared.work;
        learner.guide = this.#guide;
        stop = learner.advance();
        learner.guide = undefined;
        if (tally.failures < this.#diveEnd) this.#diveWork += shared.work - before;
        if (stop === Stop.Paused) yield* shared.pause();
      }
      if (stop === Stop.Solution) {
        incumbent.offer(learner.engine, learner.cost);
        yield stop;
      } else if (stop === Stop.Exhausted) incumbent.prove(most + 1);
    }
    this.#work += shared.work - start;
    return shared.work - start;
  }

  *#build(learner: Learner, { terms, constant }: WeightedSum): Generator<void, Learner["guide"]> {
    const { engine } = learner;
    const programme = new Programme(engine, this.#context.root.compiled.problem);
    this.#propagated = learner.cost?.least(engine) ?? 0;
    const cost = yield* relax(programme, terms);
    if (programme.rangeOf(cost)[2] < EXACT)
      return this.#guideBy(new Relaxation(programme, cost, constant), learner);
    this.#cost = undefined;
    return undefined;
  }

  #guideBy(relaxation: Relaxation, learner: Learner): Learner["guide"] {
    const { incumbent, tally } = this.#context;
    const { programme, simplex } = relaxation;
    const { engine } = learner;
    const branching = new Branching(relaxation);
    let phasesAt = -1;
    relaxation.rounds = ROOT_ROUNDS;
    return (isAtBase) => {
      const outcome = relaxation.propagate(incumbent.most, isAtBase);
      if (isAtBase) {
        this.#least = Math.max(this.#least, relaxation.least);
        incumbent.prove(this.#least);
      }
      if (outcome === Outcome.Paused) return outcome;
      branching.observe(
        learner.level,
        outcome === Outcome.Fixpoint ? relaxation.estimate : incumbent.most + 1,
      );
      relaxation.rounds = programme.work < simplex.work ? NODE_ROUNDS : 0;
      if (outcome !== Outcome.Fixpoint) {
        this.#explored += 2 ** -learner.level;
        return outcome;
      }
      if (isAtBase) this.#isSolved = true;
      if (branching.decide(learner.level, tally.failures < this.#diveEnd)) {
        tally.nodes++;
        return Outcome.Paused;
      }
      // The relaxed solution is integral, so the learner's own branching is pointed at it.
      for (const [variable, value] of phasesAt < simplex.pivots ? relaxation.solution().entries() : [])
        if (!Number.isNaN(value)) engine.mem[engine.variables[variable] + Variable.Phase] = Math.round(value);
      phasesAt = simplex.pivots;
      return outcome;
    };
  }
}
