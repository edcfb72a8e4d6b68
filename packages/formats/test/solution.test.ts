import { Model, Random, Solution } from "@arcwise/model";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { readModel, readSolution, writeSolution } from "../src/index.ts";
import { randomModel } from "./support/random-model.ts";
import { utf8, xcsp3 } from "./support/reading.ts";

// The random tables name strings that their variables lack.
vi.spyOn(console, "warn").mockImplementation(() => {});

const model = await readModel(
  xcsp3(`<array id="x" size="[2][2]"><domain for="x[0][]">-1..9</domain></array>
    <var id="drive" type="symbolic">4x4 2</var>`),
);
const VALUES = { "x[0][0]": -1, "x[0][1]": -1, drive: "4x4" };
const instantiation = (list: string, values: string): string =>
  `<instantiation><list>${list}</list><values>${values}</values></instantiation>`;

it("writes one instantiation", () => {
  const solution = new Solution(Model.draftOf(model), Int32Array.of(3, -1, 0));
  expect(writeSolution(model, solution, { objective: 0 })).toBe(`<instantiation type="solution" cost="0">
  <list> x[0][0] x[0][1] drive </list>
  <values> 3 -1 "4x4" </values>
</instantiation>`);
});

it("round-trips awkward names and strings through the solver's output", () => {
  const property = fc.property(fc.noBias(fc.nat()), (seed) => {
    const random = new Random(seed);
    const awkward = randomModel(random);
    const values = Object.fromEntries(
      awkward.variables.map(({ name, values }) => [name, random.pick(values)]),
    );
    const output = `s SATISFIABLE\n${writeSolution(awkward, values).replace(/^/gm, "v ")}\n`;
    expect(Object.entries(readSolution(awkward, new TextDecoder().decode(utf8(output))))).toEqual(
      Object.entries(values),
    );
  });
  fc.assert(property, { seed: 2, numRuns: 300, endOnFailure: true });
});

it.each([
  ["compact lists and repeats", `<?xml version="1.0"?>\n${instantiation("x[][] drive", "-1x2 4x4")}`],
  ["stars for cells that do not exist, and for free variables", instantiation("drive x[][]", "4x4 * -1 *x2")],
  [
    "the last solution of an output",
    `c <hello>\r\no 5\r\nv ${instantiation("drive", "2")}\r\no 4\r\nv <instantiation>\r\nc noise\r\n` +
      "v <list>x[0][] drive</list> <values>-1 -1 4x4</values>\r\nv </instantiation>\r\ns OPTIMUM FOUND\r\n",
  ],
  ["JSON output", JSON.stringify({ status: "sat", complete: true, solution: VALUES, stats: {} })],
  ["bare JSON values", JSON.stringify(VALUES)],
])("reads %s", (_, text) => {
  expect(readSolution(model, text)).toEqual(VALUES);
});

it("expands compact lists over a model that was built in code", () => {
  const built = new Model();
  for (const name of ["q[0]", "q[1]"]) built.variable(name, [1, 2]);
  expect(readSolution(built, instantiation("q[]", "2 1"))).toEqual({ "q[0]": 2, "q[1]": 1 });
});

it("types values by their variable, and leaves what is foreign to the checker", () => {
  expect(readSolution(model, instantiation("drive x[0][0] y", "2 red 2"))).toEqual({
    drive: "2",
    "x[0][0]": "red",
    y: 2,
  });
});

it.each([
  ["s UNSATISFIABLE\n", /^out.txt: there is no <instantiation>, and the status is "UNSATISFIABLE"/],
  ['{"status":"unsat","complete":true}', /there is no solution, and the status is "unsat"/],
  ['{"status":', /malformed JSON/],
  [`c\nv ${instantiation("x[0][]", "1")}`, /^out.txt:2: there are 1 values for 2 variables/],
  [instantiation("x[0][]", "1x99999999999"), /more values than variables/],
  [instantiation("drive drive", "2 2"), /drive is listed twice/],
  ["v <instantiation>\nv <list> drive", /^out.txt:2: the file ends inside <list>/],
])("refuses %j", (text, message) => {
  expect(() => readSolution(model, text, { file: "out.txt" })).toThrow(message);
});
