// Large neighbourhood search (Shaw 1998): frees a part of a solution, holds the rest, and searches a little.
// It has a learner of its own, which is not bound to beat the incumbent, so that it can cross plateaus.

import { Slot } from "@arcwise/kernels";
import { Learning } from "@arcwise/kernels/learn/state.ts";
import type { Cost } from "../../compile/objective.ts";
import { maximum, minimum } from "../../engine/values.ts";
import { ConstraintGraph } from "../graph.ts";
import { cheapestPhases } from "../heuristics.ts";
import { setPhases } from "../learn/activities.ts";
import { atomsOf } from "../learn/atoms.ts";
import type { Learner } from "../learn/learner.ts";
import { Arm, drawArm, Hold } from "../neighbourhoods/arms.ts";
import { CHOOSERS, type Scene } from "../neighbourhoods/choosers.ts";
import { Fixer } from "../neighbourhoods/fixer.ts";
import { Stop } from "../search.ts";
import { codesOf } from "./incumbent.ts";
import { Hope } from "./outlook.ts";
import { MODEL_SCOPE, SharedLearner } from "./shared-learner.ts";
import type { Context, Strategy } from "./strategy.ts";

/** A neighbourhood is given up after this many conflicts without a solution. */
const CONFLICTS = 50;
/** After this many neighbourhoods in vain, every other one asks only for a different solution that is no worse. */
const PATIENCE = 20;
/** After this many, it starts from a somewhat worse one. */
const LONG_PATIENCE = 400;

const STRIDE_GROWTH = 1.4;

const PROMISE = 2;
const CREDIT = 2 ** 28;

interface Subsolver {
  readonly learner: Learner;
  readonly fixer: Fixer;
  readonly graph: ConstraintGraph;
  readonly arms: readonly Arm[];
  readonly cheapest: Int32Array;
}

export class NeighbourhoodStrategy implements Strategy {
  readonly name = "neighbourhoods";
  readonly #context: Context;
  readonly #shared: SharedLearner;
  readonly #hope = new Hope(CREDIT);
  #subsolver: Subsolver | undefined;
  /** The solution that is being improved. It may be worse than the incumbent. */
  #codes: Int32Array = new Int32Array(0);
  #cost = Infinity;
  #decisions: readonly number[] = [];
  /** The incumbent when it was last looked at. */
  #seen: Int32Array | undefined;
  #triesInVain = 0;
  /** A typical improvement. */
  #gain = 1;

  constructor(context: Context) {
    this.#context = context;
    this.#shared = new SharedLearner(context, this.name);
  }

  get promise(): number {
    const { codes, hint, isOptimising } = this.#context.incumbent;
    return (codes || hint) && isOptimising && this.#shared.isAvailable ? PROMISE * this.#hope.value : 0;
  }

