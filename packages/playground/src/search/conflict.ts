import type { Solver } from "arcwise";

export const EXPLAIN_LIMIT_MS = 10_000;

/** Why a model has no solution, as data that can leave a worker. */
export interface Conflict {
  /** False if the time ran out before anything was proved. */
  readonly isFound: boolean;
  readonly constraints: readonly string[];
  readonly given: readonly string[];
  readonly isMinimal: boolean;
}

export function conflictOf({
  status,
  constraints,
  given,
  isMinimal,
}: ReturnType<Solver["explain"]>): Conflict {
  return {
    isFound: status === "unsat",
    constraints,
    given: given.map(({ variable, value }) => `${variable.name} = ${value}`),
    isMinimal,
  };
}
