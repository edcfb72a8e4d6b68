import { expr, Model, range } from "@arcwise/model";
import { expect, test } from "vitest";
import { Solver } from "../src/index.ts";
import { checkDeeply, rootBounds } from "./support/deep-checks.ts";
import { BACKENDS, forSeeds, LONG } from "./support/property.ts";
import { times } from "./support/random-models.ts";

function randomIntervals(random, count, widest) {
  return times(count, () => {
    const min = random.below(9) - 4;
    return [min, min + random.below(widest)];
  });
}

/** The bounds that are left when at most `most` points must pierce all the intervals. */
function boundsByDefinition(intervals, most) {
  const ends = [...new Set(intervals.flat())];
  let choices = [[]];
  for (let i = 0; i < most; i++) choices = choices.flatMap((points) => ends.map((end) => [...points, end]));
  const within = (points, [min, max]) => points.filter((point) => min <= point && point <= max);
  const used = choices.filter((points) => intervals.every((interval) => within(points, interval).length > 0));
  if (used.length === 0) return undefined;
  const points = [...new Set(used.flat())];
  return intervals.map((interval) => [Math.min, Math.max].map((end) => end(...within(points, interval))));
}

test.each(BACKENDS)("at most so many values is bounds consistent on wide domains: %s", (_, backend) => {
  forSeeds(40, (random) => {
    const intervals = randomIntervals(random, 6, 7).map((ends) => ends.map((end) => end * 200_000_000));
    const most = 1 + random.below(3);
    const model = new Model();
    model.nValues(
      intervals.map(([min, max], i) => model.variable(`x${i}`, range(min, max))),
      "le",
      most,
    );
    expect(rootBounds(model, backend)).toEqual(boundsByDefinition(intervals, most));
  });
});

test("nValues explains itself", LONG, () => {
  let checked = 0;
  forSeeds(30, (random) => {
    const model = new Model();
    const variables = randomIntervals(random, 6, 4).map(([min, max], i) =>
      model.variable(`x${i}`, [...new Set([min, max, max + random.below(3)])]),
    );
    // One wide domain leaves only the reasoning on bounds.
    if (random.below(2) === 0) {
      const wide = model.variable("wide", range(0, 2000));
      model.intension(expr.le(wide, 1));
      variables.push(wide);
    }
    const least = 2 + random.below(4);
    model.nValues(variables, "eq", model.variable("n", range(least, least + 1)));
    checked += checkDeeply(model, random);
  });
  expect(checked).toBeGreaterThan(1000);
});

test("the fewest values on wide domains are proved without trying each", () => {
  const model = new Model();
  const variables = times(3, (i) => model.variable(`x${i}`, range(0, 100_000)));
  model.intension(expr.lt(variables[0], variables[1]));
  model.minimize(variables, { aggregate: "nValues" });
  const result = new Solver(model).solve();
  expect(result).toMatchObject({ status: "optimal", objective: 2 });
  expect(result.stats.failures).toBeLessThan(100);
});

test.each([
  ["a chain", 3, (model, [x, y, z]) => model.ordered([x, y, z], "lt")],
  ["gaps", 4, (model, xs) => xs.slice(1, 4).map((x, i) => model.intension(xs[i].add(10).le(x)))],
  ["an odd cycle of ≠", 3, (model, xs) => times(5, (i) => model.intension(xs[i].ne(xs[(i + 1) % 5])))],
  ["allDifferent", 4, (model, xs) => model.allDifferent(xs.slice(1, 5))],
  ["a total that six does not divide", 2, (model, xs) => model.sum(xs, "eq", 1e9 + 1)],
])("the fewest of a billion values are proved under %s", (_, objective, constrain) => {
  const model = new Model();
  const variables = model.array("x", 6, range(0, 1e9));
  constrain(model, variables);
  model.minimize(variables, { aggregate: "nValues" });
  expect(new Solver(model, { maxFailures: 5000 }).solve()).toMatchObject({ status: "optimal", objective });
});

test.each(BACKENDS)("disjoint domains count although their intervals meet: %s", (_, backend) => {
  const model = new Model();
  const domains = [[0, 5], [1, 6], [2, 7], range(3, 9)];
  model.nValues(
    domains.map((domain, i) => model.variable(`x${i}`, domain)),
    "le",
    3,
  );
  expect(rootBounds(model, backend)[3]).toEqual([5, 7]);
});
