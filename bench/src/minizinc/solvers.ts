import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "@arcwise/model";
import { COMMAND } from "../paths.ts";
import { runProcess } from "../process.ts";

/** A FlatZinc solver, as its configuration file describes it. */
export interface FlatZincSolver {
  readonly name: string;
  readonly configuration: string;
  /** What MiniZinc would run. */
  readonly command: readonly string[];
}

export function solverOf(configuration: string): FlatZincSolver {
  if (!existsSync(configuration))
    throw new InputError("there is no such solver configuration", { file: configuration });
  // MiniZinc allows a comma after the last item of a list.
  const { name, executable } = JSON.parse(readFileSync(configuration, "utf8").replace(/,\s*([\]}])/g, "$1"));
  const [program, ...args]: string[] = [executable].flat();
  const beside = resolve(dirname(configuration), program);
  return { name, configuration, command: [existsSync(beside) ? beside : program, ...args] };
}

export async function arcwise(): Promise<FlatZincSolver> {
  const { exit, stdout, stderr } = await runProcess([process.execPath, COMMAND, "minizinc-config"], 60);
  if (exit !== 0) throw new InputError(`minizinc-config failed: ${stderr}`);
  return solverOf(stdout.trim());
}
