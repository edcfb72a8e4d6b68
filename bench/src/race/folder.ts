import { InputError } from "@arcwise/model";
import { type Attempt, isClosed, type SolveFlags } from "../corpus/attempt.ts";
import { readExpected } from "../corpus/expected.ts";
import { reachesBest } from "../corpus/judge.ts";
import { printTable } from "../figures.ts";
import { Arena } from "../peers/arena.ts";
import { installedRelease } from "../peers/install.ts";
import { matching } from "../workloads.ts";
import { arcwise, type Contestant } from "./contestant.ts";
import { cpSat } from "./cp-sat.ts";
import { type Heat, hasWrongAnswer, runHeat } from "./heat.ts";
import { ace, miniSat } from "./native.ts";

/** Who races, and on which rows. */
export interface RaceOptions extends SolveFlags {
  readonly filter?: string;
  readonly ace?: readonly string[];
  readonly minisat?: readonly string[];
  /** Where `or-tools-wasm` is installed. */
  readonly cpSat?: string;
  readonly json?: boolean;
}

/** A contestant's totals, over the instances that it took. */
export interface Totals {
  readonly ran: number;
  readonly closed: number;
  readonly bestReached: number;
  /** How many of them have an objective value, and on how many of those it reached the best. */
  readonly valued: number;
  readonly bestValues: number;
  readonly failed: number;
  readonly wrong: number;
}

/** Adds up one column of the heats. */
export function totalsOf(heats: readonly Heat[], contestant: number): Totals {
  const entries = heats.flatMap(({ best, attempts }) => {
    const attempt = attempts[contestant];
    if (!attempt) return [];
    const { verdict, answer } = attempt;
    const isBest = verdict !== "wrong" && answer !== undefined && reachesBest(best, answer);
    return { verdict, isBest, isClosed: isClosed(attempt), hasValue: best.objective !== undefined };
  });
  return {
    ran: entries.length,
    closed: entries.filter(({ isClosed }) => isClosed).length,
    bestReached: entries.filter(({ isBest }) => isBest).length,
    valued: entries.filter(({ hasValue }) => hasValue).length,
    bestValues: entries.filter(({ hasValue, isBest }) => hasValue && isBest).length,
    failed: entries.filter(({ verdict }) => verdict === "refused").length,
    wrong: entries.filter(({ verdict }) => verdict === "wrong").length,
  };
}

function cellOf(attempt: Attempt | undefined): string {
  if (!attempt) return "";
  const { verdict, answer, seconds } = attempt;
  if (!answer) return verdict === "wrong" ? "WRONG" : "failed";
  const found = `${answer.objective ?? answer.status}`;
  if (verdict === "wrong") return `WRONG: ${found}`;
  return isClosed(attempt) ? `${found} in ${seconds.toFixed(1)} s` : found;
}

export function printHeats(
  names: readonly string[],
  heats: readonly Heat[],
  totals: readonly Totals[],
): void {
  printTable(
    ["Instance, with the time where closed", "Best", ...names],
    heats.map(({ name, best, beatsTable, attempts }) => [
      name,
      `${best.objective ?? best.status}${beatsTable ? ", beats the table" : ""}`,
      ...attempts.map(cellOf),
    ]),
  );
  console.log();
  printTable(
    ["Solver", "Ran", "Closed", "Best value or answer", "Best value", "Failed", "Wrong"],
    totals.map(({ ran, closed, bestReached, valued, bestValues, failed, wrong }, i) => [
      names[i],
      ran,
      closed,
      bestReached,
      `${bestValues} of ${valued}`,
      failed,
      wrong,
    ]),
  );
}

/** Runs each contestant in turn on each row of the folder's `expected.tsv`. Returns whether nobody was wrong. */
export async function raceFolder(folder: string, options: RaceOptions): Promise<boolean> {
  const rows = matching(readExpected(folder), options.filter).filter(
    ({ flags, exit }) => flags.length === 0 && exit === undefined,
  );
  const contestants: Contestant[] = [arcwise(options)];
  const heats: Heat[] = [];
  async function runAll(): Promise<void> {
    for (const row of rows) heats.push(await runHeat(row, contestants));
  }

  const { cpSat: peers, timeout, seed } = options;
  if (options.ace) contestants.push(ace(options.ace, options));
  if (options.minisat) contestants.push(miniSat(options.minisat, options));
  if (peers) {
    installedRelease(peers, "or-tools-wasm");
    await Arena.hold(peers, async (arena) => {
      contestants.push(await cpSat(arena, peers, options));
      await runAll();
    });
  } else if (contestants.length > 1) await runAll();
  else throw new InputError("name a peer with --ace, --cp-sat or --minisat");

  const names = contestants.map(({ name }) => name);
  const totals = contestants.map((_, i) => totalsOf(heats, i));
  if (options.json) console.log(JSON.stringify({ timeout, seed, names, heats, totals }));
  else printHeats(names, heats, totals);
  return !heats.some(hasWrongAnswer);
}
