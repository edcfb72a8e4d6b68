import { InputError, Model } from "@arcwise/model";
import { expect, test } from "vitest";
import { readModel, readSolution, readTables, writeSolution } from "../src/index.ts";

const source = "a,b\nx,y\n";

test.each([
  ["delimiter", () => readModel(source, { delimeter: "," })],
  ["maxBytes", () => readModel(source, { limits: { bytes: 9 } })],
  ["cost", () => readTables([{ source }], { costs: "b" })],
  ["file", () => readTables([{ source, filename: "a.csv" }])],
  ["file", () => readSolution(new Model(), "{}", { fileName: "a.json" })],
  ["objective", () => writeSolution(new Model(), {}, { objectives: 1 })],
])("a misspelt %s is refused", async (nearest, call) => {
  const refusal = (async () => call())();
  await expect(refusal).rejects.toThrow(InputError);
  await expect(refusal).rejects.toThrow(`the nearest is "${nearest}"`);
});
