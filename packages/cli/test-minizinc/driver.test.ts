import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ARCWISE, GECODE, minizinc, ROOT, saved, scratch, solutionsIn } from "./support/minizinc.ts";

const COUNTING = "array [1..3] of var 1..3: x; constraint x[1] != x[2];";
const KNAPSACK = `array [1..5] of var 0..2: x;
  constraint sum (i in 1..5) ([4, 3, 5, 7, 2][i] * x[i]) <= 17;
  solve :: int_search(x, input_order, indomain_min) maximize sum (i in 1..5) ([5, 3, 7, 9, 1][i] * x[i]);`;
/** Solutions come at once, and no proof for hours. */
const RULER = `include "all_different.mzn"; array [1..16] of var 0..600: x;
  constraint forall (i in 1..15) (x[i] < x[i + 1]) /\\ all_different(i, j in 1..16 where i < j)(x[j] - x[i]);
  solve :: int_search(x, input_order, indomain_min) minimize x[16];`;

const objectivesIn = (stdout: string) =>
  [...stdout.matchAll(/_objective = (-?\d+)/g)].map(([, value]) => Number(value));

test("-n stops at that many solutions, and says nothing of the rest", async () => {
  const { stdout } = await minizinc(COUNTING, ...ARCWISE, "-n", "4");
  expect(new Set(solutionsIn(stdout)).size).toBe(4);
  expect(stdout).not.toContain("=====");
});

test.each([["-a"], ["-i"], ["-i", "-f"], ["-i", "-p", "2", "-r", "7"]])(
  "%s %s improves up to Gecode's optimum",
  async (...flags) => {
    const [ours, theirs] = await Promise.all(
      [[...ARCWISE, ...flags], GECODE].map((solver) => minizinc(KNAPSACK, ...solver, "--output-objective")),
    );
    const values = objectivesIn(ours.stdout);
    expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
    expect(values.at(-1)).toBe(objectivesIn(theirs.stdout)[0]);
    expect(ours.stdout).toMatch(/==========\n$/);
  },
);

test("-s prints the standard statistics", async () => {
  const { stdout } = await minizinc(KNAPSACK, ...ARCWISE, "-s", "--output-objective");
  const [best] = objectivesIn(stdout);
  for (const figure of [
    `objective=${best}\n`,
    `objectiveBound=${best}\n`,
    "nodes=",
    "failures=",
    "solveTime=",
  ])
    expect(stdout).toContain(`%%%mzn-stat: ${figure}`);
});

test.each([
  "int_search(x, input_order, indomain_max)",
  "int_search(x, first_fail, indomain_median)",
  "int_search(x, largest, indomain_reverse_split)",
  "seq_search([int_search([x[3]], input_order, indomain_max), int_search(x, smallest, indomain_min)])",
])("follows %s to Gecode's first solution", async (search) => {
  const model = `array [1..3] of var 1..9: x; constraint x[1] != x[2] /\\ x[2] != x[3] /\\ x[2] > 2 /\\ x[3] < 6;
    solve :: ${search} satisfy;`;
  const [ours, theirs] = await Promise.all([ARCWISE, GECODE].map((solver) => minizinc(model, ...solver)));
  expect(solutionsIn(ours.stdout)).toHaveLength(1);
  expect(ours.stdout).toBe(theirs.stdout);
});

test("starts from a warm start", async () => {
  const { stdout } = await minizinc(`${COUNTING} solve :: warm_start(x, [3, 1, 2]) satisfy;`, ...ARCWISE);
  expect(solutionsIn(stdout)).toEqual(["x = [3, 1, 2];"]);
});

test("prints the best solution when it is interrupted", async () => {
  const child = spawn("minizinc", [...ARCWISE, "-i", saved(RULER)]);
  let stdout = "";
  child.stdout.on("data", (data) => {
    if (stdout === "") child.kill("SIGINT");
    stdout += data;
  });
  await once(child, "close");
  expect(solutionsIn(stdout).length).toBeGreaterThan(0);
  expect(stdout).not.toContain("=====");
});

test("refuses floats by name", async () => {
  const { exit, stderr } = await minizinc("var 0.0..1.0: share; constraint share * share > 0.5;", ...ARCWISE);
  expect(exit).not.toBe(0);
  expect(stderr).toMatch(/floats are not supported: share/);
});

test("does not call a model unsatisfiable whose solutions need more than 32 bits", async () => {
  const model = "var int: x; var int: y; constraint x > 100000 /\\ y > 100000 * x;";
  const { stdout, stderr } = await minizinc(model, ...ARCWISE);
  expect(stdout).not.toContain("UNSATISFIABLE");
  expect(stderr).toMatch(/y .* beyond ±2147483647/);
});

test("works from a read-only package in a path with spaces, and with no cache to write in", async () => {
  const folder = join(scratch, "my apps/node_modules/arcwise");
  for (const part of ["bin", "dist", "package.json"])
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  const list = () => readdirSync(folder, { recursive: true }) as string[];
  const before = list();
  const protect = (mode: number) => {
    for (const path of ["", ...before]) chmodSync(join(folder, path), mode);
  };
  protect(0o555);
  try {
    const env = { XDG_CACHE_HOME: join(saved(""), "below a file"), TMPDIR: scratch };
    const path = execFileSync(process.execPath, [join(folder, "bin/arcwise.js"), "minizinc-config"], { env });
    const { stdout } = await minizinc(
      `include "globals.mzn"; ${COUNTING} constraint circuit(x);`,
      "--solver",
      `${path}`.trim(),
      "-a",
    );
    expect(solutionsIn(stdout).sort()).toEqual(["x = [2, 3, 1];", "x = [3, 1, 2];"]);
    expect(list()).toEqual(before);
  } finally {
    protect(0o755);
  }
});
