import {
  type Draft,
  InputError,
  LimitError,
  Model,
  type ModelData,
  refuseClipped,
  refuseUnknownOptions,
  Solution,
  UnsupportedError,
  unclipped,
  violatedIn,
} from "@arcwise/model";
import {
  type ExplainOptions,
  type ExplainResult,
  explainInSlices,
  explainSteps,
} from "../explain/explanation.ts";
import { type ConstraintGroup, describeGroup } from "../layout/groups.ts";
import type {
  AsyncOptions,
  CountResult,
  EnumerateOptions,
  Progress,
  SolveOptions,
  SolveOutcome,
  SolverOptions,
  SteeringOptions,
} from "../options.ts";
import type { Advice } from "../search/advice.ts";
import type { Restriction } from "../search/restriction.ts";
import { type Projection, Stop } from "../search/search.ts";
import { Slices } from "../slices.ts";
import { finish } from "../steps.ts";
import { confirm } from "./confirm.ts";
import { readAdvice, readGiven, readProjection } from "./given.ts";
import { Loading, withoutObjective } from "./loading.ts";
import { type Answer, type Goal, type Query, unanswered } from "./query.ts";
import type { ModelStatistics } from "./statistics.ts";
import { refuseUnknownSolverOptions, validateCall, validateOptions } from "./validate.ts";
import { Variants } from "./variants.ts";

const PROGRESS_INTERVAL_MS = 100;
/** A model that compiles in this time is ready for its first call, however short the limit. */
const UNNOTICED_MS = 50;

type CallOptions = SolveOptions & EnumerateOptions & AsyncOptions;

/** Yields each solution, and what is known whenever there is a moment to pause. */
type Steps = Generator<Solution | Answer, Answer>;

interface Loaded {
  readonly data: ModelData;
  readonly loading: Loading;
  readonly statistics: ModelStatistics;
}

/** A call, which has no query until its model is compiled. */
interface Call {
  readonly goal: Goal;
  readonly within: readonly Restriction[];
  readonly advice: Advice | undefined;
  readonly projection: Projection | undefined;
  readonly loading: Loading;
  query?: Query;
}

/**
 * Compiles for the first call, and leaves to it what the time limit cuts off. Unless that call is known to be `solve`,
 * an objective that is refused waits until one is.
 */
function* loadFirst(data: ModelData, options: SolverOptions, goal?: Goal): Generator<void, Loaded> {
  const wantsOne = (goal ?? "solve") === "solve";
  const loading = new Loading(wantsOne ? data : withoutObjective(data), options);
  const start = performance.now();
  try {
    for (const steps = loading.steps(wantsOne); ; yield) {
      const step = steps.next();
      if (step.done) return { data, loading, statistics: step.value.describe() };
      const loadMs = performance.now() - start;
      if (loadMs > Math.max(options.timeoutMs ?? Infinity, UNNOTICED_MS))
        return {
          data,
          loading,
          statistics: { loadMs, kernels: {}, backend: options.backend ?? "wasm", memoryBytes: 0 },
        };
    }
  } catch (error) {
    const isRefusal = error instanceof UnsupportedError || error instanceof LimitError;
    if (goal || !data.objective || !isRefusal) throw error;
    return yield* loadFirst(data, options, "count");
  }
}

/** Answers questions about a model as it stood when the solver was made. */
export class Solver {
  readonly #model: Model;
  readonly #draft: Draft;
  readonly #variants: Variants;
  readonly #options: SolverOptions;
  readonly #statistics: ModelStatistics;
  /** The compiled models that no call is using. A call that overlaps another compiles its own. */
  readonly #idle = new Map<ModelData, Loading>();
  /** The last call, if it was cut short. */
  #unfinished: Call | undefined;

