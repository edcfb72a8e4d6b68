import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { type FlatZinc, readFlatZinc } from "@arcwise/formats/flatzinc";
import { describeClipping, Model, type Solution } from "@arcwise/model";
import { Solver, type SolverOptions } from "@arcwise/solver";
import type { Command } from "commander";
import { integer } from "../arguments.ts";
import { addKernelFlags, addReadFlags, type KernelFlags, readOptionsOf, solverOptionsOf } from "../flags.ts";
import { bytesOf, nameOf } from "../input.ts";
import { interruption, unlessAborted } from "../interruption.ts";
import { annotationsOf, hintOf } from "../minizinc/annotations.ts";
import { Improvements } from "../minizinc/improvements.ts";
import { type Outcome, solutionText, statisticsText, statusText, UNKNOWN } from "../minizinc/printer.ts";

interface FlatZincFlags extends KernelFlags {
  readonly allSolutions?: boolean;
  readonly intermediate?: boolean;
  readonly numSolutions?: number;
  readonly freeSearch?: boolean;
  readonly parallel: number;
  readonly randomSeed?: number;
  readonly statistics?: boolean;
  readonly timeLimit?: number;
}

interface Loaded {
  readonly file: FlatZinc;
  readonly solver: Pick<Solver, "solveAsync" | "solutionsAsync">;
}

export function register(program: Command): void {
  const command = program
    .command("flatzinc")
    .summary("solve a FlatZinc file with the flags and output that MiniZinc expects")
    .description("Act as a FlatZinc solver. MiniZinc runs this command: see minizinc-config.")
    .argument("<file>", "a FlatZinc file, or - for standard input")
    .option("-a, --all-solutions", "print every solution, or under an objective each better one")
    .option("-i, --intermediate", "under an objective, print each better solution")
    .option(
      "-n, --num-solutions <n>",
      "without an objective, print up to this many solutions; 0 for all",
      integer(0),
    )
    .option("-f, --free-search", "take the search annotations as advice")
    .option("-p, --parallel <n>", "how many threads search", integer(1, 256), 1)
    .option("-r, --random-seed <n>", "the same seed gives the same run", seedOf)
    .option("-s, --statistics", "print statistics at the end")
    .option(
      "-t, --time-limit <ms>",
      "print what is known after this long, reading included; 0 for no limit",
      integer(0),
    );
  addReadFlags(addKernelFlags(command)).action(run);
}

/** MiniZinc passes any integer of 64 bits. */
function seedOf(text: string): number {
  return /^-?\d+$/.test(text) ? Number(BigInt.asUintN(32, BigInt(text))) : integer(0)(text);
}

function warn(text: string): void {
  process.stderr.write(`arcwise: warning: ${text}\n`);
}

function isOptimisation({ model }: FlatZinc): boolean {
  return Model.draftOf(model).objective !== undefined;
}

function isListing(file: FlatZinc, { allSolutions, numSolutions }: FlatZincFlags): boolean {
  return !isOptimisation(file) && (numSolutions === undefined ? Boolean(allSolutions) : numSolutions !== 1);
}

async function load(path: string, flags: FlatZincFlags, signal: AbortSignal): Promise<Loaded> {
  const file = await readFlatZinc(bytesOf(path), { ...readOptionsOf(flags), file: nameOf(path), signal });
  const lists = isListing(file, flags);
  const options: SolverOptions = {
    ...(await solverOptionsOf(flags)),
    seed: flags.randomSeed,
    annotations: annotationsOf(file, flags.freeSearch ?? false, warn),
  };
  if (flags.parallel === 1)
    return {
      file,
      solver: await Solver.load(file.model, { ...options, signal }, lists ? "enumerate" : "solve"),
    };
  const { createNodeWorker, WorkerSolver } = await import("@arcwise/parallel");
  const modules = (flags.kernelModule ?? []).map((module) => pathToFileURL(module).href);
  const threads = { threads: flags.parallel, createWorker: () => createNodeWorker(modules) };
  return { file, solver: new WorkerSolver(file.model, { ...options, ...threads }) };
}

async function search(
  { file, solver }: Loaded,
  flags: FlatZincFlags,
  signal: AbortSignal,
  print: (solution: Solution) => void,
): Promise<Outcome> {
  const options = { signal, hint: hintOf(file) };
  if (!isListing(file, flags)) {
    const improvements = new Improvements(print);
    const printsEach = flags.allSolutions || flags.intermediate;
    const result = await solver.solveAsync({
      ...options,
      onSolution: (solution) => {
        improvements.hold(solution);
        if (printsEach) improvements.printIfDue();
      },
      onProgress: printsEach ? () => improvements.printIfDue() : undefined,
    });
    improvements.flush();
    return { ...result, complete: result.status === "optimal" || result.status === "unsat" };
  }
  const solutions = solver.solutionsAsync({ ...options, limit: flags.numSolutions || undefined });
  for (;;) {
    const step = await solutions.next();
    if (step.done) return step.value;
    print(step.value);
    if (process.stdout.writableNeedDrain) await unlessAborted(once(process.stdout, "drain"), signal);
  }
}

async function run(path: string, flags: FlatZincFlags): Promise<void> {
  const signal = interruption(flags.timeLimit ? flags.timeLimit / 1000 : undefined);
  const loaded = await unlessAborted(load(path, flags, signal), signal);
  if (!loaded) {
    // A read that waits for standard input would keep the process alive.
    process.stdout.write(UNKNOWN, () => process.exit());
    return;
  }
  const initMs = performance.now();
  let solutions = 0;
  const outcome = await search(loaded, flags, signal, (solution) => {
    process.stdout.write(solutionText(loaded.file, solution));
    solutions++;
  });
  const { clipping } = Model.draftOf(loaded.file.model);
  const wantsProof =
    isOptimisation(loaded.file) || (isListing(loaded.file, flags) && solutions !== flags.numSolutions);
  if (clipping && wantsProof && !outcome.complete)
    warn(`the answer is not proved: ${describeClipping(clipping)}`);
  process.stdout.write(statusText(solutions, outcome.complete));
  if (flags.statistics) process.stdout.write(statisticsText(loaded.file, outcome, solutions, initMs));
}
