import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

// esbuild leaves the members after such a one undefined, although these tests' own compiler does not.
test.each([
  ["assembly", "registry.ts"],
  ["abi", "table.ts"],
])("no enum of kernels/%s takes a value from another file", (name, known) => {
  const folder = new URL(`../../../kernels/${name}/`, import.meta.url);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  const borrowed = files.flatMap((file) => {
    const source = readFileSync(new URL(file.replaceAll("\\", "/"), folder), "utf8");
    return [...source.matchAll(/^ {2}\w+ = (\w+)\.\w+.*,$/gm)]
      .filter(([, owner]) => !source.includes(`enum ${owner} `))
      .map(([line]) => `${file}:${line}`);
  });
  expect(files).toContain(known);
  expect(borrowed).toEqual([]);
});
