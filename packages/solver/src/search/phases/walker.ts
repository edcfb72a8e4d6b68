import type { Random } from "@arcwise/model";
import type { Phase } from "../../annotations.ts";
import type { Engine } from "../../engine/engine.ts";
import { isFixed } from "../../engine/values.ts";
import { type Fork, forkOf } from "./value-choices.ts";
import { SCORES } from "./variable-choices.ts";

const SCORE_FUEL = 12;

/** Where the first unfixed variable was, at some depth. */
interface Place {
  readonly depth: number;
  readonly phase: number;
  readonly at: number;
}

/** Goes through the phases in one engine. It must be asked at every decision, or be reset. */
export class PhaseWalker {
  readonly #engine: Engine;
  readonly #phases: readonly Phase[];
  readonly #random: Random;
  readonly #weightOf: (variable: number) => number;
  readonly #degrees: Int32Array;
  #places: Place[] = [];
  /** The phase of the variable that was selected last, if there was one. */
  #phase: Phase | undefined;

  constructor(
    engine: Engine,
    phases: readonly Phase[],
    random: Random,
    weightOf: (variable: number) => number,
  ) {
    this.#engine = engine;
    this.#phases = phases;
    this.#random = random;
    this.#weightOf = weightOf;
    this.#degrees = new Int32Array(engine.variables.length);
    for (const { posting } of engine.posted) for (const variable of posting.scope) this.#degrees[variable]++;
  }

  reset(): void {
    this.#places = [];
  }

  /** An unfixed variable, or -1 after the last phase. */
  select(): number {
    const at = this.#firstUnfixed();
    if (!this.#phase) return -1;
    const { variables: candidates, variableChoice } = this.#phase;
    if (variableChoice === "input_order") return candidates[at];
    const { mem, variables } = this.#engine;
    const scoreOf = SCORES[variableChoice];
    const isWeighted = variableChoice === "dom_w_deg";
    let best = -1;
    let least = Infinity;
    // No unfixed variable has fewer than two values.
    const floor = variableChoice === "first_fail" ? 2 : -Infinity;
    let i = at;
    for (; i < candidates.length && least > floor; i++) {
      const variable = candidates[i];
      const x = variables[variable];
      if (isFixed(mem, x)) continue;
      const score = scoreOf(mem, x, this.#degrees[variable], isWeighted ? this.#weightOf(variable) : 0);
      if (score >= least) continue;
      best = variable;
      least = score;
    }
    this.#engine.spend(SCORE_FUEL * (i - at));
    return best;
  }

  /** How to branch on the variable that `select` has just returned. */
  fork(variable: number): Fork | undefined {
    const { mem, variables } = this.#engine;
    return this.#phase && forkOf(mem, variables[variable], this.#phase.valueChoice, this.#random);
  }

  #firstUnfixed(): number {
    const { mem, variables, depth } = this.#engine;
    const places = this.#places;
    while (places.length > 0 && places[places.length - 1].depth > depth) places.pop();
    const last = places.at(-1);
    let phase = last?.phase ?? 0;
    let at = last?.at ?? 0;
    for (; phase < this.#phases.length; phase++, at = 0) {
      const candidates = this.#phases[phase].variables;
      while (at < candidates.length && isFixed(mem, variables[candidates[at]])) at++;
      if (at < candidates.length) break;
    }
    if (last?.depth === depth) places.pop();
    places.push({ depth, phase, at });
    this.#phase = this.#phases[phase];
    return at;
  }
}
