import { describe, expect, test } from "vitest";
import { check, Draft, expr, InputError, Model, range, UnsupportedError } from "../src/index.ts";

function sample() {
  const model = new Model();
  const [x, y, z] = ["x", "y", "z"].map((name) => model.variable(name, range(0, 3)));
  return { model, x, y, z, shift: model.variable("shift", ["day", "night"]) };
}

// biome-ignore format: one case to a line
test.each([
  ["variable x is not a list", ({ model, x }) => model.allEqual(x)],
  ["allEqual mixes strings and integers", ({ model, x, shift }) => model.allEqual([x, shift])],
  ["eq is not one of lt, le, ge, gt", ({ model, x, y }) => model.ordered([x, y], "eq")],
  ["ordered has 1 gaps between terms but 2 lengths", ({ model, x, y }) => model.ordered([x, y], "le", { lengths: [1, 1] })],
  ["the lists differ in length", ({ model, x, y }) => model.lex([[x], [x, y]], "le")],
  ["lex takes integers, not strings", ({ model, shift }) => model.lex([[shift], [shift]], "le")],
  ["the matrix is not rectangular", ({ model, x, y }) => model.lexMatrix([[x], [x, y]], "le")],
  ["precedence lists a value twice", ({ model, x }) => model.precedence([x], [1, 1])],
  ["undefined is not a list", ({ model, x }) => model.precedence([x])],
  ['"nigth" is not a value of any variable', ({ model, shift }) => model.count([shift], "nigth", "le", 1)],
  ["<= is not one of lt, le, ge, gt, eq, ne, in, notin", ({ model, x }) => model.count([x], 1, "<=", 1)],
  ["in needs a range or a list of integers", ({ model, x }) => model.nValues([x], "in", 2)],
  ['"nigth" is not a value of any variable', ({ model, shift }) => model.cardinality([shift], { nigth: 1 })],
  ["a list is not a value, variable or expression", ({ model, x }) => model.cardinality([x], { 1: [0, 2] })],
  ["a list by value needs pairs", ({ model, x }) => model.cardinality([x], [1, 2])],
  ["minimum takes integers, not strings", ({ model, shift }) => model.minimum([shift], "eq", 1)],
  ["middle is not one of any, first, last", ({ model, x }) => model.maximumArg([x], "eq", 0, { rank: "middle" })],
  ["middle is not one of any, first, last", ({ model, x, y }) => model.element([x], y, 0, { rank: "middle" })],
  ["the first list of channel is longer than the second", ({ model, x, y, z }) => model.channel([x, y], [z])],
  ["an object is not a value, variable or expression", ({ model, x }) => model.channel([x], { startIndex: 1 })],
  ["task 2 has no length", ({ model, x, y }) => model.noOverlap([{ start: x, length: 1 }, { start: y, duration: 1 }])],
  ["task 1 has 2 starts but 1 lengths", ({ model, x, y }) => model.noOverlap([{ start: [x, y], length: 1 }])],
  ["differ in their number of dimensions", ({ model, x, y }) => model.noOverlap([{ start: [x, y], length: [1, 1] }, { start: x, length: 1, end: y }])],
  ["task 1 has no height", ({ model, x }) => model.cumulative([{ start: x, length: 1 }], "le", 1)],
  ["3 is not one of lt", ({ model }) => model.cumulative([], 3)],
  ["binPacking has 1 items but 2 sizes", ({ model, x }) => model.binPacking([x], [1, 2], { limit: 3 })],
  ["just one of limit, condition, limits, loads, conditions", ({ model, x }) => model.binPacking([x], [1], { capacity: 3 })],
  ["just one of limit", ({ model, x, y }) => model.binPacking([x], [1], { limit: 3, loads: [y] })],
  ["the knapsack has no profits", ({ model, x }) => model.knapsack([x], { weights: [1], weight: ["le", 1] })],
  ['9 is not a condition such as ["le", 10]', ({ model, x }) => model.knapsack([x], { weights: [1], weight: 9, profits: [1], profit: ["ge", 1] })],
  ["arc 1 has no to", ({ model, x }) => model.flow([{ from: 0, flow: x }], {})],
  ['node "1" has two balances', ({ model }) => model.flow([], [[1, 0], ["1", 0]])],
  ["the start index 0.5 is not a 32-bit integer", ({ model, x, y }) => model.circuit([x, y], { startIndex: 0.5 })],
  ['the width of "day" is not a number or a range', ({ model, shift }) => model.stretch([shift], { day: [1, 2] })],
  ['"dya" is not a value of any variable', ({ model, shift }) => model.stretch([shift], { dya: 1 })],
  ["a pattern is a pair of values", ({ model, x }) => model.stretch([x], {}, { patterns: [[1, 2, 3]] })],
  ["onlyIf takes integers, not strings", ({ model, x, shift }) => model.allEqual([x], { onlyIf: shift })],
  ["belongs to another model", ({ model, x }) => model.allEqual([x], { onlyIf: sample().x })],
  ["row 1, variable y: z is not one of the table's variables", ({ model, x, y, z }) => model.allow([x, y], [[0, { lt: z }]])],
  ["row 2, variable x: a cell is a value, ANY, a list, a range or one comparison", ({ model, x }) => model.allow([x], [[0], [{ ge: 1, le: 2 }]])],
  ["row 1, variable y: a cell is a value", ({ model, x, y }) => model.allow([x, y], [[0, x]])],
  ["row 1, variable x: less is not one of", ({ model, x }) => model.allow([x], [[{ less: 1 }]])],
  ["row 1, variable y: a cell may only add", ({ model, x, y }) => model.allow([x, y], [[0, { eq: expr.mul(x, 2) }]])],
  ["row 1, variable y: a cell adds at most two columns", ({ model, x, y }) => model.allow([x, y], [[0, { eq: expr.add(x, x, x) }]])],
  ["row 1, variable shift: lt takes integers, not strings", ({ model, shift }) => model.allow([shift], [[{ lt: "day" }]])],
  ["row 1, variable shift: the cell mixes strings and integers", ({ model, x, shift }) => model.allow([x, shift], [[0, { eq: x }]])],
  ['row 1, variable x: "day" is not a 32-bit integer', ({ model, x }) => model.allow([x], [[["day"]]])],
  ["row 2 is not a list of 1 values", ({ model, x }) => model.allow([x], [[[0]], [0, 1]])],
  ["a tie-breaker needs minimize or maximize before it", ({ model, x }) => model.thenMinimize(x)],
])("refuses, and adds nothing: %s", (message, post) => {
  const made = sample();
  expect(() => post(made)).toThrow(InputError);
  expect(() => post(made)).toThrow(message);
  expect(Model.draftOf(made.model).constraints).toEqual([]);
});

