import { Constraint, Header, Outcome, Slot } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import type { Posted } from "./posted.ts";
import { clearQueues, hold, release, schedule } from "./queue.ts";

/** The fuel that a step of a diagnosis takes. It takes about this many for each term, and some to begin. */
const STEP_FUEL = 128;
const STEPS_PER_TERM = 4;
const MIN_STEPS = 128;
/** A propagation is first diagnosed when it has taken this many times as long as that would, and at most this many. */
const FIRST_CAUTION = 2;
const MAX_CAUTION = 64;

/** An engine. A propagation or a pause may replace its views of the memory. */
export interface Watched {
  readonly mem: Int32Array;
  readonly doubles: Float64Array;
  readonly posted: Posted;
}

export interface Diagnosis {
  /** The slots, in the order in which their rises are best passed on. */
  readonly order: readonly number[];
  /** Leaps over many small steps, as a kernel would prune. */
  readonly prune?: () => boolean;
}

interface Layout {
  /** The constraint that a leap is blamed on. */
  readonly c: number;
  /** Where slots are held back, and how many fit. */
  readonly list: number;
  readonly room: number;
  /** How many terms a diagnosis reads. */
  readonly terms: number;
}

/** Beyond reading the problem, it takes about `allowance` steps. */
type Diagnose = (engine: Watched, allowance: number) => Generator<void, Diagnosis>;

/**
 * Steps in when one propagation has gone on for suspiciously long. A queue would not do, as bounds that creep keep the
 * loop from reaching it. Each false alarm doubles the wait and each leap halves it, so where nothing creeps they are few.
 */
export class Watchdog {
  /** The fuel that a diagnosis takes at least. */
  cost: number;
  #caution = FIRST_CAUTION;
  /** The fuel that the present propagation has used since the last alarm. */
  #used = 0;
  /** While this is under way the loop stands still, with the constraint in a queue. */
  #diagnosis: Generator<void, Diagnosis> | undefined;
  /** It waits until nothing is left but the slots that are held. */
  #prune: Diagnosis["prune"];
  readonly #layout: Layout;
  readonly #diagnose: Diagnose;

  constructor(layout: Layout, diagnose: Diagnose) {
    this.#layout = layout;
    this.#diagnose = diagnose;
    this.cost = STEP_FUEL * (MIN_STEPS + STEPS_PER_TERM * layout.terms);
  }

  guard(engine: Watched, propagate: () => number): number {
    const { c } = this.#layout;
    // The propagation was given up during a pause.
    if (engine.mem[c + Constraint.Idle] === 1) this.#diagnosis = undefined;
    for (;;) {
      while (this.#diagnosis) {
        if (engine.mem[Header.Fuel] <= 0) return Outcome.Paused;
        engine.mem[Header.Fuel] -= STEP_FUEL;
        const { done, value } = this.#diagnosis.next();
        if (done) this.#treat(engine.mem, value);
      }
      const patience = this.#caution * this.cost;
      const fuel = engine.mem[Header.Fuel];
      const withheld = Math.max(0, fuel - (patience - this.#used));
      engine.mem[Header.Fuel] -= withheld;
      let outcome = propagate();
      while (outcome === Outcome.Fixpoint && engine.mem[Header.Held] !== 0)
        outcome = this.#proceed(engine.mem) ? propagate() : c;
      const { mem } = engine;
      mem[Header.Fuel] += withheld;
      if (outcome !== Outcome.Paused) {
        if (mem[Header.Held] !== 0) clearQueues(mem);
        this.#used = 0;
        this.#caution = Math.min(this.#caution, MAX_CAUTION);
        return outcome;
      }
      this.#used += fuel - mem[Header.Fuel];
      if (this.#used < patience) return outcome;
      this.#used = 0;
      if (this.#prune && mem[Header.Held] !== 0) continue;
      if (mem[c + Constraint.Idle] === 1) schedule(mem, c);
      this.#diagnosis = this.#diagnose(engine, patience / STEP_FUEL);
    }
  }

  /** Takes the leap, or else releases a slot. False on a wipe-out. */
  #proceed(mem: Int32Array): boolean {
    const prune = this.#prune;
    this.#prune = undefined;
    if (!prune) return release(mem);
    bind(mem);
    mem[Header.Reason] = this.#layout.c;
    return prune();
  }

  #treat(mem: Int32Array, { order, prune }: Diagnosis): void {
    this.#diagnosis = undefined;
    this.#prune = prune;
    this.#caution = prune ? Math.max(1, this.#caution / 2) : 2 * this.#caution;
    const hasStalled = mem[Header.Held] !== 0;
    while (release(mem));
    // What creeps without a cure must not keep the slots behind it waiting for ever.
    if (hasStalled && !prune) return;
    const wide = order.filter((slot) => -mem[slot ^ Slot.Length] - mem[slot] > 1);
    hold(mem, wide.slice(0, this.#layout.room), this.#layout.list);
  }
}
