import { expect, test } from "vitest";
import {
  check,
  expr,
  isAlwaysDefined,
  keyOfData,
  LimitError,
  MAX_TERM_DEPTH,
  Model,
  range,
  speltSizeOf,
  variablesIn,
} from "../src/index.ts";

/** As a tree it has more than 2^steps parts. */
function runningTotal(steps) {
  const model = new Model();
  const x = model.array("x", steps + 1, range(-3, 3));
  const total = x.reduce((last, y) => expr.max(last.add(y), last.sub(1)));
  return { model, x, total };
}

test("an expression that uses its last value twice is encoded, walked and checked as a graph", () => {
  const { model, x, total } = runningTotal(200);
  model.minimize(total);
  const { objective } = Model.draftOf(model);
  const [term] = objective.terms;
  expect(speltSizeOf(term)).toBeGreaterThan(2 ** 200);
  expect(keyOfData(objective).length).toBeLessThan(100_000);
  expect(variablesIn([term])).toEqual([...x.keys()]);
  expect(isAlwaysDefined(term)).toBe(true);
  const values = x.map((_, i) => (i % 7) - 3);
  const verdict = check(model, Object.fromEntries(x.map(({ name }, i) => [name, values[i]])));
  expect(Number(verdict.objective)).toBe(values.reduce((last, y) => Math.max(last + y, last - 1)));
});

test("the limit on depth holds for an expression whose parts were posted before", () => {
  const model = new Model();
  let term = model.variable("x", range(0, 1));
  for (let depth = 0; depth < MAX_TERM_DEPTH; depth++) {
    term = term.not();
    if (depth % 100 === 99) model.intension(term);
  }
  expect(() => model.intension(term.not())).toThrow(LimitError);
});

test("an expression that contains itself is refused", () => {
  const loop = { operator: "not", operands: [] };
  loop.operands.push(loop);
  expect(() => new Model().intension(loop)).toThrow(LimitError);
});
