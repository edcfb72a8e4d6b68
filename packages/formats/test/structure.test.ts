import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const source = new URL("../src/", import.meta.url);
const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(new URL(file, source), "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName));

test("no file of the table readers reaches itself by imports, even of types", () => {
  const files = readdirSync(source, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /^(csv|xlsx|input|compression)\/.*\.ts$/.test(file));
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  const isCircular = (file) => {
    const reached = new Set(imports.get(file));
    for (const other of reached) for (const next of imports.get(other) ?? []) reached.add(next);
    return reached.has(file);
  };
  expect(imports.get("csv/join.ts")).toContain("csv/use.ts");
  expect(files.filter(isCircular)).toEqual([]);
});
