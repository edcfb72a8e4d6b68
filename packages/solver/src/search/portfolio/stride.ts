import { PARAMETERS } from "../parameters.ts";
import type { Incumbent } from "./incumbent.ts";

/** While improvements come easily, short probes ask for ever greater ones. */
export class Stride {
  /** How much more than the least improvement is asked for. */
  length = 0;
  /** Those since the last solution, or since the stride was shortened. */
  failures = 0;
  #streak = 0;

  /** Whether a probe has gone on for too long. */
  get isHopeless(): boolean {
    return this.length > 0 && this.failures >= PARAMETERS.shortSearch;
  }

  /** The most that the next solution should cost. */
  target({ most, least }: Incumbent): number {
    return this.length === 0 ? most : Math.max(most - this.length, Math.floor((most + least) / 2));
  }

  onSolution(gain: number): void {
    this.#streak = this.failures < PARAMETERS.shortSearch ? this.#streak + 1 : 0;
    this.failures = 0;
    if (Number.isFinite(gain) && (this.length > 0 || this.#streak >= PARAMETERS.easyStreak))
      this.length = 2 * Math.max(this.length, gain);
  }

  shorten(): void {
    this.length = Math.floor(this.length / 2);
    this.failures = 0;
    this.#streak = 0;
  }
}
