import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

export const ROOT = join(import.meta.dirname, "../../../..");
export const COMMAND = join(ROOT, "bin/arcwise.js");

export const scratch = mkdtempSync(join(tmpdir(), "arcwise minizinc "));
afterAll(() => rmSync(scratch, { recursive: true }));

export const CONFIGURATION = execFileSync(process.execPath, [COMMAND, "minizinc-config"], {
  encoding: "utf8",
  env: { ...process.env, XDG_CACHE_HOME: scratch },
}).trim();

export const ARCWISE = ["--solver", CONFIGURATION];
/** Debian's own library for Gecode fails on globals.mzn. */
export const GECODE = ["--solver", "gecode", "-G", "std"];

let files = 0;

export function saved(text: string, suffix = "mzn") {
  const path = join(scratch, `${++files}.${suffix}`);
  writeFileSync(path, text);
  return path;
}

export function minizinc(model: string, ...flags: string[]) {
  return new Promise<{ exit: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile("minizinc", [...flags, saved(model)], { maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ exit: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Each solution as one line of data. */
export function solutionsIn(stdout: string) {
  const blocks = stdout.replace(/^%.*\n/gm, "").split("----------\n");
  return blocks.slice(0, -1).map((block) => block.replace(/\s+/g, " ").trim());
}

/** All solutions, repeats included, with the names of the constraints in the FlatZinc. */
export async function enumerate(model: string, solver: string[]) {
  const fzn = saved("", "fzn");
  const { stdout, stderr } = await minizinc(model, ...solver, "-a", "--non-unique", "--fzn", fzn);
  if (!/^(={10}|=====UNSATISFIABLE=====)$/m.test(stdout)) throw new Error(`${stdout.slice(-300)}${stderr}`);
  const calls = [...readFileSync(fzn, "utf8").matchAll(/^constraint (\w+)/gm)].map(([, name]) => name);
  return { solutions: solutionsIn(stdout).sort(), calls };
}

const oracles = new Map<string, Promise<string[]>>();

/** Gecode's set of solutions over the standard decompositions. */
export function expectedOf(model: string) {
  if (!oracles.has(model))
    oracles.set(
      model,
      enumerate(model, GECODE).then(({ solutions }) => [...new Set(solutions)]),
    );
  return oracles.get(model) as Promise<string[]>;
}
