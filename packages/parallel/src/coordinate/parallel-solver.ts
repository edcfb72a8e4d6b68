import {
  type Draft,
  describeConstraint,
  Model,
  type ModelData,
  Solution,
  UnsupportedError,
  unclipped,
  violatedIn,
} from "@arcwise/model";
import {
  type AsyncOptions,
  type CountResult,
  type EnumerateOptions,
  type Goal,
  type Limits,
  readAdvice,
  readGiven,
  readProjection,
  type SolveOptions,
  type SolveOutcome,
  type SolverOptions,
  type SteeringOptions,
  Variants,
  validateCall,
  validateOptions,
} from "@arcwise/solver";
import type { SolverInput } from "../work/task.ts";
import type { Incumbent } from "./checkpoint.ts";
import { Coordinator, type SearchResult } from "./coordinator.ts";
import type { Question } from "./scheduler.ts";
import type { WorkerPool } from "./worker-pool.ts";

type Steps = AsyncGenerator<Incumbent, SearchResult, void>;

/** Frees the workers of a listing that is dropped before its end, with no call of `return`. */
const unfinished = new FinalizationRegistry<Steps>((steps) => steps.return(undefined as never));

function refuseFunctions({ constraints }: ModelData): void {
  const index = constraints.findIndex((constraint) =>
    (constraint.kind === "soft" ? constraint.constraints : [constraint]).some(
      ({ kind }) => kind === "function",
    ),
  );
  if (index < 0) return;
  throw new UnsupportedError(
    `${describeConstraint(constraints[index], index)} is a function, which cannot be sent to a worker; ` +
      "state it with intension or as a table, or use Solver",
  );
}

function countResult(
  draft: Draft,
  { status, complete, count, stats }: SearchResult,
  options: EnumerateOptions,
): CountResult {
  return unclipped(draft, { status, complete, count, stats }, options);
}

/** The asynchronous half of `Solver`, with the search done elsewhere. */
export abstract class ParallelSolver {
  readonly #draft: Draft;
  readonly #model: Model;
  readonly #options: SolverOptions;
  readonly #variants: Variants;
  /** Workers know by its identity that they have compiled a problem. */
  readonly #problems = new WeakMap<ModelData, SolverInput>();
  readonly #limits: Limits;
  /** A call gives up when this changes. */
  #interruptions = 0;

  constructor(model: Model, options: SolverOptions) {
    validateOptions(options);
    const { kernel, kernels, backend, search, seed, valueOrder, queue, maxMemoryMb, profile, annotations } =
      options;
    this.#draft = Model.draftOf(model);
    this.#limits = { timeoutMs: options.timeoutMs, maxFailures: options.maxFailures };
    this.#options = {
      kernel,
      kernels: { ...kernels },
      backend,
      search,
      seed,
      valueOrder,
      queue,
      maxMemoryMb,
      profile,
      annotations,
    };
    this.#variants = new Variants(model, this.#draft.snapshot());
    this.#model = model;
    refuseFunctions(this.#variants.own);
  }

  /** Finds a solution, or under an objective the best one. */
  async solveAsync(options: SolveOptions & AsyncOptions = {}): Promise<SolveOutcome> {
    const steps = this.#ask("solve", options, ({ codes, objective }) =>
      options.onSolution?.(new Solution(this.#draft, codes), objective),
    );
    const { status, complete, best, bound, stats } = await finish(steps);
    const solution = best && new Solution(this.#draft, best.codes);
    const result = {
      status,
      complete,
      solution,
      ...(best?.objective !== undefined && { objective: best.objective }),
      ...(bound !== undefined && { bound }),
      ...violatedIn(this.#variants.own, best?.codes),
      stats,
    } as SolveOutcome;
    return unclipped(this.#draft, result, options);
  }

  /** Counts the solutions over all declared variables, or over those of `project`. An objective plays no part. */
  async countAsync(options: EnumerateOptions & AsyncOptions = {}): Promise<CountResult> {
    return countResult(this.#draft, await finish(this.#ask("count", options, () => {})), options);
  }

  /** Lists the solutions. The workers keep only a little ahead of the reader. */
  async *solutionsAsync(
    options: EnumerateOptions & SteeringOptions & AsyncOptions = {},
  ): AsyncGenerator<Solution, CountResult, void> {
    return countResult(
      this.#draft,
      yield* this.#ask("enumerate", options, ({ codes }) => new Solution(this.#draft, codes)),
      options,
    );
  }

  /** @internal */
  protected abstract acquire(problem: SolverInput, question: Question): WorkerPool | Promise<WorkerPool>;

  /** @internal Ends the calls that are under way, as their signals would. */
  protected interrupt(): void {
    this.#interruptions++;
  }

  async *#ask<T>(
    goal: Goal,
    options: SolveOptions & EnumerateOptions & AsyncOptions,
    present: (solution: Incumbent) => T,
  ): AsyncGenerator<T, SearchResult, void> {
    validateCall(goal, options);
    if (options.resume)
      throw new UnsupportedError("a search on workers cannot be resumed; Solver can do that");
    const {
      timeoutMs = this.#limits.timeoutMs ?? Infinity,
      maxFailures = this.#limits.maxFailures ?? Infinity,
      limit = Infinity,
      signal,
      onProgress,
    } = options;
    const deadline = performance.now() + timeoutMs;
    const interruptions = this.#interruptions;
    const isCancelled = (): boolean =>
      signal?.aborted || performance.now() >= deadline || this.#interruptions !== interruptions;
    const data = this.#variants.for(goal, options);
    const problem = this.#problems.get(data) ?? { data, options: this.#options };
    this.#problems.set(data, problem);
    const within = readGiven(options, this.#model, data.variables.length);
    const advice = goal === "count" ? undefined : readAdvice(options, this.#model, data.variables.length);
    const projection =
      goal === "solve" ? undefined : readProjection(options, this.#model, data.variables.length);
    const question = { goal, within, advice, projection, maxFailures, limit };
    const pool = await this.acquire(problem, question);
    const steps = new Coordinator(problem, question, pool, { isCancelled, onProgress }).run();
    // Only this generator holds the token, so they are collected together.
    const token = {};
    unfinished.register(token, steps, token);
    try {
      for (;;) {
        const step = await steps.next();
        if (step.done) return step.value;
        yield present(step.value);
      }
    } finally {
      unfinished.unregister(token);
      await steps.return(undefined as never);
    }
  }
}

async function finish(steps: AsyncGenerator<unknown, SearchResult, void>): Promise<SearchResult> {
  for (;;) {
    const step = await steps.next();
    if (step.done) return step.value;
  }
}