/** For each method, its arguments before the options, and every option that only it has. */
// biome-ignore format: one case to a line
const CALLS = {
  allEqual: ({ x }) => [[x], { except: [0] }],
  ordered: ({ x, y }) => [[x, y], "le", { lengths: [1] }],
  lex: ({ x, y }) => [[[x], [y]], "le", {}],
  lexMatrix: ({ x, y }) => [[[x], [y]], "le", {}],
  precedence: ({ x }) => [[x], [0, 1], { covered: true }],
  count: ({ x, y }) => [[x], y, "eq", 1, {}],
  nValues: ({ x }) => [[x], "eq", 1, { except: [0] }],
  cardinality: ({ x, y }) => [[x], new Map([[y, 1]]), { closed: true }],
  minimum: ({ x }) => [[x], "eq", 1, {}],
  maximum: ({ x }) => [[x], "eq", 1, {}],
  minimumArg: ({ x }) => [[x], "eq", 1, { rank: "last", startIndex: 1 }],
  maximumArg: ({ x }) => [[x], "eq", 1, { rank: "last", startIndex: 1 }],
  element: ({ x, y }) => [[x], y, 1, { rank: "last", startIndex: 1 }],
  contains: ({ x }) => [[x], 1, {}],
  channel: ({ x, y }) => [[x], [y], { startIndex: 1, inverseStartIndex: 2 }],
  noOverlap: ({ x, y }) => [[{ start: x, length: 1, end: y }], { zeroIgnored: false }],
  cumulative: ({ x }) => [[{ start: x, length: 1, height: 1 }], "le", 1, {}],
  binPacking: ({ x }) => [[x], [1], { limits: [1] }, { startIndex: 1 }],
  knapsack: ({ x }) => [[x], { weights: [1], weight: ["le", 1], profits: [1], profit: ["ge", 1] }, {}],
  flow: ({ x }) => [[{ from: 0, to: 1, flow: x }], {}, { cost: ["le", 1] }],
  circuit: ({ x, y }) => [[x, y], { startIndex: 1, size: 2 }],
  stretch: ({ x }) => [[x], { 1: 1 }, { patterns: [] }],
  allow: ({ x }) => [[x], [[{ ne: 1 }]], {}],
};

