import { check, type Model, type Solution } from "arcwise";
import { costScaleOf, writeSolution } from "arcwise/formats";

/** The cost of an instantiation is an integer, so a total with decimals goes in a comment before it. */
export function solutionFileOf(model: Model, solution: Solution): string {
  const { objective } = check(model, solution);
  const total = objective === undefined ? undefined : objective / costScaleOf(model);
  return total === undefined || Number.isInteger(total)
    ? writeSolution(model, solution, { objective: total })
    : `<!-- cost ${total} -->\n${writeSolution(model, solution)}`;
}
