// Local search on weighted violations. The learner checks and completes whatever it finds, and is charged for its work.

import { complementRanges, intersectRanges, LimitError, type Ranges, rangesOf } from "@arcwise/model";
import { size } from "../../engine/domain.ts";
import { contains, isEnumerated, maximum, minimum } from "../../engine/values.ts";
import { firstPhases } from "../heuristics.ts";
import { Blueprint } from "../local/blueprint.ts";
import { LocalSearch } from "../local/run.ts";
import { PARAMETERS } from "../parameters.ts";
import { pausing, type Root } from "../root.ts";
import { PAUSE_FUEL, Stop } from "../search.ts";
import type { SharedLearner } from "./shared-learner.ts";

export function domainsOf({ learner, context: { root, within } }: SharedLearner): Ranges[] {
  const { mem, variables } = learner.engine;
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

/** The most that a local search may take. */
export function freeWordsOf({ compiled: { engine } }: Root): number {
  const free = engine.limit - (engine.bytes + engine.neighbourBytes) / Int32Array.BYTES_PER_ELEMENT;
  return Math.min(PARAMETERS.localWords, free / 2);
}

/** A local search that does not fit is done without. */
export function* ifItFits<T>(building: Generator<void, T>): Generator<Stop, T | undefined> {
  try {
    return yield* pausing(building);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function* build(shared: SharedLearner): Generator<Stop, LocalSearch | undefined> {
  const { root, incumbent, random } = shared.context;
  const { problem, objective } = root.compiled;
  if (!(yield* shared.enter())) return undefined;
  const blueprint = new Blueprint(problem, domainsOf(shared), freeWordsOf(root));
  return yield* ifItFits(
    LocalSearch.of(blueprint, incumbent.isOptimising ? objective?.sum : undefined, random),
  );
}

export function* searchLocally(shared: SharedLearner): Generator<Stop, void> {
  const { incumbent, root } = shared.context;
  const { engine } = shared.learner;
  const search = yield* build(shared);
  if (!search) return;
  // The limit on the cost that the search was last loaded with, the last incumbent that it found itself, and the best
  // values that the learner has yet to see.
  let most = Number.NaN;
  let own: Int32Array | undefined;
  let phases: Float64Array | undefined;
  for (; ; yield Stop.Paused) {
    if (most !== incumbent.most && !(yield* shared.enter())) return;
    const before = search.work;
    if (most !== incumbent.most) {
      most = incumbent.most;
      const from = own && own === incumbent.codes ? search.values : incumbent.codes;
      search.load(
        domainsOf(shared),
        from ?? (root.rankings.size > 0 ? firstPhases(engine, root) : undefined),
        most,
      );
    }
    const found = search.advance(PAUSE_FUEL);
    engine.spend(search.work - before);
    engine.refuel();
    phases = found ?? phases;
    // Handing over and loading again take a pass over the problem, so a run of gains is handed over at its end.
    if (phases ? found && incumbent.codes : !search.hasStalled) continue;
    // The learner's search towards these values takes no conflict if they are a solution.
    const stop =
      phases && (yield* shared.improve({ phases, keepsPhases: true, budget: PARAMETERS.shortSearch }));
    if (stop === Stop.Solution) own = incumbent.codes;
    else search.restart(incumbent.codes, most);
    phases = undefined;
  }
}
