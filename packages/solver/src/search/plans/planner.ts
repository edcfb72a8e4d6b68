import { Header } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import * as twins from "@arcwise/kernels/plan/index.ts";
import { SEED } from "@arcwise/kernels/plan/random.ts";
import type { Random, Ranges } from "@arcwise/model";
import { Memory } from "../../engine/memory.ts";
import { instantiatePlanning, type PlanningKernels } from "../../engine/wasm.ts";
import type { Problem } from "../../problem/problem.ts";
import type { WeightedSum } from "../../problem/sums.ts";
import { PAUSE_FUEL } from "../search.ts";

/** What a planner is built from. */
export interface Brief {
  readonly problem: Problem;
  /** What propagation and the query leave of each variable. */
  readonly domains: readonly Ranges[];
  /** Absent if any solution will do. */
  readonly cost: WeightedSum | undefined;
  readonly runsWasm: boolean;
  /** The most words that its memory may have. */
  readonly words: number;
  readonly random: Random;
}

/**
 * A local search over complete plans of one structure, such as machines or routes. It need not know the whole problem,
 * since the learner checks and completes each plan. Its moves are kernels, in a memory of their own.
 */
export abstract class Planner {
  /** The fuel that it has used. */
  work = 0;
  protected readonly memory: Memory;
  readonly #kernels: PlanningKernels;

  constructor({ runsWasm, words, random }: Brief) {
    this.memory = new Memory(runsWasm, words);
    this.memory.words[SEED] = 1 + random.below(2 ** 30);
    this.#kernels = this.memory.wasm ? instantiatePlanning(this.memory.wasm) : twins;
  }

  /** That of its best plan, with what it does not know of the objective at its least. Infinity if it has none. */
  abstract get cost(): number;

  /** Searches for about a millisecond. */
  abstract advance(): void;

  /** Its best plan, as the values of the variables that it decides. */
  abstract plan(): Iterable<readonly [variable: number, code: number]>;

  /** Forgets its best plan, and goes on from this solution. Without one, it starts afresh. */
  abstract load(codes: Int32Array | undefined): void;

  /** Calls a kernel with a millisecond's fuel, and counts what it spends. */
  protected run(call: (kernels: PlanningKernels) => void): void {
    const { words } = this.memory;
    bind(words);
    words[Header.Fuel] = PAUSE_FUEL;
    call(this.#kernels);
    this.work += PAUSE_FUEL - words[Header.Fuel];
  }
}

/** Looks for one structure in a problem, and returns its planner if it is there. */
export type Recogniser = (brief: Brief) => Generator<void, Planner | undefined>;
