// A lower bound from cores: the OLL algorithm (Andres, Kaufmann, Matheis and Schaub 2012; Morgado, Dodaro and
// Marques-Silva 2014), on the bounds of integer terms (Gange, Berg, Demirović and Stuckey 2020).
//
// Assume that no term of the cost rises above its least value. If that is refuted, the assumptions to blame are a
// core: one of its terms must rise, so the bound rises by their least weight. That weight is taken off each of them,
// and charged instead for each further one that rises. Heavy terms are assumed first (Ansótegui, Bonet, Gabàs and
// Levy 2012), and disjoint cores are gathered before any is counted (Berg and Järvisalo 2017).

import { Slot, Variable } from "@arcwise/kernels";
import { Learning } from "@arcwise/kernels/learn/state.ts";
import type { Engine } from "../../engine/engine.ts";
import { capacity } from "../../engine/values.ts";
import type { WeightedSum } from "../../lowering/sums.ts";
import { setPhases } from "../learn/activities.ts";
import type { SlotAtom } from "../learn/atoms.ts";
import type { Learner } from "../learn/learner.ts";
import { Totaliser } from "../learn/totaliser.ts";
import { Stop } from "../search.ts";
import { Hope } from "./outlook.ts";
import { SharedLearner } from "./shared-learner.ts";
import type { Context, Strategy } from "./strategy.ts";

const CREDIT = 2 ** 27;
/** Cores deserve the usual share if, at their pace so far, they would close the gap with this much work. */
const HORIZON = 2 ** 31;
const MOST_PROMISE = 4;
/** The variables that are set aside for counting: this many, and so many more for each term. */
const SPARES = 256;
const SPARES_PER_TERM = 4;
/** Each attempt to do without one member of a core gets this many conflicts, if the core is no larger than this. */
const SHRINKING_CONFLICTS = 32;
const MAX_SHRUNK = 64;
const PENALTY_FUEL = 32;

/** `weight` is paid if `slot ≥ bound`. */
interface Penalty {
  readonly slot: number;
  readonly bound: number;
  weight: number;
  /** What each higher bound costs, until those have penalties of their own. Then it is 0. */
  step: number;
  readonly counter?: Totaliser | undefined;
}

function avoidance({ slot, bound }: Penalty): SlotAtom {
  return [slot ^ Slot.Length, 1 - bound];
}

/** The least value above `bound` that a slot can have, if it has any. Looked-up costs lie far apart. */
function nextBound(mem: Int32Array, slot: number, bound: number): number {
  const x = mem[slot + Slot.Owner];
  if ((slot & ~Slot.Length) !== x) return bound + 1;
  const values = mem.subarray(mem[x + Variable.Values]).subarray(0, capacity(mem, x));
  return slot === x
    ? (values.find((value) => value > bound) ?? bound + 1)
    : -(values.findLast((value) => -value > bound) ?? -bound - 1);
}

/** A core needs only the lowest bound on each slot, which the others imply. */
function weakestOf(core: readonly Penalty[]): Penalty[] {
  const lowest = new Map<number, number>();
  for (const { slot, bound } of core) lowest.set(slot, Math.min(bound, lowest.get(slot) ?? Infinity));
  return core.filter(({ slot, bound }) => lowest.get(slot) === bound);
}

/** It has a learner of its own, with spare variables for the counts. */
export class CoreStrategy implements Strategy {
  readonly name = "cores";
  readonly #context: Context;
  readonly #cost: WeightedSum;
  readonly #shared: SharedLearner;
  readonly #hope = new Hope(CREDIT);
  #steps: Generator<Stop, void> | undefined;
  #isOver: boolean;
  /** Every solution of use costs at least `#least` and the penalties that it pays. */
  #penalties: Penalty[] = [];
  #least = 0;
  /** The bound before the first core. */
  #propagated = 0;