test.each(Object.keys(CALLS))("%s labels what it posts, and refuses an unknown option", (method) => {
  const made = sample();
  const values = CALLS[method](made);
  const post = (more) =>
    made.model[method](...values.slice(0, -1), { ...values.at(-1), name: "rule", onlyIf: made.z, ...more });
  expect(() => post({ only: 1 })).toThrow(`${method} has no option "only"; the nearest is "onlyIf"`);
  expect(Model.draftOf(made.model).constraints).toEqual([]);
  post({});
  const data = Model.draftOf(made.model).snapshot();
  expect(data.constraints).not.toEqual([]);
  for (const constraint of data.constraints)
    expect(constraint).toMatchObject({ name: "rule", onlyIf: { variable: 2 } });
  expect(Draft.from(structuredClone(data)).snapshot()).toEqual(data);
});

test("a table stays plain unless a cell needs more, and a range is never listed", () => {
  const { model, x } = sample();
  model.allow([x], [[1]]);
  model.allow([x], [[1], [range(2, 2e9)]]);
  expect(Model.draftOf(model).constraints).toMatchObject([
    { kind: "table" },
    { kind: "hybrid", rows: [[1], [{ operator: "in", set: [2, 2e9] }]] },
  ]);
});

describe("tie-breakers", () => {
  const values = { x: 1, y: 2, z: 0, shift: "day" };

  test("follow the objective, which is still stated once", () => {
    const { model, x, y, z } = sample();
    model.minimize(x);
    const before = Model.draftOf(model).snapshot();
    expect(check(model, values)).toStrictEqual({ valid: true, problems: [], objective: 1 });
    model.thenMaximize([x, y], { coefficients: [10, 1] });
    model.thenMinimize([y, z], { aggregate: "maximum" });
    expect(() => model.minimize(y)).toThrow(UnsupportedError);
    expect(check(model, values)).toEqual({ valid: true, problems: [], objective: 1, tieBreakers: [12, 2] });
    const copy = Draft.from(Model.draftOf(model).snapshot());
    expect(copy.tieBreakers.map(({ goal }) => goal)).toEqual(["maximize", "minimize"]);
    expect(before).not.toHaveProperty("tieBreakers");
  });

  test("may not divide by zero", () => {
    const { model, x, z } = sample();
    model.minimize(x);
    model.thenMinimize(expr.div(x, z));
    expect(check(model, values)).toEqual({ valid: false, problems: ["a tie-breaker divides by zero"] });
  });
});

test.each([
  [2, -1, 0],
  [-3, -2, 0],
  [1, -5, 1],
  [-1, -3, -1],
  [-1, -2, 1],
  [0, 0, 1],
  [0, -1, undefined],
])("pow(%i, %i) is %s", (base, exponent, expected) => {
  const model = new Model();
  model.minimize(expr.pow(base, exponent));
  expect(check(model, {}).objective).toBe(expected);
});
