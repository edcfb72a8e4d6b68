// The explainers of tables, diagrams and element, on cases large enough to leave them a choice.

import { ANY, Model, range } from "@arcwise/model";
import { expect, test } from "vitest";
import { registerKernel } from "../src/index.ts";
import { auditExplanations } from "./support/audit.ts";
import { describeBackends, forSeeds, KERNEL_NAMES } from "./support/property.ts";
import { times } from "./support/random-models.ts";

const SMALL = [[0, 1], range(0, 2), range(0, 3), range(-1, 3), [0, 2, 3, 33, 70]];

registerKernel({
  name: "by-rows",
  create:
    ({ domains, rows }) =>
    () => {
      const valid = times(rows.length / domains.length, (row) =>
        rows.subarray(row * domains.length, (row + 1) * domains.length),
      ).filter((row) => row.every((a, i) => domains[i].has(a)));
      return domains.every((domain, i) =>
        times(domain.capacity, (a) => a).every((a) => valid.some((row) => row[i] === a) || domain.remove(a)),
      );
    },
});

describeBackends((_, backend) => {
  /** A sum makes some variables lose values through their bounds. */
  const audit = (runs, domainsOf, constrain) => {
    let checked = 0;
    forSeeds(runs, (random) => {
      const model = new Model();
      const variables = domainsOf(random).map((domain, i) => model.variable(`x${i}`, domain));
      const some = (count) => random.shuffle([...variables]).slice(0, count);
      const options = constrain(model, some, random);
      const summed = some(3);
      model.sum(summed, "le", 2 + summed.reduce((sum, x) => sum + random.pick(x.values), 0));
      checked += auditExplanations(Model.draftOf(model).snapshot(), { ...backend, ...options }, random);
    });
    expect(checked).toBeGreaterThan(20 * runs);
  };
  const small = (random) => times(6, () => random.pick(SMALL));

  const addTable = (model, scope, random) => {
    const tuples = scope.reduce((product, x) => product * x.size, 1);
    const stars = random.pick([0, 0, 1]);
    const rows = times(Math.ceil(tuples * (stars ? 0.12 : 0.7)), () =>
      scope.map((x) => (random.below(scope.length > 2 ? 6 : 50) < stars ? ANY : random.pick(x.values))),
    );
    if (random.below(2)) model.allow(scope, rows);
    else model.forbid(scope, rows);
  };

  test("tables of either sign, with or without stars, under any kernel", () => {
    audit(60, small, (model, some, random) => {
      for (let i = 0; i < 3; i++) addTable(model, some(2 + random.below(3)), random);
      return { kernel: random.pick([...KERNEL_NAMES, "by-rows", "auto", "auto"]) };
    });
  });

  test("tables on domains of several words", () => {
    const domains = () => [range(0, 139), range(0, 39), range(0, 3), [0, 1]];
    audit(12, domains, (model, some, random) => {
      const [cost, index] = model.variables;
      model.element(
        times(40, () => random.below(140)),
        index,
        cost,
      );
      for (let i = 0; i < 2; i++)
        addTable(
          model,
          some(2 + i).filter((x) => i === 0 || x !== cost),
          random,
        );
    });
  });

  test("automata", () => {
    audit(30, small, (model, some, random) => {
      for (let i = 0; i < 2; i++) {
        const transitions = times(20, () => [random.below(5), random.below(4), random.below(5)]);
        model.regular(some(5), { transitions, start: 0, finals: [1, 2, 3] });
      }
    });
  });

  test("element, in which a variable may have several roles", () => {
    audit(50, small, (model, some, random) => {
      for (let i = 0; i < 2; i++) {
        const [index, result, ...others] = some(6);
        const items = times(4, () => random.pick([...others, ...others, index, result, 2]));
        model.element(items, index, random.below(10) ? result : index);
      }
    });
  });
});
