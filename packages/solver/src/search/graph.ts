import type { Engine } from "../engine/engine.ts";
import { Stop } from "./search.ts";

const VISITS_PER_PAUSE = 8192;

/** For each variable, the scopes of its constraints. */
export type ConstraintGraph = readonly (readonly (readonly number[])[])[];

/** Leaves out the constraint that limits the cost. */
export function* constraintGraphOf(
  { variables, posted }: Engine,
  costAddress: number | undefined,
): Generator<Stop, ConstraintGraph> {
  const graph: (readonly number[])[][] = Array.from(variables, () => []);
  for (let id = 0; id < posted.length; id++) {
    const scope = posted.addresses[id] === costAddress ? [] : posted.scopeOf(id);
    for (const variable of scope) graph[variable].push(scope);
    if ((id + 1) % VISITS_PER_PAUSE === 0) yield Stop.Paused;
  }
  return graph;
}

/** The variables that can be reached from these, the nearest first. */
export function* around(graph: ConstraintGraph, start: readonly number[]): Generator<Stop, Set<number>> {
  const reached = new Set(start);
  const crossed = new Set<readonly number[]>();
  let visits = 0;
  for (const variable of reached) {
    for (const scope of graph[variable])
      if (crossed.size < crossed.add(scope).size) for (const other of scope) reached.add(other);
    if (++visits % VISITS_PER_PAUSE === 0) yield Stop.Paused;
  }
  return reached;
}
