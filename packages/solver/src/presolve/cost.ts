// What the sums say about a linear objective.

import type { Problem } from "../problem/problem.ts";
import { Flag } from "../problem/rows.ts";
import { rangeOf, scale, simplifySum, type WeightedSum } from "../problem/sums.ts";
import { Side } from "../problem/variables.ts";
import { equationsOf, Substitution, solveFor } from "./equalities.ts";
import { rangeByParallel } from "./parallel-sums.ts";
import type { Presolving } from "./pass.ts";
import { usesOf } from "./uses.ts";

/**
 * In `minimise total` with `total = Σ`, the search should see the terms of Σ, and those of two totals may cancel. A
 * total stays if another constraint reads it, or if its domain says more than Σ does about how low the cost can be.
 */
export function* expandCost({ problem, cost }: Presolving): Generator<void> {
  const { sums } = problem;
  const equations = equationsOf(problem);
  if (!cost?.sum || equations.length === 0) return;
  const counts = usesOf(problem);
  const substitution = new Substitution(problem);
  const leastOf = (sum: WeightedSum): number => rangeOf(problem, sum)[0];
  const priced = new Map(cost.sum.terms.map((term) => [term.equals === undefined && term.variable, term]));
  for (const id of equations) {
    const sides = sums.sides.subarray(sums.starts[id], sums.endOf(id));
    if (!sides.some((side) => counts[problem.variableAt(side)] === 1)) continue;
    const { terms, low } = problem.sumAt(id);
    const [total, second] = terms.filter(({ variable }) => priced.has(variable));
    if (!total || second || total.equals !== undefined) continue;
    if (counts[total.variable] > 1 || Math.abs(total.coefficient) > 1) continue;
    const definition = solveFor(total, { terms, constant: -low });
    const sign = Math.sign(priced.get(total.variable)?.coefficient as number);
    const own = leastOf({ terms: [{ ...total, coefficient: sign }], constant: 0 });
    if (own <= leastOf({ terms: scale(definition.terms, sign), constant: sign * definition.constant }))
      substitution.define(total, definition);
    yield;
  }
  cost.sum = substitution.reduce(cost.sum) ?? cost.sum;
}

/** The entry of a sum's widest term, if there is just one and its coefficient is 1; or -1. */
export function totalIn(problem: Problem, id: number): number {
  const { starts, sides, amounts } = problem.sums;
  let widest = 0;
  let total = -1;
  for (let at = starts[id]; at < starts[id + 1]; at++) {
    const span =
      sides[at] & Side.OfValue
        ? amounts[at]
        : amounts[at] * (problem.mostAt(sides[at]) - problem.leastAt(sides[at]));
    if (span >= widest) total = span > widest && amounts[at] === 1 ? at : -1;
    widest = Math.max(widest, span);
  }
  return total;
}

/** Spells out each term that is the total of an equation, and so on down. Each term is narrower than its total, so that ends. */
export function* spreadCost({ problem, cost }: Presolving): Generator<void> {
  if (!cost?.sum) return;
  const { starts, sides } = problem.sums;
  const longest = new Map<number, number>();
  const lengthOf = (id: number | undefined): number => (id === undefined ? 0 : starts[id + 1] - starts[id]);
  for (const id of equationsOf(problem)) {
    const at = totalIn(problem, id);
    const side = sides[at] & ~Side.Negated;
    if (at >= 0 && lengthOf(id) >= lengthOf(longest.get(side))) longest.set(side, id);
  }
  const substitution = new Substitution(problem);
  const waiting = longest.size > 0 ? [...cost.sum.terms] : [];
  for (const base of waiting) {
    const id = longest.get(problem.sideOf(base.variable, base.equals, 1));
    if (id === undefined || substitution.definitionOf(base)) continue;
    const { terms, low } = problem.sumAt(id);
    substitution.define(base, solveFor(terms[totalIn(problem, id) - starts[id]], { terms, constant: -low }));
    for (const term of terms) waiting.push(term);
    yield;
  }
  cost.spread = substitution.reduce(cost.sum);
}

/** Propagation does not see that `Σ ≥ 7` and a cost of `Σ ≤ 6` disagree. */
export function* boundCost({ problem, cost }: Presolving): Generator<void> {
  const sum = cost?.sum && simplifySum(problem, cost.sum);
  if (!cost || !sum?.terms.length) return;
  const { sums } = problem;
  const side = problem.sideOf(sum.terms[0].variable, sum.terms[0].equals, 1);
  for (const id of sums.without(Flag.Conditional)) {
    if (sums.endOf(id) - sums.starts[id] < sum.terms.length) continue;
    let at = sums.starts[id];
    while (at < sums.endOf(id) && (sums.sides[at] & ~Side.Negated) !== side) at++;
    if (at === sums.endOf(id)) continue;
    const { terms, low, high } = problem.sumAt(id);
    const open = simplifySum(problem, { terms, constant: 0 });
    cost.least = Math.max(cost.least, rangeByParallel(problem, sum, open, low, high)?.[0] ?? -Infinity);
    yield;
  }
}
