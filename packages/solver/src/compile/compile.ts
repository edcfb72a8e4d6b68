// Model → normalised parts → kernel choice → memory image.

import { ArcwiseError, describeConstraint, type ModelData } from "@arcwise/model";
import { lowerConstraint } from "../constraints/registry.ts";
import { Engine } from "../engine/engine.ts";
import { MAX_MEMORY_MB, MEBIBYTE_WORDS, Memory } from "../engine/memory.ts";
import { loadModule } from "../engine/wasm.ts";
import { Lowering } from "../lowering/lowering.ts";
import { NO_CONSTRAINT, type Part, Problem } from "../lowering/problem.ts";
import { type Backend, isPlainSearch, type SolverOptions } from "../options.ts";
import { presolve } from "../presolve/presolve.ts";
import { findCumulatives } from "../presolve/spelt-cumulative.ts";
import { Universe } from "../relations/universe.ts";
import { prepareAnnotations } from "./annotations.ts";
import { declareVariables } from "./domains.ts";
import type { LaidGroup } from "./inspect.ts";
import { layOut } from "./lay-out.ts";
import { mergeTables } from "./merge.ts";
import {
  type Cost,
  type LoweredObjective,
  lowerObjectives,
  type Objective,
  postObjective,
} from "./objective.ts";
import { readRequests } from "./requests.ts";
import { fitInMemory, groupTables } from "./select.ts";

export interface CompileOptions extends SolverOptions {
  /** Another build of the kernels than the release. */
  readonly build?: string | undefined;
  /** Keeps the model's variables as bitsets wherever it can, so that any one value can be removed. */
  readonly enumerates?: boolean;
  /** Parts of the solver to switch off, by name, so that tests and benchmarks can tell what each does. */
  readonly without?: readonly string[] | undefined;
}

/** A problem in one memory. */
export interface Laid {
  readonly engine: Engine;
  readonly cost: Cost | undefined;
  readonly groups: readonly LaidGroup[];
  readonly backend: Backend;
  readonly fallback: string | undefined;
}

export interface Compiled extends Laid {
  /** How many variables the model has. The engine's others come after them. */
  readonly declared: number;
  readonly problem: Problem;
  readonly objective: Objective | undefined;
  /** Lays the same problem out again for the learning search, and after its variables so many spare ones for counts. */
  layForLearning(spares?: number): Generator<void, Laid>;
  /** If a tie-breaker is left, compiles it as the objective of the solutions that have this cost. */
  readonly breakTies: ((cost: number) => Generator<void, Compiled>) | undefined;
  /** Lays it out again without its implied parts. */
  layForCounting(): Generator<void, Laid>;
}

/** The learning search leaves the tree search room to grow by this factor. */
const TRAIL_ROOM = 1.5;

function* lower(
  lowering: Lowering,
  held: readonly number[],
  keepsTables: (origin: number) => boolean,
  describe: (origin: number) => string,
): Generator<void, LoweredObjective | undefined> {
  const { data, problem, definitions } = lowering;
  try {
    for (const [origin, constraint] of data.constraints.entries()) {
      if (problem.isContradictory) break;
      problem.origin = origin;
      definitions.keepsTables = keepsTables(origin);
      yield* lowerConstraint(constraint, lowering);
      yield;
    }
    problem.origin = NO_CONSTRAINT;
    lowering.condition = undefined;
    return data.objective && lowerObjectives([data.objective, ...(data.tieBreakers ?? [])], held, lowering);
  } catch (error) {
    if (!(error instanceof ArcwiseError)) throw error;
    throw new (error.constructor as typeof ArcwiseError)(`${describe(problem.origin)}: ${error.reason}`);
  }
}

/** The same problem with further variables that nothing constrains, each from 0 to their number. */
function withSpares(problem: Problem, count: number): Problem {
  const spare = new Universe(-1, [0, count]);
  const universes = problem.universes.concat(new Array(count).fill(spare));
  return Object.assign(new Problem(problem.limit), problem, { universes });
}

