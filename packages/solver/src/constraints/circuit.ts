import type { CircuitData } from "@arcwise/model";
import { sumOf } from "../expressions/linear.ts";
import { operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { lowerAllDifferent } from "./all-different.ts";

export function lowerCircuit({ terms, start, size }: CircuitData, lowering: Lowering): void {
  const successors = terms.map((term) =>
    lowering.confined(lowering.variableOf(term), [start, start + terms.length - 1]),
  );
  const variables = successors.map((variable) => ({ variable }));
  const areOnCycle = successors.map((successor, i) =>
    operation("ne", lowering.definitions.leafOf(successor), start + i),
  );
  lowering.requireClause(areOnCycle.map((term) => lowering.definitions.atomOf(term)));
  if (size !== undefined) lowering.requireCondition(sumOf(areOnCycle), { operator: "eq", operand: size });
  if (terms.length < 2) return;
  lowerAllDifferent({ kind: "allDifferent", terms: variables, except: [] }, lowering);
  lowering.problem.enumerate(successors);
  lowering.requireGlobal({ kind: "circuit", scope: successors, start });
}
