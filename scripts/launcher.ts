// Builds the command's quick start: see entries/launcher.ts.

import { type BuildOptions, build, type Plugin } from "esbuild";

const AS_SCRIPT: BuildOptions = {
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "es2022",
  minify: true,
  legalComments: "none",
};

const BUILT_ENTRIES: Readonly<Record<string, string>> = {
  "./cli.ts": "./main.js",
  "./cli-solve.ts": "./solve.cjs",
};

const entriesStayApart: Plugin = {
  name: "entries stay apart",
  setup: (hooks) =>
    hooks.onResolve({ filter: /^\.\/cli/ }, ({ path }) => ({ path: BUILT_ENTRIES[path], external: true })),
};

/** Commander asks for `child_process`, which is slow to load, though only its external commands would use it. */
const lazyChildProcess: Plugin = {
  name: "lazy child_process",
  setup(hooks) {
    hooks.onResolve({ filter: /^node:child_process$/, namespace: "file" }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "lazy" } : undefined,
    );
    hooks.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, key) => require("${path}")[key] });`,
    }));
  },
};

/** Only a workbook needs these libraries, so they stay out of the script that every run parses. */
const workbooksStayApart: Plugin = {
  name: "workbooks stay apart",
  setup: (hooks) =>
    hooks.onResolve({ filter: /^\.\/library\.ts$/ }, ({ importer }) =>
      /[\\/]xlsx[\\/]/.test(importer) ? { path: "./xlsx.cjs", external: true } : undefined,
    ),
};

await Promise.all([
  build({
    ...AS_SCRIPT,
    entryPoints: ["packages/formats/src/xlsx/library.ts"],
    outfile: "dist/cli/xlsx.cjs",
  }),
  build({
    ...AS_SCRIPT,
    entryPoints: ["entries/cli-solve.ts"],
    outfile: "dist/cli/solve.cjs",
    external: ["@arcwise/parallel"],
    plugins: [lazyChildProcess, workbooksStayApart],
  }),
  build({
    ...AS_SCRIPT,
    entryPoints: ["entries/launcher.ts"],
    outfile: "dist/cli/launcher.cjs",
    plugins: [entriesStayApart],
  }),
]);
