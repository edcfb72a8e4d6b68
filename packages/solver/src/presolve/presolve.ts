// Finds the structure in a model that was written out in small constraints.

import { boundCost, expandCost, spreadCost } from "./cost.ts";
import { watchCycles } from "./cycles.ts";
import { mergeDisequalities } from "./disequalities.ts";
import { substituteEqualities } from "./equalities.ts";
import { linkParallelElements } from "./parallel-elements.ts";
import { mergeParallelSums } from "./parallel-sums.ts";
import type { Pass, Presolving } from "./pass.ts";
import { findResources } from "./resources.ts";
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
};

/** These take some microseconds for each term of a sum, which on this many is better spent searching. */
const LINEAR_PASSES = [mergeParallelSums, substituteEqualities, addTotals];
const MAX_TERMS = 2 ** 18;

export function* presolve(presolving: Presolving, without: readonly string[] = []): Generator<void> {
  const isHuge = presolving.problem.sums.reduce((total, { terms }) => total + terms.length, 0) > MAX_TERMS;
  for (const [name, pass] of Object.entries(PASSES)) {
    if (isHuge && LINEAR_PASSES.includes(pass)) continue;
    if (!without.includes(name) && !presolving.problem.isContradictory) yield* pass(presolving);
  }
}
