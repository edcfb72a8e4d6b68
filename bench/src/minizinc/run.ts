// One solver on one instance, with its solution handed back to MiniZinc.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GRACE_SECONDS } from "../corpus/attempt.ts";
import type { Known, Status } from "../corpus/expected.ts";
import { runProcess } from "../process.ts";
import type { Run } from "../race/contestant.ts";
import { inScratchFolder } from "../race/files.ts";
import { AS_DATA, type Flat } from "./flatten.ts";
import type { Instance } from "./instances.ts";
import type { FlatZincSolver } from "./solvers.ts";

const SEPARATOR = "----------\n";
const CONFIRMING_SECONDS = 300;
const COMPLETING_MS = 10_000;
const OBJECTIVE = /^_objective = (-?\d+);$/m;

export interface RunOptions {
  /** The path of Chuffed's solver configuration. Without it, Arcwise runs alone. */
  readonly chuffed?: string;
  readonly timeout: number;
  readonly seed?: number;
}

/** The status that a FlatZinc solver's output gives, and the last whole solution in it. */
export function parseOutput(output: string): { status: Status; solution: string | undefined } {
  const solution = output.split(SEPARATOR).at(-2);
  if (solution !== undefined) return { status: /^={10}$/m.test(output) ? "optimal" : "sat", solution };
  return { status: /^=====UNSATISFIABLE=====$/m.test(output) ? "unsat" : "unknown", solution };
}

function objectiveIn(data: string | undefined): number | undefined {
  const digits = OBJECTIVE.exec(data ?? "")?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The assignments but for those to variables that the instance's own files assign. */
export function unassigned(solution: string, files: readonly string[]): string {
  const namesIn = (data: string): string[] =>
    data.replace(/%.*/g, "").match(/(?<=(^|;)\s*)\b\w+(?=\s*=)/g) ?? [];
  const given = new Set(files.flatMap((file) => namesIn(readFileSync(file, "utf8"))));
  return solution
    .split(/(?<=;\n)/)
    .filter((assignment) => !given.has(namesIn(assignment)[0]))
    .join("");
}

interface Confirmation {
  readonly objective?: number | undefined;
  readonly doubt?: string;
}

/**
 * Gives the solution to the model as data, and its objective value as a constraint. MiniZinc evaluates most of it.
 * What the data leave open is for Gecode, over the standard decompositions, or if that takes too long for Chuffed.
 */
function confirm(
  { files }: Instance,
  { ozn }: Flat,
  solution: string,
  chuffed?: string,
): Promise<Confirmation> {
  return inScratchFolder(async (folder) => {
    const shown = await runProcess(
      ["minizinc", "--ozn-file", ozn],
      CONFIRMING_SECONDS,
      undefined,
      solution + SEPARATOR,
    );
    const data = parseOutput(shown.stdout).solution;
    if (data === undefined) return { doubt: `MiniZinc cannot read the solution: ${shown.stderr}` };
    const objective = objectiveIn(data);
    const [values, claim] = ["solution.dzn", "claim.mzn"].map((name) => join(folder, name));
    writeFileSync(values, unassigned(data.replace(OBJECTIVE, ""), files));
    writeFileSync(claim, objective === undefined ? "" : `constraint _objective = ${objective};`);
    let doubt = "";
    for (const solver of [["gecode", "-G", "std"], ...(chuffed ? [[chuffed, "-f"]] : [])]) {
      const flags = ["--solver", ...solver, "--solver-time-limit", `${COMPLETING_MS}`, ...AS_DATA];
      const { stdout, stderr } = await runProcess(
        ["minizinc", ...flags, ...files, claim, values],
        CONFIRMING_SECONDS,
      );
      const { status } = parseOutput(stdout);
      if (status === "sat" || status === "optimal") return { objective };
      doubt = `MiniZinc does not confirm the solution (${status}): ${stderr.slice(-300)}`;
      if (status === "unsat") break;
    }
    return { objective, doubt };
  });
}

export async function runSolver(
  { command }: FlatZincSolver,
  instance: Instance,
  flat: Flat,
  sense: Known["sense"],
  { timeout, seed, chuffed }: RunOptions,
): Promise<Run> {
  const flags = [
    "-f",
    "-t",
    `${Math.round(1000 * timeout)}`,
    ...(seed === undefined ? [] : ["-r", `${seed}`]),
  ];
  const { exit, stdout, stderr, seconds, isLate } = await runProcess(
    [...command, ...flags, flat.fzn],
    timeout + GRACE_SECONDS,
  );
  if (exit !== 0 && !isLate) return { seconds, message: stderr };
  const printed = parseOutput(stdout);
  const confirmation =
    printed.solution === undefined ? undefined : await confirm(instance, flat, printed.solution, chuffed);
  const status = !sense && printed.status === "optimal" ? "sat" : printed.status;
  const isDecided = status === "optimal" || status === "unsat" || (status === "sat" && !sense);
  // A solver's own clock may leave out its reading of the file.
  const answer = {
    status,
    complete: isDecided && seconds <= timeout + 1,
    objective: confirmation?.objective,
  };
  const message = confirmation?.doubt ?? (isLate ? stderr : "");
  return { answer, seconds, isRejected: confirmation?.doubt !== undefined, message };
}
