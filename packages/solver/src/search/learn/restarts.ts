// When the learning search restarts. It alternates between two modes (Oh 2015): a focused one, good at refuting, that
// restarts whenever its clauses get worse (Audemard and Simon 2012), and a stable one, good at finding solutions,
// that follows the sequence of Luby, Sinclair and Zuckerman (1993).

import { PARAMETERS } from "../parameters.ts";

/** 1, 1, 2, 1, 1, 2, 4, … counted from 1. */
function luby(index: number): number {
  const half = 2 ** Math.floor(Math.log2(index));
  return index === 2 * half - 1 ? half : luby(index - half + 1);
}

export class Restarts {
  conflicts = 0;
  /** The conflicts until the mode changes. */
  modeLeft = PARAMETERS.modeLength;
  #modes = 1;
  #recentGlue = 0;
  #usualGlue = 0;
  #run = 0;
  #stableRuns = 1;

  get isStable(): boolean {
    return this.#modes % 2 === 0;
  }

  get isDue(): boolean {
    if (this.#run < PARAMETERS.shortestRun) return false;
    if (this.isStable) return this.#run >= PARAMETERS.shortSearch * luby(this.#stableRuns);
    return this.#recentGlue > PARAMETERS.glueMargin * this.#usualGlue;
  }

  /** The recent glue is a mean over about the shortest run, and the usual one over about a mode. */
  onConflict(glue: number): void {
    const { shortestRun, modeLength } = PARAMETERS;
    this.#run++;
    this.#recentGlue += (glue - this.#recentGlue) / Math.min(++this.conflicts, shortestRun);
    this.#usualGlue += (glue - this.#usualGlue) / Math.min(this.conflicts, modeLength * this.#modes);
    if (--this.modeLeft === 0) this.modeLeft = modeLength * ++this.#modes;
  }

  onRestart(): void {
    this.#run = 0;
    if (this.isStable) this.#stableRuns++;
  }
}
