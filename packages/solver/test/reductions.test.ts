// What presolve may drop when one best solution is wanted, and what it must give back.

import { expr, Model, range } from "@arcwise/model";
import { expect, test } from "vitest";
import { bestScores, bruteForce } from "../../model/test/support/samples/index.ts";
import { Runner, Solver } from "../src/index.ts";
import { BACKENDS, forSeeds, LONG } from "./support/property.ts";
import { times } from "./support/random-models.ts";

/** Few constraints, among them aliases, totals and definitions that go round in a circle. */
function looseModel(random) {
  const model = new Model();
  const x = times(6, (i) => {
    const low = random.below(5) - 3;
    return model.variable(
      `x${i}`,
      random.pick([[0, 1], range(low, low + 1 + random.below(3)), range(-3, 3)]),
    );
  });
  const some = (count) => random.shuffle([...x]).slice(0, count);
  const factors = (count) => times(count, () => random.pick([1, 1, -1, 2]));
  const posts = [
    ([a, b]) => model.sum([a, b], "eq", random.below(3) - 1, { coefficients: [1, random.pick([1, -1])] }),
    ([a, b]) => model.intension(a.ge(1).iff(b.le(0))),
    ([total, ...terms]) => model.sum(terms.slice(0, 2), "eq", total, { coefficients: factors(2) }),
    (terms) => model.sum(terms, random.pick(["le", "ge"]), random.below(3) - 1, { coefficients: factors(3) }),
    ([a, b, c]) => model.sum([a, b], "le", 0, { onlyIf: c.ge(1) }),
    ([a, b, c]) => model.intension(expr.or(a.ge(1), b.le(0), c.ge(0))),
    ([a, b]) => model.maximum([a, 0], "eq", b),
  ];
  for (let left = 1 + random.below(4); left > 0; left--) random.pick(posts)(some(3));
  if (random.next() < 0.8)
    model[random.pick(["minimize", "maximize"])](some(3), { coefficients: factors(3) });
  if (Model.draftOf(model).objective && random.next() < 0.3) model.thenMaximize(random.pick(x));
  return { model, x };
}

test(
  "solve finds the optimum of brute force, and the same solver still counts and takes what is given",
  LONG,
  () => {
    const reduced = { takenOut: 0, fixed: 0 };
    forSeeds(250, (random) => {
      const { model, x } = looseModel(random);
      const data = Model.draftOf(model).snapshot();
      const solutions = bruteForce(data);
      const options = { ...random.pick(BACKENDS)[1], search: random.pick(["auto", "learn"]) };
      const { postsolve } = Runner.of(data, { ...options, wantsOne: true }).compiled;
      if (postsolve) reduced[postsolve.length > 0 ? "takenOut" : "fixed"]++;
      const solver = new Solver(model, options);
      const expectBestOf = (candidates, given) => {
        const { solution } = solver.solve({ given });
        expect(solution !== undefined).toBe(candidates.length > 0);
        if (!solution) return;
        expect(candidates.map(String)).toContain(String(solution.codes));
        if (data.objective) expect(bestScores(data, [solution.codes])).toEqual(bestScores(data, candidates));
      };
      expectBestOf(solutions, []);
      expect(solver.count().count).toBe(BigInt(solutions.length));
      const i = random.below(x.length);
      const value = random.pick(x[i].values);
      expectBestOf(
        solutions.filter((codes) => codes[i] === value),
        [[x[i], value]],
      );
    });
    expect(reduced.takenOut).toBeGreaterThan(30);
    expect(reduced.fixed).toBeGreaterThan(30);
  },
);

test("a variable that nothing holds down is not sent to its greatest value", () => {
  const model = new Model();
  const [start, next] = model.array("start", 2, range(0, 1e6));
  model.intension(start.add(5).le(next));
  expect(new Solver(model).solve().solution.get([start, next])).toEqual([0, 5]);
});

test("two tasks that swap start and length keep their ends", () => {
  const model = new Model();
  const [q, r] = ["q", "r"].map((name) => model.variable(name, range(1, 3)));
  const [a, b] = ["a", "b"].map((name) => model.variable(name, range(0, 5)));
  model.noOverlap([
    { start: r, length: q },
    { start: a, length: 2 },
  ]);
  model.noOverlap([
    { start: q, length: r },
    { start: b, length: 2 },
  ]);
  const listed = Array.from(new Solver(model).solutions(), ({ codes }) => String(codes));
  expect(listed.sort()).toEqual(bruteForce(Model.draftOf(model)).map(String).sort());
  expect(listed).toHaveLength(81);
});

test("solve refuses to return a solution that the checker rejects", () => {
  const model = new Model();
  const [x, y] = model.array("x", 2, range(0, 3));
  let isTrue = true;
  model.require([x, y], (a, b) => isTrue && a < b);
  const solver = new Solver(model);
  isTrue = false;
  expect(() => solver.solve()).toThrow(/the checker rejects .* constraint #1 \(function\) is violated/);
});
