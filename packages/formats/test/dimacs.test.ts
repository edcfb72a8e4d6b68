import { expect, it } from "vitest";
import { readModel } from "../src/index.ts";
import { readWithWarnings, refusal } from "./support/reading.ts";
import { DIMACS_SAMPLE } from "./support/samples.ts";
import { solutionsOf, solutionsWhere } from "./support/solutions.ts";

const EXPECTED = solutionsWhere(
  Array.from({ length: 4 }, () => [0, 1]),
  (a, b, c) => Boolean((a || !b) && (b || c || !a) && !c),
);

it.each([
  ["as it is", DIMACS_SAMPLE, []],
  ["with SATLIB's ending", `${DIMACS_SAMPLE}%\n0\n`, []],
  ["below many comments", "c a, b\n".repeat(30_000) + DIMACS_SAMPLE, []],
  ["without its last 0", DIMACS_SAMPLE.slice(0, -2), ["line 5: the last clause lacks its closing 0"]],
  [
    "with a projection and weights",
    `${DIMACS_SAMPLE}c ind 1 0\nc p show 2 0\nc p weight -1 0.4 0\nc ind is short for independent\n`,
    ["line 8: the weights are ignored: every solution counts as 1"],
  ],
  [
    "with more clauses than promised",
    DIMACS_SAMPLE.replace("4 3", "4 2"),
    [`line 2: the header's count of clauses says "2", but there are 3`],
  ],
])("reads a formula %s", async (_, text, expectedWarnings) => {
  const { model, warnings } = await readWithWarnings(text);
  expect(model.variables.map(({ name }) => name)).toEqual(["x1", "x2", "x3", "x4"]);
  expect(solutionsOf(model)).toEqual(EXPECTED);
  expect(warnings).toEqual(expectedWarnings);
});

it.each([
  ["p cnf 3 0\n", ["x1", "x2", "x3"]],
  ["c p show 3 0\np cnf 3 0\nc p show 1 3 0\n", ["x1", "x3"]],
  ["c ind 2 0\r\nc  ind\t3\r\np cnf 3 0\r\n", ["x2", "x3"]],
  ["p cnf 3 0\nc p show 0\n", []],
  ["c ind 2 is the best\np cnf 3 0\n", ["x1", "x2", "x3"]],
])("projects %j on %j", async (text, names) => {
  expect((await readModel(text)).projection.map(String)).toEqual(names);
});

it("reads an empty clause as false", async () => {
  expect(solutionsOf(await readModel("p cnf 1 1\n0\n"))).toEqual([]);
});

it.each([
  ["p cnf 2 2\n1 2 0\n", /^InputError line 2: the header promises 2 clauses/],
  ["p cnf 2 1\n\n1 -3 0\n", /^InputError line 3: the literal "-3" is beyond/],
  ["c ind 3 0\np cnf 2 0\n", /^InputError line 1: the projection names "3"/],
  ["p cnf 2 0\nc p show -1 0\n", /^InputError line 2: the projection names "-1"/],
  ["p cnf 2 1\n1 x 0\n", /^InputError line 2: "x" is not a literal/],
  ["1 -2 0\n2 0\n", /^InputError line 1: expected the header/],
  ["p wcnf 2 1 9\n9 1 0\n", /^UnsupportedError line 1: DIMACS "wcnf"/],
])("refuses %j", async (text, message) => {
  expect(await refusal(text)).toMatch(message);
});