  constructor(model: Model, options?: SolverOptions);
  /** @internal */
  constructor(model: Model, options: SolverOptions, loaded: Loaded);
  constructor(model: Model, options: SolverOptions = {}, loaded?: Loaded) {
    if (!loaded) refuseUnknownSolverOptions("Solver", options);
    this.#model = model;
    this.#draft = Model.draftOf(model);
    this.#options = { ...options };
    const { data, loading, statistics } = loaded ?? finish(loadFirst(this.#draft.snapshot(), this.#options));
    this.#variants = new Variants(model, data, withoutObjective(loading.data));
    this.#statistics = statistics;
    this.#idle.set(loading.data, loading);
  }

  /** Like the constructor, but in slices, for a model that is slow to compile. Rejects with the signal's reason. */
  static load(model: Model, options?: SolverOptions & Pick<AsyncOptions, "signal">): Promise<Solver>;
  /** @internal `goal` is that of the first call. */
  static load(
    model: Model,
    options: SolverOptions & Pick<AsyncOptions, "signal">,
    goal: Goal,
  ): Promise<Solver>;
  static async load(
    model: Model,
    options: SolverOptions & Pick<AsyncOptions, "signal"> = {},
    goal?: Goal,
  ): Promise<Solver> {
    refuseUnknownSolverOptions("Solver.load", options, "signal");
    const steps = loadFirst(Model.draftOf(model).snapshot(), { ...options }, goal);
    const slices = new Slices();
    for (;;) {
      if (options.signal?.aborted) throw options.signal.reason;
      const step = steps.next();
      if (step.done) return new Solver(model, options, step.value);
      if (slices.isOver) await slices.next();
    }
  }

  /** Finds a solution, or under an objective the best one. */
  solve(options: SolveOptions = {}): SolveOutcome {
    return this.#solveResult(finish(this.#steps("solve", options)), options);
  }

  /** Counts the solutions over all declared variables, or over those of `project`. An objective plays no part. */
  count(options: EnumerateOptions = {}): CountResult {
    return this.#countResult(finish(this.#steps("count", options)), options);
  }

  /** Finds each solution as it is asked for. An objective plays no part. */
  *solutions(options: EnumerateOptions & SteeringOptions = {}): Generator<Solution, CountResult, void> {
    const steps = this.#steps("enumerate", options);
    try {
      for (;;) {
        const step = steps.next();
        if (step.done) return this.#countResult(step.value, options);
        if (step.value instanceof Solution) yield step.value;
      }
    } finally {
      steps.return(undefined as never);
    }
  }

  /** `solve` in slices, so that the event loop stays live. */
  async solveAsync(options: SolveOptions & AsyncOptions = {}): Promise<SolveOutcome> {
    return this.#solveResult(await finishAsync(inSlices(this.#steps("solve", options), options)), options);
  }

  /** `count` in slices. */
  async countAsync(options: EnumerateOptions & AsyncOptions = {}): Promise<CountResult> {
    return this.#countResult(await finishAsync(inSlices(this.#steps("count", options), options)), options);
  }

  /** `solutions` in slices. */
  async *solutionsAsync(
    options: EnumerateOptions & SteeringOptions & AsyncOptions = {},
  ): AsyncGenerator<Solution, CountResult, void> {
    return this.#countResult(yield* inSlices(this.#steps("enumerate", options), options), options);
  }

  /** If there is no solution, finds a minimal set of named constraints and given values that cannot all hold. */
  explain(options: ExplainOptions = {}): ExplainResult {
    return finish(explainSteps(...this.#explainArguments(options)));
  }

  /** The same in slices, so that the event loop stays live. */
  async explainAsync(options: ExplainOptions & Pick<AsyncOptions, "signal"> = {}): Promise<ExplainResult> {
    return explainInSlices(...this.#explainArguments(options));
  }

  /** The constraints in groups, with the kernel that runs each and why. */
  inspect(): ConstraintGroup[] {
    const loading = this.#take(this.#variants.own);
    const { groups } = finish(loading.steps(true)).compiled;
    this.#idle.set(loading.data, loading);
    return groups.map((group) => describeGroup(group, loading.data.constraints));
  }

  #explainArguments(options: ExplainOptions & Pick<AsyncOptions, "signal">): Parameters<typeof explainSteps> {
    refuseUnknownOptions("explain", options, ["timeoutMs", "maxFailures", "given", "unnamed", "signal"]);
    validateOptions(options);
    refuseClipped(this.#draft);
    const { own } = this.#variants;
    const {
      timeoutMs = this.#options.timeoutMs,
      maxFailures = this.#options.maxFailures,
      unnamed,
      signal,
    } = options;
    const within = readGiven(options, this.#model, own.variables.length);
    return [this.#model, own, within, { ...this.#options, timeoutMs, maxFailures, unnamed, signal }];
  }

  *#steps(goal: Goal, options: CallOptions): Steps {
    validateCall(goal, options);
    const {
      timeoutMs = this.#options.timeoutMs,
      maxFailures = this.#options.maxFailures,
      limit = Infinity,
    } = options;
    const deadline = performance.now() + (timeoutMs ?? Infinity);
    const call = this.#begin(goal, options);
    let isSound = true;
    try {
      const wantsOne = goal === "solve" && call.within.length === 0 && !call.advice;
      for (const steps = call.loading.steps(wantsOne); !call.query; ) {
        isSound = false;
        const step = steps.next();
        isSound = true;
        if (step.done) {
          // A call that is steered must not depend on those before it.
          step.value.forget(call.within.length > 0 && !call.advice);
          call.query = step.value.start(goal, call.within, call.advice, call.projection);
        } else if (options.signal?.aborted || performance.now() >= deadline)
          return unanswered(goal, this.#statistics);
        else yield unanswered(goal, this.#statistics);
      }
      const { query } = call;
      query.tally.failureLimit = query.tally.failures + (maxFailures ?? Infinity);
      query.countLimit = limit;
      for (let isFirst = true; !query.isDone && !options.signal?.aborted; isFirst = false) {
        if (goal !== "solve" && limit < Infinity && query.count >= limit) break;
        if (!isFirst && (query.tally.failures >= query.tally.failureLimit || performance.now() >= deadline))
          break;
        isSound = false;
        const stop = query.advance();
        isSound = true;
        const solution = stop === Stop.Solution ? this.#solutionOf(query) : undefined;
        if (solution && goal === "solve") options.onSolution?.(solution, query.objective);
        yield solution && goal === "enumerate" ? solution : query;
      }
      if (goal === "solve" && query.solution) for (const _ of confirm(call.loading.data, query)) yield query;
      return query;
    } finally {
      // After a user's function has thrown in mid-propagation, the memory is in no state to be used again.
      if (isSound) this.#idle.set(call.loading.data, call.loading);
      this.#unfinished = isSound && !call.query?.isDone ? call : undefined;
    }
  }

  #begin(goal: Goal, options: CallOptions): Call {
    const declared = this.#variants.own.variables.length;
    const within = readGiven(options, this.#model, declared);
    const advice = goal === "count" ? undefined : readAdvice(options, this.#model, declared);
    const projection = goal === "solve" ? undefined : readProjection(options, this.#model, declared);
    const unfinished = options.resume && this.#unfinished?.goal === goal ? this.#unfinished : undefined;
    if (options.resume && !unfinished)
      throw new InputError(
        "there is nothing to resume: the last call was of another kind, or was not cut short",
      );
    const loading = this.#take(unfinished?.loading.data ?? this.#variants.for(goal, options));
    this.#unfinished = undefined;
    return unfinished ?? { goal, within, advice, projection, loading };
  }

  #take(data: ModelData): Loading {
    const { own, constraintsAlone } = this.#variants;
    const isExtension = data !== own && data !== constraintsAlone && !this.#idle.has(data);
    const base = isExtension ? this.#take(constraintsAlone) : undefined;
    if (base) this.#idle.set(constraintsAlone, base);
    const loading = this.#idle.get(data) ?? new Loading(data, this.#options, base);
    for (const other of this.#idle.keys())
      if (other === data || !this.#variants.has(other)) this.#idle.delete(other);
    return loading;
  }

  #solutionOf({ solution }: Answer): Solution | undefined {
    return solution && new Solution(this.#draft, solution);
  }

  #countResult(answer: Answer, options: EnumerateOptions): CountResult {
    return unclipped(this.#draft, countResult(answer, options), options);
  }

  #solveResult(query: Answer, options: SolveOptions): SolveOutcome {
    const { status, isDone, objective, bound, stats } = query;
    const result = {
      status,
      complete: isDone,
      solution: this.#solutionOf(query),
      ...(objective !== undefined && { objective }),
      ...(bound !== undefined && { bound }),
      ...violatedIn(this.#variants.own, query.solution),
      stats,
    } as SolveOutcome;
    return unclipped(this.#draft, result, options);
  }
}

function countResult(
  { status, isDone, count, stats }: Answer,
  { limit = Infinity }: EnumerateOptions,
): CountResult {
  if (count >= limit) return { status, complete: false, count: BigInt(Math.ceil(limit)), stats };
  return { status, complete: isDone, count, stats };
}

function progressOf(query: Answer): Progress {
  return query.goal === "solve"
    ? { stats: query.stats, objective: query.objective, bound: query.bound }
    : { stats: query.stats, count: query.count };
}

async function* inSlices(steps: Steps, { onProgress }: AsyncOptions): AsyncGenerator<Solution, Answer, void> {
  const slices = new Slices();
  let reportedAt = performance.now();
  try {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (step.value instanceof Solution) yield step.value;
      else if (onProgress && performance.now() - reportedAt >= PROGRESS_INTERVAL_MS) {
        reportedAt = performance.now();
        onProgress(progressOf(step.value));
      }
      if (slices.isOver) await slices.next();
    }
  } finally {
    steps.return(undefined as never);
  }
}

async function finishAsync<T>(steps: AsyncGenerator<unknown, T, void>): Promise<T> {
  for (;;) {
    const step = await steps.next();
    if (step.done) return step.value;
  }
}
