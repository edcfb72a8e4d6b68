import { Random } from "@arcwise/model";
import type { Compiled } from "../compile/compile.ts";
import type { Engine } from "../engine/engine.ts";
import { contains, maximum, minimum } from "../engine/values.ts";
import { isPlainSearch, type SolverOptions } from "../options.ts";
import type { Rankings } from "./advice.ts";
import type { Learner } from "./learn/learner.ts";
import { DynamicDegree, InputOrder, SmallestDomain, type VariableOrder } from "./order.ts";
import { HeaviestByTournament } from "./tournament.ts";
import type { ValueCosts } from "./values.ts";
import { ValueOrder } from "./values.ts";
import { ConflictOrder, MAX_SCANNED, type Weights } from "./weights.ts";

/** The plain searches branch on the model's own variables, which fix all the others. */
export function variableOrderOf(
  { engine, declared }: Compiled,
  { search = "auto" }: SolverOptions,
  weights: Weights,
): VariableOrder {
  switch (search) {
    case "auto":
    case "learn":
      return new ConflictOrder(engine, weights);
    case "input":
      return new InputOrder(engine, declared);
    case "dom":
      return declared > MAX_SCANNED
        ? new HeaviestByTournament(engine, new Float64Array(declared).fill(1))
        : new SmallestDomain(engine, declared);
    default:
      return new DynamicDegree(engine, declared, search === "dom-wdeg");
  }
}

/** What the first choices of a search are made from. */
interface ValueHints {
  readonly compiled: Compiled;
  readonly options: SolverOptions;
  readonly seed: number;
  readonly rankings: Rankings;
  readonly valueCosts: ValueCosts | undefined;
}

export function valueOrderOf({
  compiled: { engine, objective },
  options,
  seed,
  rankings,
}: ValueHints): ValueOrder {
  const values = new ValueOrder();
  if (rankings.size > 0) values.rankings = rankings;
  if (options.valueOrder === "random") values.random = new Random(seed);
  if (isPlainSearch(options)) return values;
  values.variety = new Random(seed);
  if (objective) {
    values.directions = new Int8Array(engine.variables.length);
    for (const [variable, direction] of objective.directions) values.directions[variable] = direction;
  }
  return values;
}

/** For each variable the value that seems to cost least, or else its least value. */
export function cheapestPhases({ mem, variables }: Engine, { compiled, valueCosts }: ValueHints): Int32Array {
  const phases = variables.map((x) => minimum(mem, x));
  for (const [variable, direction] of compiled.objective?.directions ?? [])
    if (direction > 0) phases[variable] = maximum(mem, variables[variable]);
  for (const [variable, rises] of valueCosts ?? [])
    phases[variable] = compiled.problem.universes[variable].values[rises.indexOf(Math.min(...rises))];
  return phases;
}

/** Replaces the phase of each ranked variable by the best ranked value that it has. */
export function rankedPhases({ mem, variables }: Engine, rankings: Rankings, phases: Int32Array): Int32Array {
  for (const [variable, codes] of rankings)
    phases[variable] = codes.find((code) => contains(mem, variables[variable], code)) ?? phases[variable];
  return phases;
}

/** Until conflicts say otherwise, the learning search takes the model's own variables in their order. */
export function startBranching(learner: Learner, hints: ValueHints): void {
  const { engine } = learner;
  const { mem, variables } = engine;
  const { seed, options, rankings } = hints;
  const random = new Random(seed);
  const blur = (): number => (seed === 0 ? 0 : (random.next() * variables.length) / 8);
  const anyValue = (x: number): number =>
    minimum(mem, x) + random.below(maximum(mem, x) - minimum(mem, x) + 1);
  learner.setActivities(Float64Array.from(variables, (_, variable) => 1e-3 / (1 + variable + blur())));
  const phases = options.valueOrder === "random" ? variables.map(anyValue) : cheapestPhases(engine, hints);
  learner.setPhases(rankedPhases(engine, rankings, phases));
}
