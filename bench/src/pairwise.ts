// What pairwise consistency costs and buys, on tables that overlap in many variables.

import type { Model } from "@arcwise/model";
import { Solver, type SolverOptions } from "@arcwise/solver";
import { geometricMean, median, milliseconds, note, printTable, ratio } from "./figures.ts";
import { random, type Workload } from "./workloads.ts";

export interface PairwiseOptions {
  readonly seed: number;
  readonly runs: number;
}

const DENSE_WORKLOADS: readonly Workload[] = [
  random("dense", [24, 3, 9, 24, 0.72], 600),
  random("dense", [24, 3, 9, 24, 0.69], 600),
  random("dense", [24, 2, 14, 30, 0.45], 60),
  random("dense", [20, 3, 11, 12, 0.86], 120),
  random("dense", [18, 4, 8, 16, 0.82], 400),
];

/** A whole solve is given up after this long. */
const TIMEOUT_MS = 20_000;

function timeOneTree({ name, failures }: Workload, model: Model, runs: number): number[] {
  const solvers = ["estr2", "pwct"].map(
    (kernel) => new Solver(model, { kernel, search: "dom", maxFailures: failures }),
  );
  const rounds = Array.from({ length: runs }, () => solvers.map((solver) => solver.count().stats));
  if (rounds.some(([estr, pwct]) => estr.nodes !== pwct.nodes))
    throw new Error(`${name}: estr2 and pwct searched different trees`);
  return solvers.map((_, i) => median(rounds.map((round) => round[i].searchMs)));
}

function solve(model: Model, options: SolverOptions): { cells: string[]; ms: number } {
  const { complete, stats } = new Solver(model, { ...options, timeoutMs: TIMEOUT_MS }).solve();
  const { loadMs, searchMs, failures } = stats;
  const ms = loadMs + searchMs;
  return { cells: [`${failures}`, `${complete ? "" : ">"}${milliseconds(ms)}`], ms };
}

export function benchPairwise({ seed, runs }: PairwiseOptions): void {
  const speedUps: number[] = [];
  const rows = DENSE_WORKLOADS.map((workload) => {
    note(workload.name);
    const model = workload.model(seed);
    const [estrMs, pwctMs] = timeOneTree(workload, model, runs);
    const [auto, pwct] = [solve(model, {}), solve(model, { kernel: "pwct" })];
    speedUps.push(estrMs / pwctMs);
    return [workload.name, ratio(estrMs / pwctMs), ...auto.cells, ...pwct.cells, ratio(pwct.ms / auto.ms)];
  });
  printTable(["Workload", "estr2 ÷ pwct", "auto failures", "ms", "pwct failures", "ms", "pwct ÷ auto"], rows);
  console.log(`\nestr2 ÷ pwct, on one tree: geometric mean ${ratio(geometricMean(speedUps))}`);
}
