// Finds which named constraints rule out some choices.

import type { ModelData } from "@arcwise/model";
import { Conflict } from "../explain/conflict.ts";
import { ConflictExtractor } from "../explain/extractor.ts";
import { constraintOf, type Suspect, scopeOf, suspectsByName } from "../explain/suspects.ts";
import type { SolverOptions } from "../options.ts";
import type { Restriction } from "../search/restriction.ts";
import type { Deadline } from "./deadline.ts";

/** The named constraints, those nearest to the restricted variables first. */
function suspectsByDistance(
  { variables, constraints }: ModelData,
  restrictions: readonly Restriction[],
): Suspect[] {
  const scopes = constraints.map(scopeOf);
  const constraintsOf = variables.map((): number[] => []);
  for (const [id, scope] of scopes.entries()) for (const variable of scope) constraintsOf[variable].push(id);
  const reachedVariables = new Set(restrictions.map(({ variable }) => variable));
  const reached = new Set<number>();
  const involvement = (id: number): number =>
    restrictions.filter(({ variable }) => scopes[id].includes(variable)).length;
  for (const variable of reachedVariables) {
    for (const id of constraintsOf[variable]
      .filter((other) => !reached.has(other))
      .sort((a, b) => involvement(b) - involvement(a))) {
      reached.add(id);
      for (const neighbour of scopes[id]) reachedVariables.add(neighbour);
    }
  }
  return suspectsByName(Array.from(new Set([...reached, ...constraints.keys()]), (id) => constraints[id]));
}

/** The model, all of it hard, has no solution under the restrictions. Constraints without a name always hold. */
export function blameConstraints(
  data: ModelData,
  restrictions: readonly Restriction[],
  options: SolverOptions,
  deadline: Deadline,
): { constraints: string[]; isMinimal: boolean } {
  const suspects = suspectsByDistance(data, restrictions);
  const conflict = new Conflict(suspects);
  const granted = [
    ...restrictions.map(constraintOf),
    ...data.constraints.filter(({ name }) => name === undefined),
  ];
  const extractor = new ConflictExtractor({ ...data, constraints: granted }, conflict, options);
  if (suspects.length > 0 && deadline.run(extractor.prove())) deadline.run(extractor.shrink());
  const blamed = new Set(conflict.items);
  return {
    constraints: suspects.filter((suspect) => blamed.has(suspect)).map(([{ name }]) => name as string),
    isMinimal: conflict.isMinimal,
  };
}
