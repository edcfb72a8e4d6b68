// One solver on one instance, with its solution handed back to MiniZinc.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { GRACE_SECONDS } from "../corpus/attempt.ts";
import type { Known, Status } from "../corpus/expected.ts";
import { shortfall } from "../corpus/judge.ts";
import { runProcess } from "../process.ts";
import type { Run } from "../race/contestant.ts";
import { inScratchFolder } from "../race/files.ts";
import { AS_DATA, type Flat } from "./flatten.ts";
import type { Instance } from "./instances.ts";
import type { FlatZincSolver } from "./solvers.ts";

const SEPARATOR = "----------\n";
const CONFIRMING_SECONDS = 300;
const OBJECTIVE = /^_objective = (-?\d+);$/m;

export interface Limits {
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

/** Gives the solution to the model as data. MiniZinc evaluates most of it, and Gecode what the data leave open. */
function confirm(
  { files }: Instance,
  { ozn }: Flat,
  solution: string,
  sense: Known["sense"],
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
    const path = join(folder, "solution.dzn");
    writeFileSync(path, data.replace(OBJECTIVE, ""));
    const flags = ["--solver", "gecode", "-G", "std", ...AS_DATA];
    const again = await runProcess(["minizinc", ...flags, ...files, path], CONFIRMING_SECONDS);
    const found = parseOutput(again.stdout);
    if (found.solution === undefined)
      return {
        objective,
        doubt: `MiniZinc does not confirm the solution (${found.status}): ${again.stderr}`,
      };
    const confirmed = objectiveIn(found.solution);
    const isWorse = shortfall({ status: "sat", sense, objective }, confirmed) > 0;
    return {
      objective,
      doubt: isWorse ? `MiniZinc gives the solution the value ${confirmed}, not ${objective}` : undefined,
    };
  });
}

interface Confirmation {
  readonly objective?: number | undefined;
  readonly doubt: string | undefined;
}

export async function runSolver(
  { command }: FlatZincSolver,
  instance: Instance,
  flat: Flat,
  sense: Known["sense"],
  { timeout, seed }: Limits,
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
    printed.solution === undefined ? undefined : await confirm(instance, flat, printed.solution, sense);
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
