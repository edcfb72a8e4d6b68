import { type CardinalityData, complementRanges, intersectRanges, rangesOf } from "@arcwise/model";
import { viewOf } from "../engine/view.ts";
import { isNarrow } from "../expressions/graph.ts";
import { sumOf } from "../expressions/linear.ts";
import { equality } from "../expressions/logic.ts";
import { oneOf, operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { MAX_VIEWED } from "../lowering/membership.ts";
import { type WeightedSum, weigh } from "../problem/sums.ts";

/** How often a value occurs: as often as a variable says, or within a range. */
type Occurrences = number | readonly [min: number, max: number];

/** A call of the flow kernel costs the number of variables times that of values. */
const MAX_FLOW_EDGES = 2 ** 15;

/**
 * Adds what follows from several counts over one list taken together: their total, and flow reasoning. The count of
 * each value must already be required by itself.
 */
function linkCounts(
  scope: readonly number[],
  counts: ReadonlyMap<number, Occurrences>,
  lowering: Lowering,
): void {
  const { problem } = lowering;
  const values = [...counts.keys()];
  const others = complementRanges(rangesOf(values));
  const strays = scope.filter((variable) => intersectRanges(problem.ranges[variable], others).length > 0);
  const limits = [...counts.values(), ...(strays.length > 0 ? [[0, strays.length]] : [])].map((times) =>
    typeof times === "number"
      ? [times, times]
      : times.map((end) => problem.constant(Math.max(-1, Math.min(end, scope.length + 1)))),
  );
  const totalAt = (end: number): WeightedSum => weigh(limits.map((pair) => viewOf(pair[end])));
  lowering.implySum(totalAt(0), -Infinity, scope.length);
  lowering.implySum(totalAt(1), scope.length, Infinity);
  const isSmall =
    scope.length * limits.length <= MAX_FLOW_EDGES &&
    scope.every((variable) => problem.universes[variable].size <= MAX_VIEWED);
  // With two values, the sums and their total see all that there is.
  if (limits.length < 3 || !isSmall) return;
  problem.enumerate(scope);
  lowering.requireGlobal(
    { kind: "cardinality", scope: [...scope, ...limits.flat()], variables: scope, values, limits },
    true,
  );
}

export function* lowerCardinality(
  { terms, values, occurs, closed }: CardinalityData,
  lowering: Lowering,
): Generator<void> {
  const { definitions } = lowering;
  const scope = lowering.variablesOf(terms);
  const subjects = scope.map((variable) => definitions.leafOf(variable));
  const counted = values.map((value) => lowering.exprOf(value));
  const counts = new Map<number, Occurrences>();
  for (const subject of closed ? subjects : []) {
    lowering.require(oneOf(subject, counted));
    yield;
  }
  for (const [i, value] of counted.entries()) {
    const times = occurs[i];
    const count = sumOf(subjects.map((subject) => equality(subject, value)));
    if ("exactly" in times) {
      const exactly = lowering.exprOf(times.exactly);
      lowering.requireIn(operation("sub", count, exactly), [0, 0]);
      if (typeof value === "number" && isNarrow(exactly)) counts.set(value, definitions.variableOf(exactly));
    } else if (times.min > times.max) lowering.requireClause([]);
    else {
      lowering.requireIn(count, [times.min, times.max]);
      if (typeof value === "number") counts.set(value, [times.min, times.max]);
    }
    yield;
  }
  linkCounts(scope, counts, lowering);
}
