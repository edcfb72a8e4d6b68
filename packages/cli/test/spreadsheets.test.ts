// Tables as people keep them. Each is read as meant, or its message names the flag with which it is.

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const COMMAND = fileURLToPath(new URL("../../../bin/arcwise.js", import.meta.url));
const cwd = fileURLToPath(new URL("spreadsheets", import.meta.url));

const arcwise = (args, input) =>
  spawnSync(process.execPath, [COMMAND, ...args], { cwd, input, encoding: "utf8" });

function solve(args, input) {
  const { stdout, stderr } = arcwise(["solve", ...args, "--json"], input);
  return { ...JSON.parse(stdout), stderr };
}

test.each([
  ["engines-price.csv roofs-price.csv", "--cost price", ["--cost", "price"], "5"],
  ["rownum1.csv rownum2.csv", '--ignore "#"', ["--ignore", "#"], "2"],
  ["multi.csv trims.csv", '--split ";"', ["--split", ";"], "3"],
  ["any-word.csv trims.csv", "--any any", ["--any", "any"], "4"],
  ["matrix-dash.csv", "--cross NAME", ["--cross", "colour"], "4"],
  ["matrix.csv", "--cross NAME", ["--cross", "colour"], "4"],
  ["matrix.csv trims.csv", "--cross matrix.csv=NAME", ["--cross", "matrix.csv=colour"], "4"],
  ["comment.csv", '--comment "#"', ["--comment", "#"], "2"],
])("%s asks for %s, and is then counted as meant", (names, advice, flags, count) => {
  const files = names.split(" ");
  expect(arcwise(["solve", ...files]).stderr).toContain(`the option ${advice}\n`);
  expect(solve([...files, ...flags, "--count"])).toMatchObject({ count, stderr: "" });
});

test("a header that starts with < is not taken for XML", () => {
  expect(solve(["lt-header.csv", "--count"])).toMatchObject({ count: "2", stderr: "" });
});

test("--cost minimises the total, and the prices are no variables", () => {
  const { status, objective, bound, solution } = solve([
    "engines-price.csv",
    "roofs-price.csv",
    "--cost",
    "price",
  ]);
  expect([status, objective, bound]).toEqual(["optimal", 20000, 20000]);
  expect(solution).toEqual({ model: "sedan", engine: "petrol", roof: "steel" });
});

test("solve and check print a total with decimals in the unit of the prices", () => {
  const files = ["engines-price.csv", "mats.csv", "--cost", "price"];
  const { stdout } = arcwise(["solve", ...files]);
  expect(stdout).toMatch(/^o 20019\.99\ns OPTIMUM FOUND\nv <instantiation type="solution">/m);
  expect(arcwise(["check", ...files, "-"], stdout).stdout).toBe("valid\nobjective 20019.99\n");
  expect(solve(files)).toMatchObject({ objective: 20019.99, bound: 20019.99 });
});

test.each([
  [["--forbid", "recalls.csv"]],
  [["./recalls.csv", "--forbid", "recalls.csv"]],
  [["recalls.csv", "--forbid", "recalls"]],
])("%j forbids the rows of that file", (args) => {
  const { objective, stderr } = solve(["engines-price.csv", ...args, "--cost", "price"]);
  expect([objective, stderr]).toEqual([22000, ""]);
});

test("a workbook is joined with a CSV file", () => {
  const workbook = "../../../formats/test/fixtures/catalogue.xlsx";
  expect(solve([workbook, "mats.csv", "--cost", "price", "--sheet", "Engines"]).objective).toBe(20020.49);
});
