// When the learning search restarts. It alternates between two modes (Oh 2015): a focused one, good at refuting, that
// restarts whenever its clauses get worse (Audemard and Simon 2012), and a stable one, good at finding solutions,
// that follows the sequence of Luby, Sinclair and Zuckerman (1993).

const FIRST_MODE = 500;
const MODE_GROWTH = 1.3;
const SHORTEST_RUN = 16;
const STABLE_RUN = 128;
const MARGIN = 1.1;

/** A mean in which old samples fade. Until it has enough of them it is a plain mean. */
class MovingAverage {
  value = 0;
  readonly #window: number;
  #samples = 0;

  constructor(window: number) {
    this.#window = window;
  }

  add(sample: number): void {
    this.#samples = Math.min(this.#samples + 1, this.#window);
    this.value += (sample - this.value) / this.#samples;
  }
}

/** 1, 1, 2, 1, 1, 2, 4, … counted from 1. */
export function luby(index: number): number {
  const half = 2 ** (31 - Math.clz32(index));
  return index === 2 * half - 1 ? half : luby(index - half + 1);
}

export class Restarts {
  /** How many times the mode has changed. */
  modes = 0;
  conflicts = 0;
  /** The conflicts until it next does. */
  modeLeft = FIRST_MODE;
  readonly #recentGlue = new MovingAverage(32);
  readonly #usualGlue = new MovingAverage(8192);
  #run = 0;
  #stableRuns = 1;

  get isStable(): boolean {
    return this.modes % 2 === 1;
  }

  get isDue(): boolean {
    if (this.#run < SHORTEST_RUN) return false;
    if (this.isStable) return this.#run >= STABLE_RUN * luby(this.#stableRuns);
    return this.#recentGlue.value > MARGIN * this.#usualGlue.value;
  }

  onConflict(glue: number): void {
    this.#recentGlue.add(glue);
    this.#usualGlue.add(glue);
    this.#run++;
    this.conflicts++;
    if (--this.modeLeft <= 0) this.modeLeft = FIRST_MODE * MODE_GROWTH ** ++this.modes;
  }

  onRestart(): void {
    this.#run = 0;
    if (this.isStable) this.#stableRuns++;
  }
}
