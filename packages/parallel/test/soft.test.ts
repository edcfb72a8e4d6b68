import { expect, test } from "vitest";
import { check, Model, range, Solver } from "../../../dist/index.js";
import { WorkerSolver } from "../../../dist/parallel-node.js";

function seating() {
  const model = new Model();
  const seats = model.array("seat", 5, range(0, 3));
  model.allDifferent(seats, { name: "apart", penalty: 4 });
  for (const [i, seat] of seats.entries()) model.cost([seat], [[i % 4, -2]], { default: 0 });
  model.sum(seats, "le", 5, { name: "front", penalty: 1 });
  return { model, seats };
}

test("workers heed penalties and costs, which change no count", async () => {
  const { model } = seating();
  const solver = new WorkerSolver(model, { threads: 2 });
  const { solution, objective, violated } = await solver.solveAsync();
  expect([objective, violated]).toEqual([-10 + 4 + 1, ["apart", "front"]]);
  expect(check(model, solution)).toMatchObject({ valid: true, objective, violated });
  expect(new Solver(model).solve().objective).toBe(objective);
  expect((await solver.countAsync()).count).toBe(4n ** 5n);
  await solver.close();
});

test("a soft function cannot be sent either", () => {
  const { model, seats } = seating();
  model.require([seats[0]], (seat) => seat > 0, { name: "not first", penalty: 1 });
  expect(() => new WorkerSolver(model)).toThrow('constraint "not first" is a function');
});
