import { PARAMETERS } from "../parameters.ts";

/** What a strategy did in one turn. */
export interface Turn {
  readonly work: number;
  /** How far it moved the two bounds on the cost together. A first solution counts as Infinity. */
  readonly gain: number;
  /** The failures that ruled out a part of the whole problem, and the decisions that were to blame for them all. */
  readonly failures: number;
  readonly blamed: number;
}

/** What a strategy's turns say of its prospects. Earlier turns fade. */
export class TrackRecord {
  /** All its work, with that of setting up, and how much that was at its last gain. */
  #work: number;
  #workAtGain: number;
  readonly #recent = { work: 0, gain: 0, failures: 0, blamed: 0 };

  constructor(setUp: number) {
    this.#work = this.#workAtGain = setUp;
  }

  /** The share of its work that had been done at its last gain. It is 1 for a strategy that is yet to be tried. */
  get freshness(): number {
    return this.#workAtGain / this.#work;
  }

  /** How fast it narrows the gap between the bounds. */
  get gainRate(): number {
    return this.#recent.gain / (this.#recent.work || 1);
  }

  /**
   * A failure that rests on d decisions rules out about one part in 2^d, so this is the logarithm of the work that
   * ruling out everything would take (after Knuth 1975). It is far too low, but alike so for every search.
   */
  get proofSize(): number {
    const { work, failures, blamed } = this.#recent;
    return failures < 1 ? Infinity : Math.log2(work / failures) + blamed / failures;
  }

  add(turn: Turn): void {
    const recent = this.#recent;
    const { memory } = PARAMETERS;
    this.#work += turn.work;
    if (turn.gain > 0) this.#workAtGain = this.#work;
    recent.work = memory * recent.work + turn.work;
    recent.gain = memory * recent.gain + (turn.gain < Infinity ? turn.gain : 0);
    recent.failures = memory * recent.failures + turn.failures;
    recent.blamed = memory * recent.blamed + turn.blamed;
  }
}
