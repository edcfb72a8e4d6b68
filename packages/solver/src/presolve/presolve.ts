// Finds the structure in a model that was written out in small constraints.

import { boundCost, expandCost, spreadCost } from "./cost.ts";
import { watchCycles } from "./cycles.ts";
import { mergeDisequalities } from "./disequalities.ts";
import { substituteEqualities } from "./equalities.ts";
import { linkParallelElements } from "./parallel-elements.ts";
import { mergeParallelSums } from "./parallel-sums.ts";
import type { Pass, Presolving } from "./pass.ts";
import { findResources } from "./resources.ts";
import { mergeTables } from "./tables.ts";
import { addTotals } from "./totals.ts";

/** In the order that they run, by the names that switch them off. */
export const PASSES: Readonly<Record<string, Pass>> = {
  parallelSums: mergeParallelSums,
  equalities: substituteEqualities,
  totals: addTotals,
  disequalities: mergeDisequalities,
  resources: findResources,
  parallelElements: linkParallelElements,
  costTerms: expandCost,
  costSpread: spreadCost,
  costBound: boundCost,
  cycles: watchCycles,
  tables: mergeTables,
};

/** What a new objective needs, of a problem that has been through the others. */
export const COST_PASSES: readonly string[] = ["costTerms", "costSpread", "costBound", "cycles"];

export function* presolve(presolving: Presolving, names: readonly string[]): Generator<void> {
  for (const name of names) {
    if (!presolving.problem.isContradictory) yield* PASSES[name](presolving) ?? [];
    yield;
  }
}