/** Yields often, so that a caller can keep the event loop alive. The first objectives are `held` at these costs. */
export function* compile(
  data: ModelData,
  options: CompileOptions,
  held: readonly number[] = [],
): Generator<void, Compiled> {
  const describe = (origin: number): string =>
    origin === NO_CONSTRAINT ? "the objective" : describeConstraint(data.constraints[origin], origin);
  const requestOf = readRequests(data.constraints, options);
  const limit = Math.floor((options.maxMemoryMb ?? MAX_MEMORY_MB) * MEBIBYTE_WORDS);
  const problem = declareVariables(data, limit);
  if (options.enumerates) problem.leadingEnumerated = data.variables.length;
  const keepsTables = (origin: number): boolean =>
    isPlainSearch(options) || requestOf(origin).kernel !== undefined;
  const isKept = (origin: number): boolean => keepsTables(origin) || !!options.without?.includes("resources");
  const lowering = new Lowering(yield* findCumulatives(data, isKept), problem);
  const cost = yield* lower(lowering, held, keepsTables, describe);
  if (!isPlainSearch(options)) {
    const general = requestOf(NO_CONSTRAINT);
    const isFree = ({ origin }: Part): boolean => requestOf(origin) === general && !general.kernel;
    yield* presolve({ problem, lowering, cost, isFree }, options.without);
    yield* mergeTables(problem, isFree);
  }
  problem.others = problem.others.filter(
    ({ name, isImplied }) => !isImplied || !options.without?.includes(name),
  );
  prepareAnnotations(problem, options.annotations);
  const objective = cost && postObjective(problem, cost);
  const tables = yield* groupTables(problem.tables, requestOf, describe, isPlainSearch(options));
  fitInMemory(tables, limit, describe);

  // The general kernel's suffix is about tables, so the other constraints follow the solver's backend.
  const backendOf = (origin: number): Backend =>
    requestOf(origin).aim === "all" ? (options.backend ?? "wasm") : requestOf(origin).backend;
  const backends = [
    ...tables.map(({ backend }) => backend),
    ...[problem.clauses, problem.sums, problem.others].flatMap((parts) =>
      parts.map(({ origin }) => backendOf(origin)),
    ),
  ];
  const wantsWasm =
    backends.length > 0 ? backends.includes("wasm") : requestOf(NO_CONSTRAINT).backend === "wasm";

  const build = options.build ?? tables.find(({ choice }) => choice.kernel.build)?.choice.kernel.build;

  function* lay(
    use: "tree" | "learning" | "counting",
    words: number,
    neighbour?: Engine,
    laidOut: Problem = problem,
  ): Generator<void, Laid> {
    const loaded = wantsWasm ? loadModule(build) : undefined;
    const memory = new Memory(typeof loaded === "object", words, limit);
    const module = memory.wasm && (loaded as WebAssembly.Module);
    const purpose = {
      isProfiled: options.profile ?? false,
      isFifo: options.queue === "fifo",
      learns: use === "learning",
    };
    const { image, groups } = yield* layOut(laidOut, tables, backendOf, memory, purpose, use !== "counting");
    return {
      engine: new Engine(image, module, neighbour),
      cost: objective?.costs.get(image),
      groups,
      backend: module ? "wasm" : "ts",
      fallback: typeof loaded === "string" ? loaded : memory.refusal,
    };
  }
  const laid = yield* lay("tree", limit);
  return {
    ...laid,
    declared: data.variables.length,
    problem,
    objective,
    breakTies:
      data.tieBreakers?.[held.length] &&
      ((cost) => {
        // The first memory stays, for the next call.
        const maxMemoryMb = (limit - (held.length > 0 ? 0 : laid.engine.bytes / 4)) / MEBIBYTE_WORDS;
        return compile(data, { ...options, maxMemoryMb }, [...held, cost]);
      }),
    layForCounting: () =>
      lay("counting", limit - laid.engine.mem.length - laid.engine.neighbourBytes / 4, laid.engine),
    layForLearning(spares: number = 0): Generator<void, Laid> {
      const { engine } = laid;
      // Each takes half of what those before it have left, unless it is to run alone.
      const room =
        (limit - (TRAIL_ROOM * engine.bytes) / 4) /
        2 ** ((options.search === "learn" ? 0 : 1) + engine.neighbourCount);
      return lay("learning", Math.floor(room), engine, spares > 0 ? withSpares(problem, spares) : problem);
    },
  };
}
