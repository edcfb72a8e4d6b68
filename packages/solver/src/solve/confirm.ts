import { type ModelData, objectiveOf, violationSteps } from "@arcwise/model";
import type { Answer } from "./query.ts";

/** Puts a solution through the checker, which shares no code with the solver. A failure is a fault of the solver's. */
export function* confirm(data: ModelData, { solution, objective }: Answer): Generator<void> {
  const codes = solution as Int32Array;
  const [problem] = yield* violationSteps(data, codes);
  const actual = problem || objective === undefined ? objective : Number(objectiveOf(data, codes));
  if (problem || actual !== objective)
    throw new Error(
      `internal error: the checker rejects the solver's solution: ${problem ?? `its objective is ${actual}, and not ${objective}`}`,
    );
}