  constructor(context: Context) {
    this.#cost = context.root.compiled.objective?.spread ?? { terms: [], constant: 0 };
    const terms = this.#cost.terms.length;
    this.#context = context;
    this.#shared = new SharedLearner(context, this.name, SPARES + SPARES_PER_TERM * terms);
    this.#isOver = terms < 2;
  }

  /** It grows with the pace at which cores close the gap, and is less while another bound is better. */
  get promise(): number {
    const { most, least } = this.#context.incumbent;
    if (this.#isOver || most === Infinity || !this.#shared.isAvailable) return 0;
    const { work } = this.#shared;
    const closed = (this.#least - this.#propagated) / Math.max(1, most + 1 - this.#propagated);
    const pace = Math.min(MOST_PROMISE, closed * (MOST_PROMISE + HORIZON / (work + 1)));
    // A search that finds no core ends in a solution at the bound, so with few steps left it is not in vain.
    const hope = Math.max(this.#hope.value, 1 / Math.max(1, most + 2 - this.#least));
    return hope * pace * (this.#least >= least ? 1 : 1 / 8) + (1 + work / CREDIT) ** -2;
  }

  *turn(work: number): Generator<Stop, number> {
    const shared = this.#shared;
    const start = shared.work;
    const least = this.#least;
    const learner = yield* shared.enter();
    this.#isOver = !learner;
    while (learner && !this.#isOver && shared.work < start + work) {
      this.#steps ??= this.#raiseBound(learner);
      const step = this.#steps.next();
      if (step.done) this.#isOver = true;
      yield step.value ?? Stop.Paused;
    }
    this.#hope.record(shared.work - start, this.#least > least);
    return shared.work - start;
  }

  *#raiseBound(learner: Learner): Generator<Stop, void> {
    const { incumbent, root } = this.#context;
    const { engine, cost } = learner;
    const spares = [...engine.variables.subarray(root.compiled.engine.variables.length)];
    learner.adoptAssumptions();
    const { terms, constant } = this.#cost;
    this.#least = constant;
    for (const [i, slot] of (cost?.spreadSlots ?? []).entries()) {
      const step = Math.abs(terms[i].coefficient);
      this.#least += step * engine.mem[slot];
      this.#goBeyond(engine, { slot, step }, engine.mem[slot]);
    }
    this.#propagated = this.#least;
    let uncounted: [core: Penalty[], weight: number][] = [];
    for (let stratum = this.#stratumBelow(Infinity); yield* this.#review(learner); ) {
      const assumed = this.#penalties.filter(({ weight }) => weight >= stratum);
      const core = yield* this.#findCore(learner, assumed, Infinity);
      if (core) {
        if (core.length === 0) break;
        const shrunk = yield* this.#shrink(learner, core);
        if (shrunk.length > 1) uncounted.push([shrunk, this.#charge(engine, shrunk)]);
        else learner.addClause(shrunk.map(({ slot, bound }) => [slot, bound]));
      } else if (uncounted.length > 0) {
        for (const [members, weight] of uncounted) {
          if (members.length > spares.length) continue;
          const counter = new Totaliser(
            members.map(({ slot, bound }) => [slot, bound]),
            spares,
          );
          const [slot, bound] = counter.atLeast(2);
          this.#penalties.push({ slot, bound, weight, step: weight, counter });
        }
        uncounted = [];
      } else {
        stratum = this.#stratumBelow(stratum);
        // Only a lack of spare variables leaves a gap here.
        if (stratum === 0) return incumbent.prove(this.#least);
      }
    }
    incumbent.prove(incumbent.most + 1);
  }

  #stratumBelow(stratum: number): number {
    const next = this.#penalties.reduce(
      (most, { weight }) => (weight < stratum ? Math.max(most, weight) : most),
      0,
    );
    return Math.ceil(next / 2);
  }

  /** Takes a core's least weight off its members, and adds it to the bound. */
  #charge(engine: Engine, core: readonly Penalty[]): number {
    const weight = core.reduce((least, member) => Math.min(least, member.weight), Infinity);
    this.#least += weight;
    for (const member of core) {
      member.weight -= weight;
      this.#goBeyond(engine, member, member.bound);
    }
    return weight;
  }

  /** Gives the next value after `paid` a penalty of its own. */
  #goBeyond({ mem }: Engine, penalty: Pick<Penalty, "slot" | "step" | "counter">, paid: number): void {
    const { slot, step, counter } = penalty;
    const bound = nextBound(mem, slot, paid);
    if (step > 0 && bound <= (counter?.size ?? Infinity))
      this.#penalties.push({ slot, bound, weight: step * (bound - paid), step, counter });
    penalty.step = 0;
  }

  /** Pays the penalties that are certain, and rules out those that are too dear. False if no solution of use is left. */
  *#review(learner: Learner): Generator<Stop, boolean> {
    const { incumbent } = this.#context;
    const { engine } = learner;
    for (const { counter, bound } of this.#penalties)
      for (const clause of counter?.clausesFor(bound) ?? []) learner.addClause(clause);
    if (!(yield* this.#shared.settle(learner))) return false;
    const count = this.#penalties.length;
    for (const penalty of this.#penalties.slice()) {
      const excess = engine.mem[penalty.slot] - penalty.bound;
      if (excess < 0) continue;
      this.#least += penalty.weight + penalty.step * excess;
      penalty.weight = 0;
      this.#goBeyond(engine, penalty, penalty.bound + excess);
    }
    const hasNew = this.#penalties.length > count;
    this.#penalties = this.#penalties.filter(
      ({ slot, bound, weight }) => weight > 0 && -engine.mem[slot ^ Slot.Length] >= bound,
    );
    engine.spend(PENALTY_FUEL * count);
    incumbent.prove(this.#least);
    if (hasNew) return yield* this.#review(learner);
    for (const penalty of this.#penalties)
      if (this.#least + penalty.weight > incumbent.most) learner.addClause([avoidance(penalty)]);
    return !incumbent.isFinal;
  }

  /** Some of the penalties, of which one must be paid. Returns nothing if none need be, or if the conflicts run out. */
  *#findCore(
    learner: Learner,
    assumed: readonly Penalty[],
    conflicts: number,
  ): Generator<Stop, Penalty[] | undefined> {
    const { incumbent, tally } = this.#context;
    const { engine } = learner;
    learner.assume(assumed.map(avoidance));
    if (incumbent.codes) setPhases(engine, incumbent.codes);
    engine.mem[Learning.UsesPivots] = 1;
    for (let left = conflicts; left > 0; ) {
      const { failures } = tally;
      const stop = learner.advance(failures + left);
      left -= tally.failures - failures;
      if (stop === Stop.Solution) {
        incumbent.offer(engine, learner.cost);
        learner.limitCost(incumbent.most);
        yield stop;
        break;
      }
      const core = stop === Stop.Exhausted ? learner.core() : undefined;
      if (core) return weakestOf(core.map((i) => assumed[i]));
      yield* this.#shared.pause();
    }
    return undefined;
  }

  /** A smaller core says more, and is cheaper to count. */
  *#shrink(learner: Learner, found: Penalty[]): Generator<Stop, Penalty[]> {
    let core = found;
    for (let size = Infinity; core.length < size && core.length > 1; ) {
      size = core.length;
      core = (yield* this.#findCore(learner, core.toReversed(), SHRINKING_CONFLICTS)) ?? core;
    }
    for (const member of core.length > MAX_SHRUNK ? [] : core.toSorted((a, b) => a.weight - b.weight)) {
      const others = core.filter((other) => other !== member);
      if (others.length > 0 && others.length < core.length)
        core = (yield* this.#findCore(learner, others, SHRINKING_CONFLICTS)) ?? core;
    }
    return core;
  }
}
