// Large neighbourhood search (Shaw 1998): frees a part of a solution, holds the rest, and searches a little.
// It has a learner of its own, which is not bound to beat the incumbent, so that it can cross plateaus.

import { contains, isFixed, maximum, minimum } from "../../engine/values.ts";
import { not } from "../../engine/view.ts";
import type { Cost } from "../../layout/cost.ts";
import { ConstraintGraph } from "../graph.ts";
import { cheapestPhases } from "../heuristics.ts";
import type { Learner } from "../learn/learner.ts";
import { isEqual } from "../learn/literal.ts";
import { Arm, drawArm, Hold } from "../neighbourhoods/arms.ts";
import { CHOOSERS, type Scene } from "../neighbourhoods/choosers.ts";
import { Fixer } from "../neighbourhoods/fixer.ts";
import { PARAMETERS } from "../parameters.ts";
import { Stop } from "../search.ts";
import { codesOf } from "./incumbent.ts";
import { WithLearner } from "./with-learner.ts";

/** After this many neighbourhoods in vain, every other one asks only for a different solution that is no worse. */
const PATIENCE = 20;
/** After this many, it starts from a somewhat worse one. */
const LONG_PATIENCE = 400;

const STRIDE_GROWTH = 1.4;

interface Subsolver {
  readonly learner: Learner;
  readonly fixer: Fixer;
  readonly graph: ConstraintGraph;
  readonly cheapest: Int32Array;
}

export class NeighbourhoodStrategy extends WithLearner {
  readonly name = "neighbourhoods";
  readonly isComplete = false;
  /** The solution that is being improved. It may be worse than the incumbent. */
  #codes: Int32Array = new Int32Array(0);
  #cost = Infinity;
  #decisions: readonly number[] = [];
  /** The incumbent when it was last looked at. */
  #seen: Int32Array | undefined;
  #triesInVain = 0;
  /** A typical improvement. */
  #gain = 1;

  override get isReady(): boolean {
    const { codes, hint, isOptimising } = this.context.incumbent;
    return isOptimising && (codes ?? hint) !== undefined;
  }

  protected *runWith(learner: Learner): Generator<Stop, void> {
    const { incumbent, random, root } = this.context;
    const { engine } = learner;
    if (!(yield* learner.propagate())) return;
    const fixer = new Fixer(learner, this.context.root.compiled.problem);
    const graph = new ConstraintGraph(engine, learner.cost?.address);
    const subsolver = { learner, fixer, graph, cheapest: cheapestPhases(engine, root) };
    const holds = fixer.hasOrderings ? [Hold.Value, Hold.Order] : [Hold.Value];
    const arms = holds.flatMap((hold) => CHOOSERS.map((chooser) => new Arm(chooser, hold)));
    for (;;) {
      if (incumbent.hint) yield* this.#completeHint(subsolver);
      if (!incumbent.codes) {
        yield Stop.Paused;
        continue;
      }
      if (this.#seen !== incumbent.codes) yield* this.#adopt(fixer);
      const arm = drawArm(arms, random);
      const { work } = engine;
      const cost = this.#cost;
      const isExhausted = yield* this.#explore(subsolver, arm);
      const reward = this.#cost < cost ? (this.#cost <= incumbent.cost ? 1 : 0.25) : 0;
      arm.record(isExhausted, reward, engine.work - work);
    }
  }

  /** Works out the other variables of a solution that was found elsewhere, if it lies within the query. */
  *#completeHint({ learner, fixer }: Subsolver): Generator<Stop, void> {
    const { incumbent } = this.context;
    const hint = incumbent.hint as Int32Array;
    incumbent.hint = undefined;
    yield* learner.push();
    for (const [variable, code] of hint.entries()) fixer.fix(variable, code);
    if ((yield* learner.solve({ assumptions: this.shared.assumptions })) === Stop.Solution)
      incumbent.adopt(learner.engine, learner.cost as Cost);
    learner.pop();
  }

