import { type ElementData, intersectRanges, mergeRanges, pairsOf, rangesValues } from "@arcwise/model";
import { viewOf } from "../engine/view.ts";
import { addSelection } from "../lowering/arithmetic.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { addClause } from "../problem/clauses.ts";
import { MAX_ENUMERATED } from "../problem/variables.ts";

/** Items with more values than this, and than there are items, are quantities: only their bounds are compared. */
const MAX_MATCHED = 256;
/** With a constant result, a clause for each index prunes the same without a pass over the items. It takes more memory. */
const MAX_CLAUSES = 2 ** 16;

/** A variable for the selected item, which meets the condition. */
function resultOf(items: readonly number[], { condition }: ElementData, lowering: Lowering): number {
  const { problem } = lowering;
  const universes = [...new Set(items.map((item) => problem.universes[item]))];
  const values = mergeRanges(universes.flatMap(({ ranges }) => pairsOf(ranges)));
  if (condition.operator === "eq" && !lowering.condition)
    return lowering.confined(lowering.variableOf(condition.operand), values);
  const result = problem.addVariable(values);
  lowering.requireCondition(lowering.definitions.leafOf(result), condition);
  return result;
}

export function lowerElement(element: ElementData, lowering: Lowering): void {
  const { problem, tables, definitions } = lowering;
  const { axes } = element;
  const items = lowering.variablesOf(element.items);
  if (items.length === 0) {
    lowering.requireClause([]);
    return;
  }
  const indices = axes.map(({ index, start, length }) =>
    lowering.confined(lowering.variableOf(index), [start, start + length - 1]),
  );
  const result = resultOf(items, element, lowering);
  const indicesOf = (position: number): number[] =>
    axes.map(
      ({ start, length }, i) =>
        start + (i + 1 < axes.length ? Math.floor(position / axes[1].length) : position % length),
    );
  const lookUp = (values: readonly number[], value: number): void => {
    const rows = tables.sharedRows(
      `element ${axes.map(({ start, length }) => [start, length])} ${values}`,
      () => Int32Array.from(values.flatMap((code, position) => [...indicesOf(position), code])),
    );
    tables.addRows([...indices, value], rows, true);
  };

  if (items.every((item) => problem.universes[item].size === 1)) {
    lookUp(
      items.map((item) => problem.min(item)),
      result,
    );
    return;
  }
  const index = axes.length === 1 ? indices[0] : problem.addVariable([0, items.length - 1]);
  const start = axes.length === 1 ? axes[0].start : 0;
  if (axes.length > 1) lookUp([...items.keys()], index);
  const mostValues = definitions.keepsTables ? MAX_ENUMERATED : Math.max(MAX_MATCHED, items.length);
  const scope = [index, result, ...items];
  const positions = rangesValues(intersectRanges(problem.ranges[index], [start, start + items.length - 1]));
  if ([result, ...items].every((variable) => problem.universes[variable].size <= mostValues)) {
    const isGiven = problem.universes[result].size === 1 && !definitions.keepsTables;
    if (isGiven && problem.clauses.length + positions.length <= MAX_CLAUSES) {
      for (const position of positions)
        addClause(problem, [viewOf(items[position - start], problem.min(result))], viewOf(index, position));
      return;
    }
    problem.enumerate(scope);
    problem.add({ kind: "element", scope, result, index, items, start });
    return;
  }
  problem.enumerate([index]);
  addSelection(
    problem,
    viewOf(result),
    positions.map((position) => viewOf(items[position - start])),
    positions.map((position) => viewOf(index, position)),
  );
}
