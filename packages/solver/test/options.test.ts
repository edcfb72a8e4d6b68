import { InputError, Model, range } from "@arcwise/model";
import { expect, test } from "vitest";
import { Configurator, checkKernel, Solver } from "../src/index.ts";

const model = new Model();
const x = model.variable("x", range(1, 4));
model.variable("colour", ["red", "green"]);

test.each([
  [{ x: 3, colour: "green" }],
  [Object.assign(Object.create(null), { x: 3, colour: "green" })],
  [
    new Map([
      ["x", 3],
      ["colour", "green"],
    ]),
  ],
  [
    [
      [x, 3],
      ["colour", "green"],
    ],
  ],
])("given takes %o", (given) => {
  const solver = new Solver(model);
  expect(solver.solve({ given }).solution.toJSON()).toEqual({ x: 3, colour: "green" });
  expect(solver.count({ given }).count).toBe(1n);
});

test.each([
  [{ z: 3 }, /"z", which is not a variable/],
  [{ x: 9 }, /9 is not a value of x/],
  [{ x: undefined }, /undefined is not a value of x/],
  [[x, 3], /not a pair/],
  [[[3, 3]], /3 is not a variable/],
  ["x=3", /given must be/],
  [3, /given must be/],
  [null, /given must be/],
  [Promise.resolve({ x: 3 }), /given must be/],
])("given refuses %o", (given, message) => {
  expect(() => new Solver(model).solve({ given })).toThrow(InputError);
  expect(() => new Solver(model).count({ given })).toThrow(message);
});

test.each([
  ["timeoutMs", () => new Solver(model, { timeout: 5 })],
  ["signal", () => Solver.load(model, { abortSignal: undefined })],
  ["given", () => new Solver(model).solve({ givens: {} })],
  ["limit", () => new Solver(model).countAsync({ limits: 1 })],
  ["maxFailures", () => [...new Solver(model).solutions({ failures: 1 })]],
  ["seed", () => new Configurator(model, { sed: 1 })],
  ["exact", () => new Configurator(model).values(x, { isExact: true })],
  ["unnamed", () => new Solver(model).explain({ unamed: true })],
  ["project", () => new Solver(model).count({ projection: [x] })],
  ["defaults", () => new Configurator(model).complete({ default: {} })],
  ["rounds", () => checkKernel("ct", { round: 1 })],
])("a misspelt %s is refused", async (nearest, call) => {
  const refusal = (async () => call())();
  await expect(refusal).rejects.toThrow(InputError);
  await expect(refusal).rejects.toThrow(`the nearest is "${nearest}"`);
});

test("real options are not", async () => {
  const { signal } = new AbortController();
  const solver = await Solver.load(model, { signal, search: "dom", maxFailures: 9 });
  const { status } = await solver.solveAsync({ signal, onProgress() {}, onSolution() {}, timeoutMs: 1000 });
  expect(status).toBe("sat");
  expect(new Configurator(model, { queue: "fifo" }).count().complete).toBe(true);
});
