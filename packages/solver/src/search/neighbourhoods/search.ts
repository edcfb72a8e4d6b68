// Large neighbourhood search (Shaw 1998): frees a part of a solution, holds the rest, and searches a little.
// It has a learner of its own, which is not bound to beat the incumbent, so that it can cross plateaus.

import { maximum, minimum } from "../../engine/values.ts";
import type { Cost } from "../../layout/cost.ts";
import { type ConstraintGraph, constraintGraphOf } from "../graph.ts";
import { cheapestPhases } from "../heuristics.ts";
import { PARAMETERS } from "../parameters.ts";
import { codesOf } from "../portfolio/incumbent.ts";
import type { SharedLearner } from "../portfolio/shared-learner.ts";
import { Stop } from "../search.ts";
import { Arm, drawArm, Hold } from "./arms.ts";
import { CHOOSERS } from "./choosers.ts";
import { Fixer } from "./fixer.ts";

export class NeighbourhoodSearch {
  readonly #shared: SharedLearner;
  readonly #fixer: Fixer;
  #graph: ConstraintGraph = [];
  readonly #cheapest: Int32Array;
  /** The solution that is being improved. It may be worse than the incumbent. */
  #codes: Int32Array = new Int32Array(0);
  #cost = Infinity;
  #decisions: readonly number[] = [];
  /** The least cost that it has had. */
  #best = Infinity;
  #triesInVain = 0;
  /** A typical improvement. */
  #gain = 1;

  constructor(shared: SharedLearner) {
    const { learner, context } = shared;
    this.#shared = shared;
    this.#fixer = new Fixer(learner, context.root.compiled.problem);
    this.#cheapest = cheapestPhases(learner.engine, context.root);
  }

  *run(): Generator<Stop, void> {
    const { incumbent, random } = this.#shared.context;
    const { engine, cost } = this.#shared.learner;
    this.#graph = yield* constraintGraphOf(engine, cost?.address);
    const holds = this.#fixer.hasOrderings ? [Hold.Value, Hold.Order] : [Hold.Value];
    const arms = holds.flatMap((hold) => CHOOSERS.map((chooser) => new Arm(chooser, hold)));
    for (;;) {
      if (incumbent.hint) yield* this.#completeHint(incumbent.hint);
      if (incumbent.codes && incumbent.cost < this.#best) yield* this.#adopt(incumbent.codes);
      if (!incumbent.codes) {
        yield Stop.Paused;
        continue;
      }
      const arm = drawArm(arms, random);
      const [work, cost, best] = [this.#shared.work, this.#cost, this.#best];
      const isExhausted = yield* this.#explore(arm);
      arm.record(
        isExhausted,
        Number(this.#cost < cost) + Number(this.#best < best),
        this.#shared.work - work,
      );
    }
  }

  /** Works out the other variables of a solution that was found elsewhere, if it lies within the query. */
  *#completeHint(hint: Int32Array): Generator<Stop, void> {
    const { learner, assumptions, context } = this.#shared;
    yield* learner.push();
    for (const [variable, code] of hint.entries()) this.#fixer.fix(variable, code);
    if ((yield* learner.solve({ assumptions })) === Stop.Solution)
      context.incumbent.adopt(learner.engine, learner.cost as Cost);
    learner.pop();
    if (context.incumbent.hint === hint) context.incumbent.hint = undefined;
  }

  /** Takes up the incumbent. */
  *#adopt(codes: Int32Array): Generator<Stop, void> {
    const { incumbent, root } = this.#shared.context;
    const { declared, objective } = root.compiled;
    const terms = new Set(
      objective?.directions.flatMap(([variable, direction]) => (direction === 0 ? [] : variable)),
    );
    const candidates = Array.from({ length: declared }, (_, variable) => variable);
    this.#codes = codes;
    this.#cost = this.#best = incumbent.cost;
    this.#triesInVain = 0;
    candidates.sort((a, b) => Number(terms.has(a)) - Number(terms.has(b)));
    this.#decisions = yield* this.#fixer.decisionsOf(candidates, codes);
  }

  #choose(arm: Arm): Uint8Array {
    const { engine } = this.#shared.learner;
    const { random, root } = this.#shared.context;
    const [codes, decisions] = [this.#codes, this.#decisions];
    const draw = (): readonly number[] =>
      random.pick(root.compiled.objective?.directions ?? []) ?? [decisions[0]];
    const excess = ([variable, direction]: readonly number[]): number =>
      Math.abs(codes[variable] - (direction > 0 ? maximum : minimum)(engine.mem, engine.variables[variable]));
    const costly = (): number => [draw(), draw()].sort((a, b) => excess(b) - excess(a))[0][0];
    const isFree = new Uint8Array(codes.length);
    const isDecision = new Uint8Array(codes.length);
    for (const variable of decisions) isDecision[variable] = 1;
    let wanted = Math.max(2, arm.share * decisions.length);
    let draws = 0;
    for (const variable of decisions.length > 0
      ? arm.chooser({ graph: this.#graph, random, codes, decisions, costly })
      : []) {
      if (!isFree[variable]) wanted -= isDecision[variable];
      isFree[variable] = 1;
      if (wanted <= 0 || ++draws > PARAMETERS.mostItems * arm.share * decisions.length) break;
    }
    engine.spend(64 * draws + 16 * decisions.length + 2048);
    return isFree;
  }

  /** Searches one neighbourhood, and tells whether that was to its end. */
  *#explore(arm: Arm): Generator<Stop, boolean> {
    const { learner, assumptions, context } = this.#shared;
    const { incumbent, random } = context;
    const { patience, shortSearch: budget } = PARAMETERS;
    yield* learner.push();
    const isFree = this.#choose(arm);
    const tries = ++this.#triesInVain;
    const slack = tries > patience ** 2 ? Math.ceil(this.#gain / (1 - random.next())) : 0;
    const drifts = tries > patience && (slack > 0 || tries % 2 === 0);
    learner.limitCost(drifts ? Math.max(this.#cost, incumbent.cost + slack) : this.#cost - 1);
    const isOpen =
      this.#fixer.hold(this.#decisions, this.#codes, isFree, arm.hold) &&
      (!drifts ||
        (yield* this.#fixer.displace(random.shuffle(this.#decisions.filter((x) => isFree[x])), this.#codes)));
    const phases = random.below(2) === 0 ? this.#cheapest : this.#codes;
    let stop = isOpen ? yield* learner.solve({ assumptions, phases, budget }) : Stop.Exhausted;
    for (let solutions = 0; stop === Stop.Solution; stop = yield* learner.solve({ assumptions, budget })) {
      const cost = incumbent.offer(learner.engine, learner.cost);
      if (cost < this.#cost && !drifts) this.#gain = Math.sqrt(this.#gain * (this.#cost - cost));
      if (cost !== this.#cost) this.#triesInVain = 0;
      this.#codes = codesOf(learner.engine);
      this.#cost = cost;
      this.#best = Math.min(this.#best, cost);
      this.#fixer.noteOrderings();
      learner.engine.spend(32 * this.#codes.length);
      // The phases give each new solution the greatest cost allowed, so a wide range would be crossed one by one.
      learner.limitCost(Math.min(cost - Math.floor(2 ** (solutions++ / 2)), Number.MAX_SAFE_INTEGER - 1));
      yield stop;
    }
    learner.pop();
    return stop === Stop.Exhausted;
  }
}
