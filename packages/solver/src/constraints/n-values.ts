import { type NValuesData, rangesValues } from "@arcwise/model";
import { type Atom, not, viewOf } from "../engine/view.ts";
import { operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { MAX_VIEWED } from "../lowering/membership.ts";
import { weigh } from "../problem/sums.ts";

/** With more values than this in all the domains, only their bounds are reasoned about. */
const MAX_LISTED = 2 ** 17;
/** Reasoning value by value pays only where values are scarce: in a domain, at most this many for each variable. */
const MAX_VALUES_PER_VARIABLE = 4;

/** For each value, the atoms which say that a variable does not take it. Undefined if the domains are too wide. */
function absencesOf(
  scope: readonly number[],
  widest: number,
  { problem, definitions }: Lowering,
): Map<number, Atom[]> | undefined {
  const sizes = scope.map((variable) => problem.universes[variable].size);
  if (sizes.some((size) => size > Math.min(widest, MAX_VIEWED)) || sizes.reduce((a, b) => a + b) > MAX_LISTED)
    return undefined;
  const absences = new Map<number, Atom[]>();
  for (const variable of scope) {
    for (const value of rangesValues(problem.ranges[variable])) {
      if (!absences.has(value)) absences.set(value, []);
      absences.get(value)?.push(not(definitions.memberships.atomOf(variable, [value, value])));
    }
  }
  return absences;
}

/** A variable for the number of distinct values that some variables take. */
export function defineNValues(variables: readonly number[], lowering: Lowering): number {
  const { problem, definitions } = lowering;
  const scope = [...new Set(variables)];
  if (scope.length < 2) return problem.constant(scope.length);
  const count = problem.addVariable([1, scope.length]);
  const counted = { scope: [...scope, count], variables: scope, count };
  problem.add({ kind: "nValues", ...counted });
  const absences = absencesOf(scope, MAX_VALUES_PER_VARIABLE * scope.length, lowering);
  if (!absences) return count;
  const values = [...absences.keys()];
  problem.enumerate(scope);
  problem.add({ kind: "disjointDomains", ...counted, values }, undefined, true);
  const unused = [...absences.values()].map((atoms) =>
    definitions.indicatorOf(lowering.conjunctionOf(atoms)),
  );
  lowering.always(() => lowering.implySum(weigh([...unused, viewOf(count)]), values.length, values.length));
  return count;
}

export function lowerNValues({ terms, except, condition }: NValuesData, lowering: Lowering): void {
  // An exception that is always there is always counted once.
  const excepted = [...new Set(except)];
  const scope = lowering.variablesOf([...terms, ...excepted]);
  const isNotAllEqual =
    terms.length > 0 &&
    except.length === 0 &&
    "operand" in condition &&
    ["gt 1", "ge 2"].includes(`${condition.operator} ${condition.operand}`);
  const absences = isNotAllEqual && absencesOf(scope, Infinity, lowering);
  if (absences) {
    for (const atoms of absences.values()) if (atoms.length === scope.length) lowering.requireClause(atoms);
    return;
  }
  const count = lowering.definitions.leafOf(defineNValues(scope, lowering));
  lowering.requireCondition(operation("sub", count, excepted.length), condition);
}
