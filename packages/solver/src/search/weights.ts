// The default variable order: weighted degrees (Boussemart, Hemery, Lecoutre and Saïs 2004) that fade at each
// restart, under last-conflict reasoning (Lecoutre, Saïs, Tabary and Vidal 2009).
// Weights belong to variables and not to constraints, so that a branch costs nothing in upkeep.

import { Random } from "@arcwise/model";
import type { Compiled } from "../compile/compile.ts";
import { size } from "../engine/domain.ts";
import type { Engine } from "../engine/engine.ts";
import { heaviestByScan, type VariableOrder } from "./order.ts";
import { PARAMETERS } from "./parameters.ts";
import { HeaviestByTournament } from "./tournament.ts";

const MAX_INCREMENT = 1e100;

export class Weights {
  readonly values: Float64Array;
  /** What a failure adds. It grows, which is cheaper than shrinking every weight. */
  increment = 1;

  /** Starts from the degrees, which a seed other than 0 blurs a little. */
  constructor({ engine, objective }: Compiled, seed: number) {
    const degrees = new Float64Array(engine.variables.length);
    for (let id = 0; id < engine.posted.length; id++)
      for (const variable of engine.posted.culpritsOf(id)) degrees[variable] += PARAMETERS.initialWeight;
    // Branching on the objective early, and on its heaviest terms first, makes the first solution a good one. But
    // giving a lone variable its best value first would ask for the optimum before any solution.
    const terms = objective && objective.directions.length > 1 ? objective.directions : [];
    const stakes = terms.map((_, i) => Math.abs(objective?.sum?.terms[i].coefficient ?? 1));
    const mean = stakes.reduce((total, stake) => total + stake, 0) / stakes.length;
    for (const [i, [variable]] of terms.entries())
      degrees[variable] += PARAMETERS.objectiveWeight * Math.sqrt(stakes[i] / mean);
    const random = new Random(seed);
    this.values = seed === 0 ? degrees : degrees.map((degree) => degree * (1 + random.next() / 2));
  }
}

export class ConflictOrder implements VariableOrder {
  readonly #engine: Engine;
  readonly #weights: Weights;
  readonly #tournament: HeaviestByTournament | undefined;
  readonly #heaviest: VariableOrder;
  #lastConflict = -1;
  #failures = 0;

  constructor(engine: Engine, weights: Weights) {
    const { values } = weights;
    this.#engine = engine;
    this.#weights = weights;
    this.#tournament =
      values.length > PARAMETERS.mostScanned ? new HeaviestByTournament(engine, values) : undefined;
    this.#heaviest = this.#tournament ?? heaviestByScan(engine, values);
  }

  select(): number {
    const { mem, variables } = this.#engine;
    if (this.#lastConflict >= 0 && size(mem, variables[this.#lastConflict]) > 1) return this.#lastConflict;
    this.#lastConflict = -1;
    return this.#heaviest.select();
  }

  onFailure(c: number, variable: number): void {
    if (this.#lastConflict < 0) this.#lastConflict = variable;
    if (c === 0) return;
    const members = this.#engine.posted.culpritsOf(this.#engine.idOf(c));
    if (variable >= 0) this.#blame(variable, PARAMETERS.branchBlame);
    // The variables of a long constraint take turns.
    const step = Math.ceil(members.length / PARAMETERS.mostItems);
    for (let i = this.#failures++ % step; i < members.length; i += step)
      this.#blame(members[i], (2 * step) / members.length);
    this.#engine.spend(8 * Math.min(members.length, PARAMETERS.mostItems));
  }

  #blame(variable: number, share: number): void {
    this.#weights.values[variable] += share * this.#weights.increment;
    this.#tournament?.rescore(variable);
  }

  onRestart(): void {
    const weights = this.#weights;
    this.#lastConflict = -1;
    weights.increment /= PARAMETERS.weightRetention;
    if (weights.increment < MAX_INCREMENT) return;
    for (let variable = 0; variable < weights.values.length; variable++) {
      weights.values[variable] /= weights.increment;
      this.#tournament?.rescore(variable);
    }
    weights.increment = 1;
  }

  beforeUndo(mark: number): void {
    this.#tournament?.beforeUndo(mark);
  }
}
