// A FlatZinc solver's standard output: solutions, the final status, and statistics.

import { type FlatZinc, writeOutputs } from "@arcwise/formats/flatzinc";
import { Model, type Solution, violations } from "@arcwise/model";
import type { Result, SolveResult } from "@arcwise/solver";

export type Outcome = Result & Pick<SolveResult, "objective" | "bound">;

export const UNKNOWN = "=====UNKNOWN=====\n";

/** No solution is written until the independent checker has passed it. */
export function solutionText({ model, outputs }: FlatZinc, { codes }: Solution): string {
  const data = Model.draftOf(model);
  const [problem] = violations(data, codes);
  if (problem) throw new Error(`the checker rejects the solver's solution: ${problem}`);
  return `${writeOutputs(outputs, data, codes)}----------\n`;
}

/** `isExhausted` says that no further solution, or no better one, exists. */
export function statusText(solutions: number, isExhausted: boolean): string {
  if (solutions > 0) return isExhausted ? "==========\n" : "";
  return isExhausted ? "=====UNSATISFIABLE=====\n" : UNKNOWN;
}

export function statisticsText(
  { model }: FlatZinc,
  { stats, objective, bound }: Outcome,
  solutions: number,
  initMs: number,
): string {
  const seconds = (ms: number): string => (ms / 1000).toFixed(3);
  const figures = {
    initTime: seconds(initMs),
    solveTime: seconds(stats.searchMs),
    solutions,
    variables: model.variables.length,
    propagators: Object.values(stats.kernels).reduce((a, b) => a + b, 0),
    nodes: stats.nodes,
    failures: stats.failures,
    restarts: stats.restarts,
    peakMem: (stats.memoryBytes / 2 ** 20).toFixed(2),
    objective,
    objectiveBound: bound,
  };
  const known = Object.entries(figures).filter(([, value]) => value !== undefined);
  return `${known.map(([name, value]) => `%%%mzn-stat: ${name}=${value}\n`).join("")}%%%mzn-stat-end\n`;
}