  *turn(work: number): Generator<Stop, number> {
    const { incumbent, random } = this.#context;
    const shared = this.#shared;
    const start = shared.work;
    this.#subsolver ??= yield* this.#setUp();
    while (this.#subsolver && shared.work < start + work && !incumbent.isFinal) {
      if (incumbent.hint) yield* this.#completeHint(this.#subsolver);
      if (!incumbent.codes) break;
      if (this.#seen !== incumbent.codes) yield* this.#adopt(this.#subsolver);
      const arm = drawArm(this.#subsolver.arms, random);
      const before = shared.work;
      const cost = this.#cost;
      const best = incumbent.cost;
      const isExhausted = yield* this.#explore(this.#subsolver, arm);
      const reward = this.#cost < cost ? (this.#cost <= incumbent.cost ? 1 : 0.25) : 0;
      arm.record(isExhausted, reward, shared.work - before);
      this.#hope.record(shared.work - before, incumbent.cost < best);
    }
    return shared.work - start;
  }

  *#setUp(): Generator<Stop, Subsolver | undefined> {
    const learner = yield* this.#shared.take();
    if (!learner || !(yield* this.#shared.settle(learner))) return undefined;
    const fixer = new Fixer(learner);
    const holds = fixer.hasOrderings ? [Hold.Value, Hold.Order] : [Hold.Value];
    const arms = holds.flatMap((hold) => CHOOSERS.map((chooser) => new Arm(chooser, hold)));
    return {
      learner,
      fixer,
      graph: new ConstraintGraph(learner.engine, learner.cost?.address),
      arms,
      cheapest: cheapestPhases(learner.engine, this.#context.root),
    };
  }

  /** Works out the other variables of a solution that was found elsewhere, if it lies within the query. */
  *#completeHint({ learner, fixer }: Subsolver): Generator<Stop, void> {
    const { incumbent } = this.#context;
    const hint = incumbent.hint as Int32Array;
    incumbent.hint = undefined;
    learner.facts.open();
    let stop = hint.every((code, variable) => fixer.fix(variable, code)) ? learner.advance() : Stop.Exhausted;
    for (; stop === Stop.Paused; stop = learner.advance()) yield* this.#shared.pause();
    if (stop === Stop.Solution) incumbent.adopt(learner.engine, learner.cost as Cost);
    learner.closeTo(MODEL_SCOPE);
  }

  /** Takes up the incumbent. */
  *#adopt({ learner, fixer }: Subsolver): Generator<Stop, void> {
    const { incumbent, root } = this.#context;
    const { declared, objective } = root.compiled;
    const terms = new Set(
      objective?.directions.flatMap(([variable, direction]) => (direction === 0 ? [] : variable)),
    );
    const candidates = Array.from({ length: declared }, (_, variable) => variable);
    this.#codes = incumbent.codes as Int32Array;
    this.#cost = incumbent.cost;
    this.#seen = incumbent.codes;
    this.#triesInVain = 0;
    learner.facts.open();
    candidates.sort((a, b) => Number(terms.has(a)) - Number(terms.has(b)));
    this.#decisions = yield* fixer.decisionsOf(candidates, this.#codes);
    learner.closeTo(MODEL_SCOPE);
  }

  #choose({ learner: { engine }, graph }: Subsolver, arm: Arm): Uint8Array {
    const { random, root } = this.#context;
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
    const { incumbent, tally, random } = this.#context;
    const { learner, fixer, cheapest } = subsolver;
    const { engine, facts } = learner;
    const isFree = this.#choose(subsolver, arm);
    const tries = ++this.#triesInVain;
    const slack = tries > LONG_PATIENCE ? Math.ceil(this.#gain * (1 + 3 * random.next())) : 0;
    const drifts = tries > PATIENCE && (slack > 0 || tries % 2 === 0);
    facts.open();
    learner.limitCost(drifts ? Math.max(this.#cost, incumbent.cost + slack) : this.#cost - 1);
    const isOpen =
      fixer.hold(this.#decisions, this.#codes, isFree, arm.hold) &&
      (!drifts || (yield* this.#displace(learner, isFree)));
    setPhases(engine, random.below(2) === 0 ? cheapest : this.#codes);
    engine.mem[Learning.UsesPivots] = 1;
    let stop = isOpen ? Stop.Paused : Stop.Exhausted;
    for (
      let limit = tally.failures + CONFLICTS, stride = 1;
      stop !== Stop.Exhausted && tally.failures < limit && !incumbent.isFinal;
    ) {
      stop = learner.advance(limit);
      if (stop === Stop.Paused) yield* this.#shared.pause();
      if (stop !== Stop.Solution) continue;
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
      limit = tally.failures + CONFLICTS;
      yield stop;
    }
    learner.closeTo(MODEL_SCOPE);
    yield* this.#shared.settle(learner);
    return stop === Stop.Exhausted;
  }

  /** Forbids one freed variable its present value. Returns false if none can change. */
  *#displace(learner: Learner, isFree: Uint8Array): Generator<Stop, boolean> {
    const { engine, facts } = learner;
    const { random } = this.#context;
    if (!(yield* this.#shared.settle(learner))) return false;
    for (const variable of random.shuffle(this.#decisions.filter((candidate) => isFree[candidate]))) {
      const code = this.#codes[variable];
      const atoms = random.shuffle(atomsOf(engine, { variable, min: code, max: code }));
      if (atoms.some(([slot, bound]) => facts.add(slot ^ Slot.Length, 1 - bound))) return true;
    }
    return false;
  }
}
