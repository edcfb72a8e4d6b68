import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { instancesOf } from "../src/minizinc/instances.ts";
import { parseOutput, unassigned } from "../src/minizinc/run.ts";
import { inScratchFolder } from "../src/race/files.ts";

test("takes the first model with the middle data, or else the middle model", () =>
  inScratchFolder(async (folder) => {
    const files = [
      "a/m.mzn",
      "a/n.mzn",
      "a/9.dzn",
      "a/10.dzn",
      "a/more/1.dzn",
      "b/1.mzn",
      "b/2.mzn",
      "b/10.mzn",
      "c/x.txt",
    ];
    for (const file of files.map((name) => join(folder, name))) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, "");
    }
    const chosen = instancesOf(folder).map((instance) =>
      instance.files.map((file) => relative(folder, file)),
    );
    expect(chosen.sort()).toEqual([["a/m.mzn", "a/10.dzn"], ["b/2.mzn"]]);
  }));

test.each([
  ["x = 1;\n----------\nx = 2;\n----------\n==========\n", "optimal", "x = 2;\n"],
  ["x = 1;\n----------\nx = 2", "sat", "x = 1;\n"],
  ["=====UNSATISFIABLE=====\n", "unsat", undefined],
  ["x = 1;\n", "unknown", undefined],
])("reads %j as %s", (output, status, solution) => {
  expect(parseOutput(output)).toEqual({ status, solution });
});

test("hands back only what the data do not assign already", () =>
  inScratchFolder(async (folder) => {
    writeFileSync(join(folder, "data.dzn"), "% x = 3;\nd = [1]; constraint y = 2;");
    expect(unassigned("x = 1;\nd = \n[1];\ny = 2;\n", [join(folder, "data.dzn")])).toBe("x = 1;\ny = 2;\n");
  }));
