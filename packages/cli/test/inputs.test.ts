// Files as other tools and people write them, with their exact counts.

import { readFileSync } from "node:fs";
import { readModel, writeSolution } from "@arcwise/formats";
import { Configurator, Solver } from "@arcwise/solver";
import { expect, test } from "vitest";

async function read(name) {
  const warnings = [];
  const bytes = readFileSync(new URL(`inputs/${name}`, import.meta.url));
  return { model: await readModel(bytes, { onWarning: (text) => warnings.push(text) }), warnings };
}

test.each([
  ["range-argument.xml", 20250n],
  ["set-argument.xml", 1950n],
  ["set-argument-in-predicate.xml", 4n],
  ["state-argument.xml", 15n],
  ["chained-comparison.xml", 4n],
  ["domain-alias.xml", 2n],
  ["pasted-solution.xml", 1n],
  ["old-format-number.xml", 12n],
  ["three-members.xml.gz", 24n],
  ["padded.xml.bz2", 24n],
  ["projected.cnf", 4n],
  ["count-introduced.fzn", 14n],
])("%s has %s solutions", async (file, count) => {
  const { model, warnings } = await read(file);
  expect(new Solver(model).count()).toMatchObject({ count, complete: true });
  expect(warnings).toEqual([]);
});

test("a symbol that only ends like a repeat is written without quotes", async () => {
  const { model } = await read("symbol-like-a-repeat.xml");
  expect(writeSolution(model, new Solver(model).solve().solution)).toContain("<values> box1 max2 </values>");
});

test("a file's projection is the default wherever solutions are counted or listed", async () => {
  const { model } = await read("count-introduced.fzn");
  const solver = new Solver(model);
  expect([...solver.solutions()].length).toBe(14);
  expect(new Configurator(model).count().count).toBe(14n);
  expect(solver.count({ project: model.variables }).count).toBe(48n);
  model.boolean("later");
  expect(model.projection.map(String)).toEqual(["x", "y", "z", "later"]);
  expect([solver.count().count, new Solver(model).count().count]).toEqual([14n, 28n]);
});

test("FlatZinc that marks no output is counted over the variables that were not introduced", async () => {
  const model = await readModel("var 1..3: x;\nvar bool: b :: var_is_introduced;\nsolve satisfy;\n");
  expect(new Solver(model).count().count).toBe(3n);
});
