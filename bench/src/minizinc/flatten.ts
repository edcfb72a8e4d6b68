import { existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Known } from "../corpus/expected.ts";
import { runProcess } from "../process.ts";
import type { Instance } from "./instances.ts";
import type { FlatZincSolver } from "./solvers.ts";

const MAX_SECONDS = 120;
const MAX_BYTES = 100e6;

/** Has every solution printed as data, with its objective value. */
export const AS_DATA: readonly string[] = ["--output-mode", "dzn", "--output-objective"];

/** An instance flattened for one solver. */
export interface Flat {
  readonly fzn: string;
  /** Turns the solver's output into the model's terms. */
  readonly ozn: string;
}

/** Flattens an instance, unless the folder has it already. Gives the reason if it cannot be flattened. */
export async function flatten(
  { name, files }: Instance,
  solver: FlatZincSolver,
  folder: string,
): Promise<Flat | string> {
  const [fzn, ozn, partial, failure] = ["fzn", "ozn", "partial", "failed"].map((suffix) =>
    join(folder, `${name}.${solver.name.toLowerCase()}.${suffix}`),
  );
  if (!existsSync(fzn) && !existsSync(failure)) {
    const flags = ["--solver", solver.configuration, "-c", "--fzn", partial, "--ozn", ozn, ...AS_DATA];
    const { exit, stderr } = await runProcess(["minizinc", ...flags, ...files], MAX_SECONDS);
    if (exit === 0 && statSync(partial).size <= MAX_BYTES) renameSync(partial, fzn);
    else writeFileSync(failure, exit === 0 ? `its FlatZinc is over ${MAX_BYTES / 1e6} MB` : stderr);
    rmSync(partial, { force: true });
  }
  if (existsSync(fzn)) return { fzn, ozn };
  const reason = readFileSync(failure, "utf8");
  return /^.*error.*$/im.exec(reason)?.[0] ?? reason.split("\n")[0];
}

export function senseOf({ fzn }: Flat): Known["sense"] {
  return /\b(minimize|maximize)\s+\S+;\s*$/.exec(
    readFileSync(fzn).subarray(-200).toString(),
  )?.[1] as Known["sense"];
}