  /** Takes up the incumbent. */
  *#adopt(fixer: Fixer): Generator<Stop, void> {
    const { incumbent, root } = this.context;
    const { declared, objective } = root.compiled;
    const terms = new Set(
      objective?.directions.flatMap(([variable, direction]) => (direction === 0 ? [] : variable)),
    );
    const candidates = Array.from({ length: declared }, (_, variable) => variable);
    this.#codes = incumbent.codes as Int32Array;
    this.#cost = incumbent.cost;
    this.#seen = incumbent.codes;
    this.#triesInVain = 0;
    candidates.sort((a, b) => Number(terms.has(a)) - Number(terms.has(b)));
    this.#decisions = yield* fixer.decisionsOf(candidates, this.#codes);
  }

  #choose({ learner: { engine }, graph }: Subsolver, arm: Arm): Uint8Array {
    const { random, root } = this.context;
    const codes = this.#codes;
    const decisions = this.#decisions;
    const directions = root.compiled.objective?.directions ?? [];
    const excess = ([variable, direction]: readonly number[]): number =>
      Math.abs(codes[variable] - (direction > 0 ? maximum : minimum)(engine.mem, engine.variables[variable]));
    const costly = (): number =>
      Array.from({ length: 4 }, () => random.pick(directions) ?? [decisions[0]]).reduce((a, b) =>
        excess(b) > excess(a) ? b : a,
      )[0];
    const scene: Scene = { graph, random, codes, decisions, costly };
    const isFree = new Uint8Array(codes.length);
    const isDecision = new Uint8Array(codes.length);
    for (const variable of decisions) isDecision[variable] = 1;
    let wanted = Math.max(2, arm.share * decisions.length);
    let draws = 0;
    for (const variable of decisions.length > 0 ? arm.chooser(scene) : []) {
      if (!isFree[variable]) wanted -= isDecision[variable];
      isFree[variable] = 1;
      if (wanted <= 0 || ++draws > 64 * arm.share * decisions.length) break;
    }
    engine.spend(64 * draws + 16 * decisions.length + 2048);
    return isFree;
  }

  /** Searches one neighbourhood, and tells whether that was to its end. */
  *#explore(subsolver: Subsolver, arm: Arm): Generator<Stop, boolean> {
    const { incumbent, random } = this.context;
    const { learner, fixer, cheapest } = subsolver;
    const { engine } = learner;
    yield* learner.push();
    const isFree = this.#choose(subsolver, arm);
    const tries = ++this.#triesInVain;
    const slack = tries > LONG_PATIENCE ? Math.ceil(this.#gain * (1 + 3 * random.next())) : 0;
    const drifts = tries > PATIENCE && (slack > 0 || tries % 2 === 0);
    learner.limitCost(drifts ? Math.max(this.#cost, incumbent.cost + slack) : this.#cost - 1);
    const isOpen =
      fixer.hold(this.#decisions, this.#codes, isFree, arm.hold) &&
      (!drifts || (yield* this.#displace(learner, isFree)));
    const options = { assumptions: this.shared.assumptions, budget: PARAMETERS.shortSearch };
    learner.setPhases(random.below(2) === 0 ? cheapest : this.#codes);
    let stop = isOpen ? yield* learner.solve(options) : Stop.Exhausted;
    for (let stride = 1; stop === Stop.Solution; stop = yield* learner.solve(options)) {
      const cost = incumbent.offer(engine, learner.cost);
      if (cost < this.#cost && !drifts)
        this.#gain += (Math.min(this.#cost - cost, 4 * this.#gain) - this.#gain) / 8;
      if (cost !== this.#cost) this.#triesInVain = 0;
      this.#codes = codesOf(engine);
      this.#cost = cost;
      this.#seen = incumbent.codes;
      fixer.noteOrderings();
      engine.spend(32 * engine.variables.length);
      learner.limitCost(Math.min(cost - Math.floor(stride), Number.MAX_SAFE_INTEGER - 1));
      // The phases give each new solution the greatest cost allowed, so a wide range would be crossed one by one.
      stride *= STRIDE_GROWTH;
      yield stop;
    }
    learner.pop();
    return stop === Stop.Exhausted;
  }

  /** Forbids one freed variable its present value. Returns false if none can change. */
  *#displace(learner: Learner, isFree: Uint8Array): Generator<Stop, boolean> {
    if (!(yield* learner.propagate())) return false;
    const { mem, variables } = learner.engine;
    const movable = this.#decisions.filter((variable) => {
      const x = variables[variable];
      return isFree[variable] && !(isFixed(mem, x) && contains(mem, x, this.#codes[variable]));
    });
    const variable = this.context.random.pick(movable);
    return movable.length > 0 && learner.addClause([not(isEqual(variable, this.#codes[variable]))]);
  }
}
