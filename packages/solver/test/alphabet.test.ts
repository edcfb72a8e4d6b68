import { check, Model, range } from "@arcwise/model";
import { expect, test } from "vitest";
import { Solver } from "../src/index.ts";
import { forSeeds } from "./support/property.ts";
import { times } from "./support/random-models.ts";

const STATES = 900;
const LETTERS = 10;

test("a large automaton over classes of letters has the solutions of its definition", () => {
  forSeeds(4, (random) => {
    const classOf = times(LETTERS, () => random.below(3));
    const transitions = times(STATES, (from) => {
      const targets = times(3, () => times(random.pick([1, 1, 2]), () => random.below(STATES)));
      return classOf.flatMap((kind, letter) => targets[kind].map((to) => [from, letter, to]));
    }).flat();
    const model = new Model();
    // The domains have values that are no letters, and lack some that are.
    const [x, y, z] = [range(-1, 6), range(4, LETTERS), range(0, 3)].map((values, i) =>
      model.variable(`x${i}`, values),
    );
    const finals = times(STATES, (state) => state).filter(() => random.below(4) === 0);
    model.regular([x, y, z, x], { transitions, start: 0, finals });
    const expected = x.values
      .flatMap((x0) => y.values.flatMap((x1) => z.values.map((x2) => ({ x0, x1, x2 }))))
      .filter((values) => check(model, values).valid)
      .map((values) => JSON.stringify(values));

    for (const search of ["auto", "learn", "dom"] as const) {
      const solver = new Solver(model, { search });
      expect(Array.from(solver.solutions(), String).sort()).toEqual(expected.sort());
      expect(solver.count().count).toBe(BigInt(expected.length));
      expect(solver.solve().status).toBe(expected.length > 0 ? "sat" : "unsat");
      // One table keeps the repeated variable equal, and the others give each position its class.
      expect(solver.solve().stats.kernels.bitac > 1).toBe(search !== "dom");
    }
  });
});
