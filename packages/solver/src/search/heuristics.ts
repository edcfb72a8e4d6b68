import { Random } from "@arcwise/model";
import type { Compiled } from "../compile/compile.ts";
import type { Engine } from "../engine/engine.ts";
import { contains, maximum, minimum } from "../engine/values.ts";
import { isPlainSearch, type SolverOptions } from "../options.ts";
import type { Rankings } from "./advice.ts";
import { dynamicDegree, inputOrder, smallestDomain, type VariableOrder } from "./order.ts";
import { PARAMETERS } from "./parameters.ts";
import { HeaviestByTournament } from "./tournament.ts";
import type { ValueCosts } from "./values.ts";
import { ValueOrder } from "./values.ts";
import { ConflictOrder, type Weights } from "./weights.ts";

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
      return inputOrder(engine, declared);
    case "dom":
      return declared > PARAMETERS.mostScanned
        ? new HeaviestByTournament(engine, new Float64Array(declared).fill(1))
        : smallestDomain(engine, declared);
    default:
      return dynamicDegree(engine, declared, search === "dom-wdeg");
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

export function valueOrderOf({ compiled, options, seed, rankings }: ValueHints): ValueOrder {
  const values = new ValueOrder();
  if (rankings.size > 0) values.rankings = rankings;
  if (options.valueOrder === "random") values.random = new Random(seed);
  if (isPlainSearch(options)) return values;
  values.variety = new Random(seed);
  values.directions = new Int8Array(compiled.engine.variables.length);
  for (const [variable, direction] of compiled.objective?.directions ?? [])
    values.directions[variable] = direction;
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

/** Where a search with phases begins: at the best ranked value that a variable has, or else a cheap or random one. */
export function firstPhases(engine: Engine, hints: ValueHints): Int32Array {
  const { mem, variables } = engine;
  const random = new Random(hints.seed);
  const anyValue = (x: number): number =>
    minimum(mem, x) + random.below(maximum(mem, x) - minimum(mem, x) + 1);
  const phases =
    hints.options.valueOrder === "random" ? variables.map(anyValue) : cheapestPhases(engine, hints);
  for (const [variable, codes] of hints.rankings)
    phases[variable] = codes.find((code) => contains(mem, variables[variable], code)) ?? phases[variable];
  return phases;
}
