// A component with no projected variable counts as 1 if it has a solution and 0 if not, so a search decides it.

import type { Engine } from "../engine/engine.ts";
import { isFixed, minimum } from "../engine/values.ts";
import type { VariableOrder } from "../search/order.ts";
import { Search, Stop, type Tally } from "../search/search.ts";
import { ValueOrder } from "../search/values.ts";

/** Conflict ordering (Gay, Hartert, Lecoutre and Schaus 2015): the variables that failed last, then the rest as listed. */
class LatestConflicts implements VariableOrder {
  readonly #engine: Engine;
  readonly #variables: Int32Array;
  readonly #conflicts: number[] = [];
  /** For each depth, the place of the first unfixed variable. */
  readonly #places: number[] = [];

  constructor(engine: Engine, variables: Int32Array) {
    this.#engine = engine;
    this.#variables = variables;
  }

  select(): number {
    const { mem, variables, depth } = this.#engine;
    const isOpen = (variable: number): boolean => !isFixed(mem, variables[variable]);
    let place = this.#places[depth - 1] ?? 0;
    while (place < this.#variables.length && !isOpen(this.#variables[place])) place++;
    this.#places[depth] = place;
    return this.#conflicts.findLast(isOpen) ?? this.#variables[place] ?? -1;
  }

  onFailure(_c: number, variable: number): void {
    const place = this.#conflicts.lastIndexOf(variable);
    if (place >= 0) this.#conflicts.splice(place, 1);
    if (variable >= 0) this.#conflicts.push(variable);
  }
}

/**
 * Whether some variables that no constraint in force leads out of have a solution. It yields where the search pauses,
 * and leaves the engine as it found it. `witness` holds the values to try first, and takes those of the solution.
 */
export function* hasCompletion(
  engine: Engine,
  tally: Tally,
  variables: Int32Array,
  witness: Int32Array,
): Generator<void, boolean> {
  const { depth } = engine;
  const values = new ValueOrder();
  values.saved = witness;
  values.bisects = true;
  engine.push();
  const search = new Search(engine, new LatestConflicts(engine, variables), values, tally, true);
  let stop = search.advance();
  for (; stop === Stop.Paused; stop = search.advance()) yield;
  if (stop === Stop.Solution)
    for (const variable of variables) witness[variable] = minimum(engine.mem, engine.variables[variable]);
  engine.resetTo(depth);
  return stop === Stop.Solution;
}
