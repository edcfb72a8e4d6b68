import { type BinPackingData, type ConditionData, MAX_VALUE } from "@arcwise/model";
import { viewOf } from "../engine/view.ts";
import type { Expr } from "../expressions/graph.ts";
import { sumOf } from "../expressions/linear.ts";
import { anyOf, equality } from "../expressions/logic.ts";
import { operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { addSum, weigh } from "../problem/sums.ts";

/** With more bins than this for each item, it is cheaper to state the load of each item's bin. */
const MAX_BINS_PER_ITEM = 8;
/** Each item that is placed wakes the knapsack of every bin, so with more items in them all they are left out. */
const MAX_KNAPSACK_ITEMS = 2 ** 16;

/** A variable for the load of each bin, with the reasoning that takes sizes to be constant and not negative. */
function* defineLoads(
  listed: readonly number[],
  listedSizes: readonly number[],
  start: number,
  count: number,
  lowering: Lowering,
): Generator<void, number[]> {
  const { problem, definitions } = lowering;
  const order = [...listed.keys()].sort((i, j) => listedSizes[i] - listedSizes[j]);
  const [items, sizes] = [listed, listedSizes].map((list) => order.map((i) => list[i]));
  const total = sizes.reduce((a, b) => a + b, 0);
  const loads: number[] = [];
  for (let bin = 0; bin < count; bin++) {
    const atoms = items.map((item) =>
      definitions.indicatorOf(definitions.memberships.atomOf(item, [start + bin, start + bin])),
    );
    const load = problem.addVariable([0, total]);
    addSum(problem, weigh([...atoms, viewOf(load)], [...sizes, -1]), 0, 0);
    loads.push(load);
    if (count * items.length <= MAX_KNAPSACK_ITEMS)
      lowering.requireGlobal(
        { kind: "knapsack", scope: problem.scopeOf([...atoms, viewOf(load)]), atoms, sizes, load },
        true,
      );
    yield;
  }
  lowering.implySum(weigh(loads.map((load) => viewOf(load))), total, total);
  lowering.requireGlobal(
    { kind: "binPacking", scope: [...items, ...loads], items, sizes, loads, start },
    true,
  );
  return loads;
}

export function* lowerBinPacking(
  { bins, sizes, loads }: BinPackingData,
  lowering: Lowering,
): Generator<void> {
  const { problem, definitions } = lowering;
  const weights = sizes.map((size) => lowering.exprOf(size));
  let items = lowering.variablesOf(bins);
  const hitsOf = (bin: Expr): Expr[] => items.map((item) => equality(definitions.leafOf(item), bin));
  const loadOf = (bin: Expr): Expr => sumOf(hitsOf(bin).map((hit, i) => operation("mul", weights[i], hit)));
  const isListed = "conditions" in loads;
  const start = isListed
    ? loads.start
    : items.reduce((least, item) => Math.min(least, problem.min(item)), MAX_VALUE);
  const count = isListed
    ? loads.conditions.length
    : items.reduce((most, item) => Math.max(most, problem.max(item) - start + 1), 0);
  if (isListed) items = items.map((item) => lowering.confined(item, [start, start + count - 1]));
  else if (count === 0 || count > MAX_BINS_PER_ITEM * items.length) {
    // With no items, the operand must still be defined.
    lowering.differencesOf(loads.condition);
    for (const item of items) {
      lowering.requireCondition(loadOf(definitions.leafOf(item)), loads.condition);
      yield;
    }
    return;
  }
  const conditions = isListed ? loads.conditions : new Array<ConditionData>(count).fill(loads.condition);
  const constants = weights.filter((weight): weight is number => typeof weight === "number" && weight >= 0);
  const isPlain =
    count > 0 && constants.length === weights.length && constants.reduce((a, b) => a + b, 0) <= MAX_VALUE;
  const variables = isPlain && (yield* defineLoads(items, constants, start, count, lowering));
  for (const [bin, condition] of conditions.entries()) {
    const load = variables ? definitions.leafOf(variables[bin]) : loadOf(start + bin);
    // An empty bin meets any limit that a used one does.
    const isAlways = isListed || (isPlain && ["le", "lt"].includes(condition.operator));
    lowering.under(isAlways ? problem.truth(true) : definitions.atomOf(anyOf(hitsOf(start + bin))), () =>
      lowering.requireCondition(load, condition),
    );
    yield;
  }
}
