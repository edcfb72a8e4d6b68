import { expr, Model, range } from "@arcwise/model";
import { expect, test } from "vitest";
import { bruteForce } from "../../model/test/support/samples/index.ts";
import { Solver } from "../src/index.ts";
import { forSeeds } from "./support/property.ts";

test("a disjunction of tests on single variables has the solutions of brute force", () => {
  forSeeds(100, (random) => {
    const model = new Model();
    const x = [range(-2, 2), [0, 1], [-3, 0, 4], [1]].map((values, i) => model.variable(`x${i}`, values));
    const testOf = (variable) =>
      variable[random.pick(["lt", "le", "ge", "gt", "eq", "ne"])](random.below(9) - 4);
    const literals = random
      .shuffle([...x])
      .slice(random.below(4))
      .map((variable) => random.pick([variable, variable.not(), testOf(variable), testOf(variable).not()]));
    model.intension(expr.or(...literals), { onlyIf: random.pick([undefined, testOf(x[0])]) });
    const found = Array.from(new Solver(model).solutions(), ({ codes }) => String(codes));
    expect(found.sort()).toEqual(bruteForce(Model.draftOf(model)).map(String).sort());
  });
});
