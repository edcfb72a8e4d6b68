// Lazy clause generation (Ohrimenko, Stuckey and Codish 2009): the loop of decisions, conflicts and restarts, under
// assumptions (Eén and Sörensson 2003). Analysis and watching are in kernels/assembly/learn and clause.

import { Outcome, Slot } from "@arcwise/kernels";
import { Clause } from "@arcwise/kernels/clause/clause.ts";
import { PRESENT } from "@arcwise/kernels/learn/analyse.ts";
import { Learning } from "@arcwise/kernels/learn/state.ts";
import type { Laid } from "../../compile/compile.ts";
import type { Cost } from "../../compile/objective.ts";
import type { Engine } from "../../engine/engine.ts";
import { Stop, Tally } from "../search.ts";
import { fade } from "./activities.ts";
import type { SlotAtom } from "./atoms.ts";
import { reduce, writeClause } from "./clauses.ts";
import { decisionsAgainst } from "./core.ts";
import { Facts } from "./facts.ts";
import { MovingAverage, Restarts } from "./restarts.ts";

/** The share of each activity that outlasts a conflict. */
const RETENTION = 0.95;
/** Clauses are halved after this many conflicts, times the square root of how often they have been. */
const REDUCTION_INTERVAL = 1500;
const DECISION_FUEL = 128;
const CONFLICT_FUEL = 512;

export class Learner {
  readonly engine: Engine;
  readonly cost: Cost | undefined;
  readonly facts: Facts;
  tally = new Tally();
  restarts = new Restarts();
  /**
   * Has its say before each decision, and is told whether only assumptions are in force. It returns a constraint that
   * failed, `Outcome.Paused` if it has pruned, decided or used up the fuel, or `Outcome.Fixpoint` to leave the decision.
   */
  guide: ((isAtBase: boolean) => number) | undefined;
  /** Of recent conflicts: the levels that their clauses tied together, and the levels that there were. */
  readonly glue = new MovingAverage(256);
  readonly depth = new MovingAverage(256);
  #assumptions: readonly SlotAtom[] = [];
  /** For each level, how many of the assumptions are known to hold there. */
  readonly #assumed: number[] = [0];
  /** The assumption that opened each level, and the one that was found to be false. */
  readonly #decided: number[] = [];
  #refuted = 0;
  /** The first level at which they all do, if there is one. */
  #baseLevel = Infinity;
  #reductions = 1;
  #untilReduction = REDUCTION_INTERVAL;

  private constructor(laid: Laid, isConsistent: boolean) {
    this.engine = laid.engine;
    this.cost = laid.cost;
    this.facts = new Facts(laid, isConsistent);
  }

  static *of(laid: Laid): Generator<Stop, Learner> {
    const { engine } = laid;
    engine.mem[Learning.Now] = PRESENT;
    let outcome = engine.propagate();
    for (; outcome === Outcome.Paused; outcome = engine.propagate()) {
      yield Stop.Paused;
      engine.refuel();
    }
    return new Learner(laid, outcome === Outcome.Fixpoint);
  }

  get level(): number {
    return this.engine.depth - this.facts.depth;
  }

  /** These atoms are decided first, and stay in the clauses that depend on them. */
  assume(assumptions: readonly SlotAtom[]): void {
    this.backjump(0);
    this.#assumptions = assumptions;
    this.#assumed[0] = 0;
    this.#baseLevel = Infinity;
  }

