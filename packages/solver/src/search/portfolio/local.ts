import { complementRanges, intersectRanges, LimitError, type Ranges, rangesOf } from "@arcwise/model";
import { size } from "../../engine/domain.ts";
import type { Engine } from "../../engine/engine.ts";
import { contains, isEnumerated, maximum, minimum } from "../../engine/values.ts";
import { cheapestPhases, rankedPhases } from "../heuristics.ts";
import type { Learner } from "../learn/learner.ts";
import { Blueprint } from "../local/blueprint.ts";
import { LocalSearch } from "../local/run.ts";
import { PARAMETERS } from "../parameters.ts";
import { pausing } from "../root.ts";
import { PAUSE_FUEL, Stop } from "../search.ts";
import { WithLearner } from "./with-learner.ts";

const MAX_WORDS = 2 ** 26;

/** Local search on weighted violations. The learner checks and completes whatever it finds. */
export class LocalStrategy extends WithLearner {
  readonly name = "local";
  readonly isComplete = false;
  #search: LocalSearch | undefined;

  override get work(): number {
    return this.shared.work + (this.#search?.work ?? 0);
  }

  protected *runWith({ engine }: Learner): Generator<Stop, void> {
    const { incumbent, root } = this.context;
    const search = (yield* this.shared.enter()) && (yield* this.#build(engine));
    if (!search) return;
    this.#search = search;
    // The limit on the cost that the search was last loaded with, and the last incumbent that it found itself.
    let most = Number.NaN;
    let own: Int32Array | undefined;
    for (;;) {
      if (most !== incumbent.most) {
        if (!(yield* this.shared.enter())) return;
        most = incumbent.most;
        const from = own && own === incumbent.codes ? search.values : incumbent.codes;
        const ranked =
          root.rankings.size > 0
            ? rankedPhases(engine, root.rankings, cheapestPhases(engine, root))
            : undefined;
        search.load(this.#domainsOf(engine), from ?? ranked, most);
      }
      // Handing over a solution and loading again take a pass over the problem, so a run of gains is handed over whole.
      let phases: Float64Array | undefined;
      for (let found: Float64Array | undefined; !phases || found; yield Stop.Paused) {
        found = search.advance(PAUSE_FUEL);
        if (found) phases = found;
        else if (search.hasStalled || most !== incumbent.most) break;
        if (found && !incumbent.codes) break;
      }
      // The learner's search towards these values takes no conflict if they are a solution.
      const stop =
        phases && (yield* this.shared.improve({ phases, keepsPhases: true, budget: PARAMETERS.shortSearch }));
      if (stop === Stop.Solution) own = incumbent.codes;
      else if (most === incumbent.most) search.restart(incumbent.codes, most);
      yield Stop.Paused;
    }
  }

  #domainsOf({ mem, variables }: Engine): Ranges[] {
    const { root, within } = this.context;
    const { problem } = root.compiled;
    const domains = problem.universes.map((universe, variable) => {
      const x = variables[variable];
      const bounds = [minimum(mem, x), maximum(mem, x)];
      const hasLostAny =
        isEnumerated(mem, x) && size(mem, x) < Math.min(universe.size, bounds[1] - bounds[0] + 1);
      return hasLostAny
        ? rangesOf(universe.values.filter((value) => contains(mem, x, value)))
        : intersectRanges(problem.ranges[variable], bounds);
    });
    for (const { variable, min, max, excludes } of within) {
      const left = intersectRanges(domains[variable], excludes ? complementRanges([min, min]) : [min, max]);
      // If nothing is left, the learner will refute whatever is found.
      if (left.length > 0) domains[variable] = left;
    }
    return domains;
  }

  *#build(engine: Engine): Generator<Stop, LocalSearch | undefined> {
    const { root, incumbent, random } = this.context;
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
}
