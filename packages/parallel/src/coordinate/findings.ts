import { type ModelData, type ObjectiveData, tieBreakersOf } from "@arcwise/model";
import { type Advice, comparePreferred, type Statistics } from "@arcwise/solver";
import { addStatistics } from "../work/statistics.ts";
import type { SolverInput } from "../work/task.ts";
import type { Checkpoint, Incumbent } from "./checkpoint.ts";

/** Turns an objective's values into costs. */
function signOf(objective: ObjectiveData | undefined): 1 | -1 {
  return objective?.goal === "maximize" ? -1 : 1;
}

/** What the tasks that have ended amount to, and the best solution of any task. */
export class Findings {
  count: bigint;
  best: Incumbent | undefined;
  stats: Statistics;
  /** No solution has a better objective value than this. */
  bound: number | undefined;
  readonly #data: ModelData;
  readonly #preferences: NonNullable<Advice["preferences"]>;

  constructor({ data, options }: SolverInput, checkpoint: Checkpoint | undefined, advice?: Advice) {
    this.#preferences = advice?.preferences ?? [];
    this.count = checkpoint?.count ?? 0n;
    this.best = checkpoint?.best;
    this.#data = data;
    this.stats = {
      nodes: 0,
      failures: 0,
      restarts: 0,
      loadMs: 0,
      searchMs: 0,
      kernels: {},
      backend: options.backend ?? "wasm",
      memoryBytes: 0,
    };
  }

  /** The objective value that tasks have to beat. Where ties are broken, equalling the best may be enough. */
  get toBeat(): number | undefined {
    const { objective, tieBreakers } = this.#data;
    const value = this.best?.objective;
    return value !== undefined && (tieBreakers?.length || this.#preferences.length)
      ? value + signOf(objective)
      : value;
  }

  /** Takes in a bound that holds for the whole problem. */
  prove(bound: number): void {
    if (this.bound === undefined || signOf(this.#data.objective) * (bound - this.bound) > 0)
      this.bound = bound;
  }

  addWork(stats: Statistics): void {
    this.stats = addStatistics(this.stats, stats);
  }

  /** Keeps a solution if it is the first or beats the best, and says whether it did. */
  offer(candidate: Incumbent): boolean {
    if (this.best && !this.#beats(candidate, this.best)) return false;
    this.best = candidate;
    return true;
  }

  #beats(candidate: Incumbent, best: Incumbent): boolean {
    const data = this.#data;
    const gain = signOf(data.objective) * ((best.objective ?? 0) - (candidate.objective ?? 0));
    if (gain !== 0) return gain > 0;
    const [ours, theirs] = [tieBreakersOf(data, candidate.codes), tieBreakersOf(data, best.codes)];
    const deciding = ours.findIndex((value, i) => value !== theirs[i]);
    if (deciding < 0) return comparePreferred(this.#preferences, candidate.codes, best.codes) < 0;
    // The solver passes over solutions on which a tie-breaker divides by zero, so both have a value.
    return (
      signOf(data.tieBreakers?.[deciding]) * Number((theirs[deciding] ?? 0n) - (ours[deciding] ?? 0n)) > 0
    );
  }
}
