import { expr, Model, objectiveOf, Random, range, violations } from "@arcwise/model";
import { describe, expect, test } from "vitest";
import { finish, Runner } from "../src/index.ts";
import { recogniseRoutes } from "../src/search/plans/routes/recognise.ts";
import { forSeeds } from "./support/property.ts";

const list = (length, item = (i) => i) => Array.from({ length }, (_, i) => item(i));

/** The first nodes are depots. Distances are lopsided and obey no triangle inequality. One vehicle may be smaller. */
function drawDeliveries(random, stopCount, unit) {
  const depots = 2 + random.below(2);
  const nodes = list(depots + stopCount, (i) => {
    const open = random.below(40);
    const skip = random.below(4) === 0 ? random.below(40) : undefined;
    return i < depots
      ? { demand: 0 }
      : { demand: unit * (1 + random.below(4)), open, close: open + 60, skip };
  });
  const capacity = unit * Math.ceil((3.2 * stopCount) / depots + 2);
  const distances = nodes.map(() => nodes.map(() => 1 + random.below(20)));
  const isAllowed = (i, j) => (i === j ? nodes[i].skip !== undefined : i < depots || (7 * i + j) % 11 > 0);
  const costOf = (i, j) => (i === j ? (nodes[i].skip ?? 0) : distances[i][j]);
  return { depots, nodes, capacity, costOf, isAllowed };
}

const COSTS = {
  cost: (model, next, costs) => model.cost([next], [...costs.entries()]),
  element(model, next, costs, i) {
    const leg = model.variable(`leg ${i}`, range(0, 50));
    model.element(costs, next, leg);
    return leg;
  },
  terms: (_model, next, costs) => expr.add(...costs.map((cost, j) => expr.mul(next.eq(j), cost))),
};

/** Each makes `after[j] ≥ before + gaps[j]` for the successor j of node i. */
const AMOUNTS = {
  conditions(model, next, i, before, after, gaps) {
    for (const [j, gap] of gaps.entries())
      if (j !== i) model.intension(expr.le(expr.add(before, gap), after[j]), { onlyIf: next.eq(j) });
  },
  clauses(model, next, i, before, after, gaps) {
    for (const [j, gap] of gaps.entries())
      if (j !== i) model.intension(expr.or(next.ne(j), expr.ge(expr.sub(after[j], before), gap)));
  },
  element(model, next, i, before, after, gaps, name) {
    const [reached, gap] = ["reached", "gap"].map((part) =>
      model.variable(`${name} ${part}`, range(0, 5000)),
    );
    model.element(after, next, reached);
    model.element(gaps, next, gap);
    model.intension(expr.le(expr.add(before, gap), reached), { onlyIf: next.ne(i) });
  },
};

function modelOf({ depots, nodes, capacity, costOf, isAllowed }, costs, amounts) {
  const model = new Model();
  const all = list(nodes.length);
  const next = all.map((i) =>
    model.variable(
      `next ${i}`,
      all.filter((j) => isAllowed(i, j)),
    ),
  );
  model.circuit(next);
  const legs = all.map((i) =>
    COSTS[costs](
      model,
      next[i],
      all.map((j) => costOf(i, j)),
      i,
    ),
  );
  if (costs !== "cost") model.minimize(expr.add(...legs));
  if (!amounts) return { model, next };
  const stops = nodes.slice(depots);
  const loads = stops.map(({ demand }, i) => model.variable(`load ${i}`, range(demand, capacity)));
  const times = stops.map(({ open, close }, i) => model.variable(`time ${i}`, range(open, close)));
  for (const i of all) {
    const carry = (name, variables, limit, gap) =>
      AMOUNTS[amounts](
        model,
        next[i],
        i,
        variables[i - depots] ?? 0,
        [...list(depots, limit), ...variables],
        all.map(gap),
        `${name} ${i}`,
      );
    carry(
      "load",
      loads,
      (depot) => (depot ? capacity : capacity - 2),
      (j) => nodes[j].demand,
    );
    carry(
      "time",
      times,
      () => 105,
      (j) => costOf(i, j),
    );
  }
  return { model, next };
}

/** The least cost of the cycles that pass the depots in their order, by trying them all. */
function optimumOf({ depots, nodes, capacity, costOf, isAllowed }, isCarried) {
  const search = (at, depot, left, load, time) => {
    const costs = [...left, depot + 1].map((step, index) => {
      const isReturn = index === left.length;
      const to = isReturn ? step % depots : step;
      const { demand, open = 0, close = 105 } = nodes[to];
      const [reached, carried] = [Math.max(open, time + costOf(at, to)), load + demand];
      const isOver = reached > close || carried > (to ? capacity : capacity - 2);
      if (!isAllowed(at, to) || (isCarried && isOver)) return Infinity;
      if (!isReturn) return costOf(at, to) + search(to, depot, left.toSpliced(index, 1), carried, reached);
      const skips = left.reduce((sum, stop) => sum + (nodes[stop].skip ?? Infinity), 0);
      return costOf(at, to) + (to ? search(to, to, left, 0, 0) : skips);
    });
    return Math.min(...costs);
  };
  return search(0, 0, list(nodes.length).slice(depots), 0, 0);
}

function plannerOf(model, runsWasm, steps) {
  const data = Model.draftOf(model).snapshot();
  const { problem, objective } = Runner.of(data, {}).compiled;
  const brief = { problem, domains: problem.ranges, cost: objective.sum, runsWasm, words: 2 ** 22 };
  const planner = finish(recogniseRoutes({ ...brief, random: new Random(1) }));
  planner.load(undefined);
  for (let step = 0; step < steps; step++) planner.advance();
  return planner;
}

/** Has a plain search fill in what the plan leaves open, and returns the checker's objective. */
function objectiveOfPlan(model, planner) {
  const data = Model.draftOf(model).snapshot();
  const within = [...planner.plan()].map(([variable, code]) => ({ variable, min: code, max: code }));
  const query = Runner.of(data, { search: "learn" }).start("solve", within);
  while (!query.isDone) query.advance();
  expect(query.solution).toBeDefined();
  expect(violations(data, query.solution)).toEqual([]);
  return Number(objectiveOf(data, query.solution));
}

const WORDINGS = [
  ["cost", undefined],
  ["terms", "conditions"],
  ["element", "clauses"],
  ["cost", "element"],
];

describe.each(WORDINGS)("routes with costs by %s and amounts by %s", (costs, amounts) => {
  test("have the cost that the checker gives them, and the same run in both backends", () => {
    let found = 0;
    forSeeds(4, (random) => {
      const { model } = modelOf(
        drawDeliveries(random, 9 + random.below(6), random.pick([1, 90])),
        costs,
        amounts,
      );
      const [wasm, twin] = [true, false].map((runsWasm) => plannerOf(model, runsWasm, 2));
      expect([twin.cost, twin.work]).toEqual([wasm.cost, wasm.work]);
      if (wasm.cost === Infinity) return;
      found++;
      expect([...twin.plan()]).toEqual([...wasm.plan()]);
      expect(objectiveOfPlan(model, wasm)).toBe(wasm.cost);
    });
    expect(found).toBeGreaterThan(1);
  });

  test("reach the optimum of tiny problems", () => {
    forSeeds(5, (random) => {
      const deliveries = { ...drawDeliveries(random, 6, random.pick([1, 90])) };
      if (deliveries.depots > 2) return;
      const planner = plannerOf(modelOf(deliveries, costs, amounts).model, true, 10);
      expect(planner.cost).toBe(optimumOf(deliveries, amounts !== undefined));
    });
  });
});
