import { type CommandLoader, runProgram } from "./program.ts";

/** A run loads only the command that it names. */
const COMMANDS: Record<string, CommandLoader> = {
  solve: () => import("./commands/solve.ts"),
  check: () => import("./commands/check.ts"),
  explain: () => import("./commands/explain.ts"),
  inspect: () => import("./commands/inspect.ts"),
  kernels: () => import("./commands/kernels.ts"),
  generate: () => import("./commands/generate.ts"),
  study: () => import("./commands/study.ts"),
  report: () => import("./commands/report.ts"),
  worker: () => import("./commands/worker.ts"),
  "minizinc-config": () => import("./commands/minizinc-config.ts"),
  flatzinc: () => import("./commands/flatzinc.ts"),
};

export function main(args: readonly string[], version: string): Promise<void> {
  return runProgram(
    args,
    version,
    Object.hasOwn(COMMANDS, args[0]) ? [COMMANDS[args[0]]] : Object.values(COMMANDS),
  );
}
