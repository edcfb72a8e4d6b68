import { mkdirSync } from "node:fs";
import { note } from "../figures.ts";
import type { Run } from "../race/contestant.ts";
import { printHeats, totalsOf } from "../race/folder.ts";
import { type Heat, judgeHeat } from "../race/heat.ts";
import { type Flat, flatten, senseOf } from "./flatten.ts";
import { type Instance, instancesOf } from "./instances.ts";
import { type RunOptions, runSolver } from "./run.ts";
import { arcwise, type FlatZincSolver, solverOf } from "./solvers.ts";

export interface MiniZincOptions extends RunOptions {
  /** Where the FlatZinc is kept between runs. */
  readonly flat: string;
  readonly problems: number;
  readonly filter?: string;
  readonly json?: boolean;
}

/** The first instances that MiniZinc can flatten for every solver. */
async function* entries(
  folder: string,
  solvers: readonly FlatZincSolver[],
  { flat, problems }: MiniZincOptions,
): AsyncGenerator<[Instance, Flat[]]> {
  mkdirSync(flat, { recursive: true });
  let left = problems;
  for (const instance of instancesOf(folder)) {
    const flats: Flat[] = [];
    for (const solver of solvers) {
      const result = await flatten(instance, solver, flat);
      if (typeof result === "string") {
        note(`${instance.name} is left out, since it cannot be flattened for ${solver.name}: ${result}`);
        break;
      }
      flats.push(result);
    }
    if (flats.length < solvers.length) continue;
    yield [instance, flats];
    if (--left === 0) return;
  }
}

/** Races with free search. With a `timeout` of 0 it only flattens. Returns whether Arcwise never failed or erred. */
export async function raceMiniZinc(folder: string, options: MiniZincOptions): Promise<boolean> {
  const solvers = [await arcwise(), ...(options.chuffed ? [solverOf(options.chuffed)] : [])];
  const heats: Heat[] = [];
  for await (const [instance, flats] of entries(folder, solvers, options)) {
    if (!new RegExp(options.filter ?? "").test(instance.name)) continue;
    note(instance.name);
    if (options.timeout === 0) continue;
    const sense = senseOf(flats[0]);
    const runs: Run[] = [];
    for (const [i, solver] of solvers.entries()) {
      runs.push(await runSolver(solver, instance, flats[i], sense, options));
      if (runs[i].message) note(`  ${solver.name}: ${runs[i].message}`);
    }
    heats.push(judgeHeat({ name: instance.name, status: "unknown", sense }, runs));
  }
  const names = solvers.map(({ name }) => name);
  const totals = solvers.map((_, i) => totalsOf(heats, i));
  if (options.json)
    console.log(JSON.stringify({ timeout: options.timeout, seed: options.seed, names, heats, totals }));
  else printHeats(names, heats, totals);
  return totals[0].wrong + totals[0].failed === 0;
}
