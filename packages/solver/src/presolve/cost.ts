// What the sums say about a linear objective.

import { type Base, keyOf, type Term } from "../engine/view.ts";
import type { Problem } from "../lowering/problem.ts";
import { rangeOf, simplifySum, type WeightedSum } from "../lowering/sums.ts";
import { isEquation, Substitution, solveFor } from "./equalities.ts";
import { directionOf, scale, scaleEnds } from "./linear.ts";
import type { Presolving } from "./pass.ts";

/** How many times each variable is mentioned. */
function usesOf(problem: Problem): Int32Array {
  const uses = new Int32Array(problem.universes.length);
  const note = (base: Base | undefined): unknown => base && uses[base.variable]++;
  for (const { scope } of [...problem.tables, ...problem.others])
    for (const variable of scope) uses[variable]++;
  for (const { condition } of [...problem.sums, ...problem.others]) note(condition);
  for (const { atoms } of problem.clauses) atoms.forEach(note);
  for (const { terms } of problem.sums) terms.forEach(note);
  return uses;
}

/**
 * In `minimise total` with `total = Σ`, the search should see the terms of Σ, and those of two totals may cancel. A
 * total stays if another constraint reads it, or if its domain says more than Σ does about how low the cost can be.
 */
export function* expandCost({ problem, cost }: Presolving): Generator<void> {
  const equations = problem.sums.filter(isEquation);
  if (!cost?.sum || equations.length === 0) return;
  const uses = usesOf(problem);
  const substitution = new Substitution(problem);
  const leastOf = (sum: WeightedSum): number => rangeOf(problem, sum)[0];
  const priced = new Map(cost.sum.terms.map((term) => [term.equals === undefined && term.variable, term]));
  for (const { terms, low } of equations) {
    const [total, second] = terms.filter(({ variable }) => priced.has(variable));
    if (!total || second || total.equals !== undefined) continue;
    if (uses[total.variable] > 1 || Math.abs(total.coefficient) > 1) continue;
    const definition = solveFor(total, { terms, constant: -low });
    const sign = Math.sign(priced.get(total.variable)?.coefficient as number);
    const own = leastOf({ terms: [{ ...total, coefficient: sign }], constant: 0 });
    if (own <= leastOf({ terms: scale(definition.terms, sign), constant: sign * definition.constant }))
      substitution.definitions.set(total.variable, definition);
    yield;
  }
  cost.sum = substitution.reduce(cost.sum) ?? cost.sum;
}

/** Spells out each term that is the total of an equation, which is to say the widest of its terms, and so on down. */
export function* spreadCost({ problem, cost }: Presolving): Generator<void> {
  if (!cost?.sum) return;
  const spanOf = (terms: readonly Term[]): number => {
    const [least, most] = rangeOf(problem, { terms, constant: 0 });
    return most - least;
  };
  const substitution = new Substitution(problem);
  for (const { terms, low } of problem.sums.filter(isEquation)) {
    const spans = terms.map((term) => spanOf([term]));
    const widest = spans.reduce((a, b) => Math.max(a, b));
    const total = terms[spans.indexOf(widest)];
    // As each term is narrower than its total, no total comes to be spelt out in terms of itself.
    const isTotal = spans.indexOf(widest) === spans.lastIndexOf(widest) && Math.abs(total.coefficient) === 1;
    if (isTotal && terms.length >= (substitution.definitions.get(keyOf(total))?.terms.length ?? 0))
      substitution.definitions.set(keyOf(total), solveFor(total, { terms, constant: -low }));
    yield;
  }
  cost.spread = substitution.reduce(cost.sum);
}

/** Propagation does not see that `Σ ≥ 7` and a cost of `Σ ≤ 6` disagree. */
export function* boundCost({ problem, cost }: Presolving): Generator<void> {
  const sum = cost?.sum && simplifySum(problem, cost.sum);
  if (!cost || !sum?.terms.length) return;
  const [wanted, multiple] = directionOf(sum.terms);
  for (const { terms, low, high, condition } of problem.sums) {
    if (condition || terms.length < sum.terms.length) continue;
    const open = simplifySum(problem, { terms, constant: 0 });
    if (open.terms.length !== sum.terms.length) continue;
    const [direction, own] = directionOf(open.terms);
    const [least] = scaleEnds(low - open.constant, high - open.constant, Math.sign(multiple * own));
    if (direction === wanted)
      cost.least = Math.max(cost.least, sum.constant + Math.ceil(least / Math.abs(own)) * Math.abs(multiple));
    yield;
  }
}
