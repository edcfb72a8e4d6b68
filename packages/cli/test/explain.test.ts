import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const explain = (args, input) =>
  spawnSync(process.execPath, ["bin/arcwise.js", "explain", ...args], { input, encoding: "utf8" });
const json = (args, input) => JSON.parse(explain([...args, "--json"], input).stdout);

const instance = (constraints) =>
  `<instance format="XCSP3" type="CSP">
<variables><array id="x" size="[3]"> 0..2 </array></variables>
<constraints>${constraints}</constraints>
</instance>`;

const MIXED = instance(`
<intension id="innocent"> ne(x[0],x[2]) </intension>
<group id="rising"><intension> lt(%0,%1) </intension><args> x[0] x[1] </args><args> x[1] x[2] </args></group>
<intension> ge(x[0],1) </intension>
<intension id="low"> le(x[0],2) </intension>`);
const RISING = ["rising #2 lt(x[0],x[1])", "rising #3 lt(x[1],x[2])"];
const BICYCLE = ["brakes", "drives", "frames", "luggage", "wheels"].map(
  (name) => `examples/bicycle/${name}.csv`,
);

test("the JSON has a status, names and whether they are minimal", () => {
  const named = instance(
    '<intension id="big"> gt(x[0],1) </intension><allDifferent id="apart"> x[] </allDifferent><intension id="up"> lt(x[0],x[1]) </intension>',
  );
  expect(json(["-"], named)).toEqual({ status: "unsat", constraints: ["big", "up"], minimal: true });
  expect(json(["-"], instance(""))).toEqual({ status: "sat", constraints: [], minimal: false });
});

test("members of a group are blamed one by one, and the unnamed on request", () => {
  const { stdout, status } = explain(["-"], MIXED);
  expect([status, stdout.match(/rising.*/g)]).toEqual([0, RISING]);
  expect(stdout).toContain("--unnamed lists those");
  expect(json(["-", "--unnamed"], MIXED).constraints).toEqual([...RISING, "#4 ge(x[0],1)"]);
});

test("the clauses of a DIMACS file are listed by number", () => {
  const { stdout } = explain(["-"], "p cnf 3 4\n1 0\n2 3 0\n-1 2 0\n-2 0\n");
  expect(stdout.match(/#.*/g)).toEqual(["#1 x1", "#3 x2 or not x1", "#4 not x2"]);
  expect(stdout).not.toContain("--unnamed");
});

test("tables are blamed by file, with the given values that take part", () => {
  const given = ["gears=8", "use=touring", "frame=folding"].flatMap((pair) => ["--given", pair]);
  expect(json([...BICYCLE, ...given])).toEqual({
    status: "unsat",
    constraints: [expect.stringMatching(/frames\.csv$/)],
    given: [
      { variable: "use", value: "touring" },
      { variable: "frame", value: "folding" },
    ],
    minimal: true,
  });
});

test.each([
  ["frame", "takes NAME=VALUE"],
  ["colour=red", '"colour", which is not a variable'],
  ["frame=a=b", '"a=b" is not a value of frame'],
])("--given %s is refused", (pair, message) => {
  const { status, stderr } = explain([...BICYCLE, "--given", pair]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("running out of time does not look like an answer", () => {
  const hurried = ["-", "--timeout", "0.001"];
  expect(json(hurried, MIXED)).toEqual({ status: "unknown", constraints: [], minimal: false });
  expect(explain(hurried, MIXED).stdout).toMatch(/^Stopped before/);
});
