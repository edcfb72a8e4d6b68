import { type FunctionData, variablesIn } from "@arcwise/model";
import { BATCH } from "../expressions/tabulate.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { evaluatorOfFunction } from "../problem/tests.ts";

export function lowerFunction(constraint: FunctionData, lowering: Lowering): void {
  const { problem, tabulator } = lowering;
  const scope = variablesIn(constraint.scope).filter((variable) => problem.universes[variable].size > 1);
  if (tabulator.isSmall(scope) && !lowering.condition) {
    const likeness = constraint.scope.map(
      ({ variable }) =>
        `${problem.universes[variable].id} ${problem.model.variables[variable].symbolic} ${scope.indexOf(variable)}`,
    );
    tabulator.addTest(scope, constraint.test, `${likeness}`, () =>
      evaluatorOfFunction(problem, constraint, scope, BATCH),
    );
    return;
  }
  if (problem.canEnumerate(scope)) problem.enumerate(scope);
  lowering.requireGlobal({ kind: "predicate", scope, constraint });
}
