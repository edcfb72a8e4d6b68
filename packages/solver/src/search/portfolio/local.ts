import { Learning } from "@arcwise/kernels/learn/state.ts";
import { complementRanges, intersectRanges, LimitError, type Ranges, rangesOf } from "@arcwise/model";
import { size } from "../../engine/domain.ts";
import type { Engine } from "../../engine/engine.ts";
import { contains, isEnumerated, maximum, minimum } from "../../engine/values.ts";
import { cheapestPhases, rankedPhases } from "../heuristics.ts";
import { setPhases } from "../learn/activities.ts";
import { Restarts } from "../learn/restarts.ts";
import { Blueprint } from "../local/blueprint.ts";
import { LocalSearch } from "../local/run.ts";
import { pausing } from "../root.ts";
import { Stop } from "../search.ts";
import { Hope, type Makeup } from "./outlook.ts";
import type { SharedLearner } from "./shared-learner.ts";
import type { Context, Strategy } from "./strategy.ts";

const MILLISECOND = 2 ** 20;
/** For each `Makeup`. */
const PROMISES = [1 / 64, 1 / 4, 1];
const CREDIT = 128 * MILLISECOND;
const MAX_WORDS = 2 ** 26;
const REPAIR_FAILURES = 64;

/** Local search on weighted violations. The learner checks and completes whatever it finds. */
export class LocalStrategy implements Strategy {
  readonly name = "local";
  readonly #context: Context;
  readonly #shared: SharedLearner;
  readonly #hope = new Hope(CREDIT);
  #search: LocalSearch | undefined;
  #promise: number;
  /** The limit on the cost that the search was last loaded with. */
  #most = Number.NaN;
  /** The last incumbent that it found itself. */
  #own: Int32Array | undefined;

  constructor(context: Context, shared: SharedLearner, makeup: Makeup) {
    this.#promise = PROMISES[makeup];
    this.#context = context;
    this.#shared = shared;
  }

  get promise(): number {
    return this.#promise * this.#hope.value;
  }

  get #work(): number {
    return this.#shared.work + (this.#search?.work ?? 0);
  }

  *turn(work: number): Generator<Stop, number> {
    const { incumbent, root } = this.#context;
    const start = this.#work;
    const learner = yield* this.#shared.enter();
    if (learner) this.#search ??= yield* this.#build(learner.engine);
    const search = this.#search;
    if (!learner || !search) {
      this.#promise = 0;
      return this.#work - start;
    }
    if (this.#most !== incumbent.most) {
      this.#most = incumbent.most;
      const from = incumbent.codes && incumbent.codes === this.#own ? search.values : incumbent.codes;
      const { engine } = learner;
      const ranked =
        root.rankings.size > 0
          ? rankedPhases(engine, root.rankings, cheapestPhases(engine, root))
          : undefined;
      search.load(this.#domainsOf(engine), from ?? ranked, incumbent.most);
    }
    let found: Float64Array | undefined;
    do {
      found = search.advance(MILLISECOND) ?? found;
      yield Stop.Paused;
    } while (this.#work < start + work && (!found || incumbent.codes));
    const { improvements } = incumbent;
    if (found) yield* this.#handOver(found);
    const hasGained = incumbent.improvements > improvements;
    if (!hasGained && (found || search.hasStalled)) search.restart(incumbent.codes, incumbent.most);
    this.#hope.record(this.#work - start, hasGained);
    return this.#work - start;
  }

  #domainsOf({ mem, variables }: Engine): Ranges[] {
    const { root, within } = this.#context;
    const { problem } = root.compiled;
    const domains = problem.universes.map((universe, variable) => {
      const x = variables[variable];
      const bounds = [minimum(mem, x), maximum(mem, x)];
      const hasLostAny =
        isEnumerated(mem, x) && size(mem, x) < Math.min(universe.size, bounds[1] - bounds[0] + 1);
      return hasLostAny
        ? rangesOf(universe.values.filter((value) => contains(mem, x, value)))
        : intersectRanges(problem.rangesOf(variable), bounds);
    });
    for (const { variable, min, max, excludes } of within) {
      const left = intersectRanges(domains[variable], excludes ? complementRanges([min, min]) : [min, max]);
      // If nothing is left, the learner will refute whatever is found.
      if (left.length > 0) domains[variable] = left;
    }
    return domains;
  }

  *#build(engine: Engine): Generator<Stop, LocalSearch | undefined> {
    const { root, incumbent, random } = this.#context;
    const { problem, objective, engine: tree } = root.compiled;
    const cost = incumbent.isOptimising ? objective?.sum : undefined;
    const free = tree.limit - (tree.bytes + tree.neighbourBytes) / 4;
    const blueprint = new Blueprint(problem, this.#domainsOf(engine), Math.min(MAX_WORDS, free / 2));
    try {
      return yield* pausing(LocalSearch.of(blueprint, cost, random));
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }

  /** Has the learner search towards these values, which takes no conflict if they are a solution. */
  *#handOver(phases: ArrayLike<number>): Generator<Stop, void> {
    const { incumbent, tally } = this.#context;
    const shared = this.#shared;
    const learner = yield* shared.enter();
    if (!learner) return;
    const { engine } = learner;
    const { most } = incumbent;
    const limit = tally.failures + REPAIR_FAILURES;
    setPhases(engine, phases);
    engine.mem[Learning.KeepsPhases] = 1;
    engine.mem[Learning.UsesPivots] = 0;
    learner.restarts = new Restarts();
    let stop = learner.advance(limit);
    for (; stop === Stop.Paused && tally.failures < limit; stop = learner.advance(limit))
      yield* shared.pause();
    if (stop === Stop.Exhausted) incumbent.prove(most + 1);
    if (stop !== Stop.Solution) return;
    incumbent.offer(engine, learner.cost);
    this.#own = incumbent.codes;
    yield stop;
  }
}