  /** Makes facts of the assumptions, until the scope is closed. */
  adoptAssumptions(): void {
    for (const atom of this.#assumptions) this.addClause([atom]);
    this.assume([]);
  }

  /** Requires one of the atoms until the scope is closed. They are on different slots. */
  addClause(atoms: readonly SlotAtom[]): void {
    const { engine, facts } = this;
    this.backjump(0);
    for (let isAdded = false; !isAdded && !facts.scope.isExhausted; ) {
      if (engine.mem[Learning.Full] !== 0) this.#makeRoom();
      const { mem } = engine;
      if (atoms.some(([slot, bound]) => mem[slot] >= bound)) return;
      const open = atoms.filter(([slot, bound]) => -mem[slot ^ Slot.Length] >= bound);
      if (open.length === 0) facts.scope.isExhausted = true;
      else isAdded = open.length === 1 ? facts.add(...open[0]) : writeClause(engine, open);
    }
  }

  /**
   * After `Stop.Exhausted`, the numbers of some assumptions that cannot all hold. Returns nothing if there was no room
   * to find out, and then the search must be advanced again.
   */
  core(): number[] | undefined {
    if (this.facts.scope.isExhausted) return [];
    const levels = decisionsAgainst(this.engine, this.#assumptions[this.#refuted]);
    if (this.engine.mem[Learning.Full] !== 0) return undefined;
    return [...levels.toReversed().map((level) => this.#decided[level]), this.#refuted];
  }

  /** Opens a level on an atom that is neither true nor false. */
  decide(slot: number, bound: number): void {
    const { engine } = this;
    engine.push();
    engine.learning.decide(slot, bound);
    engine.spend(DECISION_FUEL);
  }

  /** From now until its scope is closed, only solutions that cost at most this are sought. */
  limitCost(most: number): void {
    if (most >= this.facts.scope.mostCost) return;
    this.backjump(0);
    this.facts.limitCost(most);
  }

  backjump(level: number): void {
    if (level >= this.level) return;
    this.engine.resetTo(this.facts.depth + level);
    this.engine.learning.backjump(level);
    if (level < this.#baseLevel) this.#baseLevel = Infinity;
  }

  /** Propagates the facts alone. `Stop.Solution` stands for their fixpoint. */
  settle(): Stop {
    this.backjump(0);
    return this.#propagate();
  }

  /** Leaves the inner scopes. What was undone or fixed in them is open to branching again. */
  closeTo(depth: number): void {
    this.backjump(0);
    if (depth >= this.facts.depth) return;
    this.facts.closeTo(depth);
    this.#offerAll();
    this.assume(this.#assumptions);
  }

  /** Searches until a solution, a pause, or the proof that there is none under the facts and assumptions. */
  advance(failureLimit: number = Infinity): Stop {
    const { engine } = this;
    for (;;) {
      const stop = this.#propagate(failureLimit);
      if (stop !== Stop.Solution) return stop;
      if (this.#baseLevel === Infinity) {
        if (!this.#assumeNext()) return Stop.Exhausted;
      } else if (this.restarts.isDue || this.#untilReduction <= 0) this.#restart();
      else {
        const outcome = this.guide?.(this.level === this.#baseLevel);
        if (outcome && outcome !== Outcome.Paused) {
          this.#learnFrom(outcome);
          if (this.tally.failures >= this.tally.failureLimit) return Stop.Paused;
        }
        if (outcome) continue;
        engine.push();
        if (!engine.learning.branch()) {
          engine.popTo(engine.depth - 1);
          return Stop.Solution;
        }
        this.tally.nodes++;
        engine.spend(DECISION_FUEL);
      }
    }
  }

  /** Propagates, and learns from conflicts, until a fixpoint. It calls that `Stop.Solution`. */
  #propagate(failureLimit: number = Infinity): Stop {
    const { engine, facts, tally } = this;
    while (!facts.scope.isExhausted) {
      if (engine.mem[Learning.Full] !== 0) this.#makeRoom();
      else {
        const outcome = engine.propagate();
        if (engine.mem[Learning.Full] !== 0) continue;
        if (outcome === Outcome.Paused) return Stop.Paused;
        if (outcome !== Outcome.Fixpoint) {
          this.#learnFrom(outcome);
          if (tally.failures >= Math.min(failureLimit, tally.failureLimit) && !facts.scope.isExhausted)
            return Stop.Paused;
        } else if (!facts.scheduleCost()) return Stop.Solution;
      }
    }
    return Stop.Exhausted;
  }

  #learnFrom(failed: number): void {
    const { engine, level } = this;
    const target = level === 0 ? -1 : engine.learning.analyse(failed);
    this.tally.failures++;
    if (engine.mem[Learning.Full] !== 0) return;
    this.backjump(Math.max(target, 0));
    if (target < 0) {
      this.facts.scope.isExhausted = true;
      return;
    }
    const glue = engine.mem[engine.learning.learn() + Clause.Glue];
    this.restarts.onConflict(glue);
    this.glue.add(glue);
    this.depth.add(level);
    this.#untilReduction--;
    this.tally.nodes++;
    fade(engine, RETENTION);
    engine.spend(CONFLICT_FUEL);
  }

  /** Decides the first assumption that is still open. Returns false if it meets a false one. */
  #assumeNext(): boolean {
    const { engine, level } = this;
    const { mem } = engine;
    for (let i = this.#assumed[level]; i < this.#assumptions.length; i++) {
      const [slot, bound] = this.#assumptions[i];
      if (mem[slot] >= bound) continue;
      this.#refuted = i;
      if (-mem[slot ^ Slot.Length] < bound) return false;
      this.#decided[level + 1] = i;
      this.#assumed[level] = i;
      this.#assumed[level + 1] = i + 1;
      this.decide(slot, bound);
      return true;
    }
    this.#baseLevel = level;
    return true;
  }

  #restart(): void {
    this.tally.restarts++;
    this.restarts.onRestart();
    this.backjump(this.#untilReduction > 0 ? this.#baseLevel : 0);
    if (this.#untilReduction > 0) return;
    reduce(this.engine, this.facts.scope.place, false);
    this.#untilReduction = REDUCTION_INTERVAL * Math.sqrt(++this.#reductions);
  }

  #makeRoom(): void {
    this.backjump(0);
    this.facts.makeRoom();
    this.#offerAll();
    this.assume(this.#assumptions);
  }

  #offerAll(): void {
    const { variables, learning } = this.engine;
    for (const x of variables) learning.offer(x);
    this.engine.spend(8 * variables.length);
  }
}
