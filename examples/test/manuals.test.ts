// The code in the manuals compiles against the published types, and runs.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { linesPrintedBy, ROOT } from "./node.ts";

// Inside the project, "arcwise" resolves to its own build.
const FOLDER = `${ROOT}examples/build`;

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ["node"],
  skipLibCheck: true,
};

/** A block with no import goes on from the one before it. A block of text right after one is what it prints. */
function blocksOf(manual) {
  const text = readFileSync(ROOT + manual, "utf8");
  const blocks = [];
  for (const match of text.matchAll(/^```(js|ts)\n(.*?)^```$(?:\n\n```text\n(.*?)\n```$)?/gms)) {
    const { 1: language, 2: code, 3: output, index } = match;
    const line = text.slice(0, index).split("\n").length;
    const before = /^import /m.test(code) ? undefined : blocks.pop();
    blocks.push({
      language,
      code: (before?.code ?? "") + code,
      output: [...(before?.output ?? []), ...(output?.split("\n") ?? [])],
      stem: `${FOLDER}/${manual.replace(/\W/g, "-")}-line-${line}`,
    });
  }
  return blocks;
}

describe.each([
  "README.md",
  "docs/modelling.md",
  "docs/configurator.md",
  "docs/explaining.md",
  "docs/embedding.md",
  "docs/kernels.md",
])("%s", (manual) => {
  let blocks: ReturnType<typeof blocksOf>;
  let program: ts.Program;

  beforeAll(() => {
    blocks = blocksOf(manual);
    mkdirSync(FOLDER, { recursive: true });
    for (const { stem, language, code } of blocks) writeFileSync(`${stem}.${language}`, code);
    const typed = blocks.filter(({ language }) => language === "ts").map(({ stem }) => `${stem}.ts`);
    program = ts.createProgram(typed, OPTIONS);
    program.emit();
  });

  test("its TypeScript has no type errors", () => {
    const host = ts.createCompilerHost(OPTIONS);
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
  });

  test("each block of code runs, and prints what the page says", () => {
    expect(blocks).not.toHaveLength(0);
    for (const { stem, output } of blocks)
      expect(linesPrintedBy(`${stem}.js`)).toEqual(expect.arrayContaining(output));
  });
});
