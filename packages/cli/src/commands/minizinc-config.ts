import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, renameSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { DEFAULT_READ_LIMITS } from "@arcwise/formats";
import { InputError } from "@arcwise/model";
import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("minizinc-config")
    .summary("print the path of a solver configuration for MiniZinc")
    .description(
      'Print the path of a solver configuration, for: minizinc --solver "$(arcwise minizinc-config)" model.mzn',
    )
    .action(() => void process.stdout.write(`${save(configuration(program.version() ?? ""))}\n`));
}

/** The bundle has this module in dist/cli/chunks. */
function inPackage(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}

/** It names this very Node, so MiniZinc needs neither a shell nor the user's PATH. */
function configuration(version: string): string {
  const fields = {
    id: "arcwise",
    name: "Arcwise",
    description: "A constraint solver with WebAssembly kernels",
    version,
    executable: [process.execPath, inPackage("bin/arcwise.js"), "flatzinc"],
    mznlib: inPackage("dist/minizinc"),
    tags: ["cp", "lcg", "int"],
    stdFlags: ["-a", "-i", "-n", "-f", "-p", "-r", "-s", "-t"],
    extraFlags: [
      ["--max-variables", "the most variables in the FlatZinc", "int", `${DEFAULT_READ_LIMITS.maxVariables}`],
      ["--max-memory-mb", "the most memory for the model, and again for the solver", "int", "1024"],
    ],
    supportsMzn: false,
    supportsFzn: true,
    needsSolns2Out: true,
  };
  return `${JSON.stringify(fields, undefined, 2)}\n`;
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return (
    [XDG_CACHE_HOME, LOCALAPPDATA].find((folder) => folder && isAbsolute(folder)) ?? join(homedir(), ".cache")
  );
}

/** Another MiniZinc may be reading the file, so it is replaced in one step. */
function saveIn(folder: string, text: string): string {
  const path = join(folder, "arcwise.msc");
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

/** The package's own folder may be read-only, so each installation has one in the user's cache. */
function save(text: string): string {
  const key = createHash("sha256").update(text).digest("hex").slice(0, 12);
  try {
    return saveIn(join(cacheFolder(), "arcwise", `minizinc-${key}`), text);
  } catch {
    try {
      return saveIn(mkdtempSync(join(tmpdir(), "arcwise-")), text);
    } catch (error) {
      const { message } = error as Error;
      throw new InputError(
        `the configuration cannot be saved; set XDG_CACHE_HOME to a folder that can be written (${message})`,
      );
    }
  }
}
