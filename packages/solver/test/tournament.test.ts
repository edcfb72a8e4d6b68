import { Model, range } from "@arcwise/model";
import { expect, test } from "vitest";
import { atLeast, isFixed, maximum, minimum } from "../src/engine/values.ts";
import { Runner } from "../src/index.ts";
import { HeaviestByTournament } from "../src/search/tournament.ts";
import { forSeeds } from "./support/property.ts";

test("it chooses an unfixed variable whenever there is one, even if it is not asked at every node", () => {
  const model = new Model();
  model.array("x", 4, range(0, 300));
  forSeeds(20, (random) => {
    const { engine } = Runner.of(Model.draftOf(model).snapshot(), {}).compiled;
    const order = new HeaviestByTournament(
      engine,
      Float64Array.from(engine.variables, () => 1 + random.next()),
    );
    engine.push();
    for (let step = 0; step < 200; step++) {
      engine.makeRoom();
      const { mem, variables, depth, marks } = engine;
      const x = random.pick(variables);
      const action = random.below(5);
      if (action === 0) engine.push();
      else if (depth > 1 && action === 1) {
        order.beforeUndo(marks[depth]);
        engine.resetTo(depth - 1);
      } else if (!isFixed(mem, x))
        atLeast(mem, x, depth > 1 && random.below(2) ? maximum(mem, x) : minimum(mem, x) + 1);
      if (random.below(2) === 0) continue;
      const open = [...variables.keys()].filter((variable) => !isFixed(mem, variables[variable]));
      expect(open.length > 0 ? open : [-1]).toContain(order.select());
    }
  });
});
