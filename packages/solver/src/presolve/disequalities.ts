// Cliques of `≠` become allDifferent, which sees that n variables need n values.

import { intersectRanges, mergeRanges, pairsOf, rangesSize, rangesValues } from "@arcwise/model";
import { addAllDifferent } from "../constraints/all-different.ts";
import { viewOf } from "../engine/view.ts";
import { isPlainAllDifferent } from "../problem/globals.ts";
import type { Problem, TablePart } from "../problem/problem.ts";
import { NO_CONSTRAINT } from "../problem/rows.ts";
import { Side } from "../problem/variables.ts";
import type { Relation } from "../relations/relation.ts";
import { growCliques } from "./cliques.ts";
import type { Presolving } from "./pass.ts";

/** The edges of a longer allDifferent are too many to list. */
const MAX_LISTED = 32;
/** On fewer variables the pairs prune almost as much. */
const MIN_CLIQUE = 4;
/** A variable joins at most this many new constraints, as a cell has a row, a column and a box. */
const MAX_CLIQUES_PER_VARIABLE = 3;

/** Whether a binary table allows no pair of equal values. It may forbid more. */
function forbidsEquality(problem: Problem, { scope, relation }: TablePart): boolean {
  const [x, y] = scope.map((variable) => problem.universes[variable]);
  const positive = relation.isListedAs("tuples");
  if (!positive && !relation.isListedAs("conflicts")) return false;
  const { cells } = relation.listing();
  const [xs, ys] = [x.values, y.values];
  let equal = 0;
  for (let cell = 0; cell < cells.length; cell += 2) {
    if (xs[cells[cell]] !== ys[cells[cell + 1]]) continue;
    if (positive) return false;
    equal++;
  }
  return positive || equal === rangesSize(intersectRanges(x.ranges, y.ranges));
}

/** The pairs of variables that clauses `x ≠ a ∨ y ≠ a` keep from sharing any value. */
function pairsKeptApart(problem: Problem): number[][] {
  const { starts, sides } = problem.clauses;
  const isExclusion = (side: number): boolean => (~side & (Side.OfValue | Side.Negated)) === 0;
  const count = problem.universes.length;
  const forbidden = new Map<number, Set<number>>();
  for (let id = 0; id < problem.clauses.length; id++) {
    const at = starts[id];
    if (starts[id + 1] !== at + 2 || !isExclusion(sides[at]) || !isExclusion(sides[at + 1])) continue;
    const value = problem.valueAt(sides[at]) as number;
    const [x, y] = [problem.variableAt(sides[at]), problem.variableAt(sides[at + 1])];
    const pair = Math.min(x, y) * count + Math.max(x, y);
    if (value === problem.valueAt(sides[at + 1]))
      forbidden.set(pair, (forbidden.get(pair) ?? new Set<number>()).add(value));
  }
  const pairs: number[][] = [];
  for (const [pair, values] of forbidden) {
    const [x, y] = [Math.floor(pair / count), pair % count];
    const shared = intersectRanges(problem.ranges[x], problem.ranges[y]);
    if (rangesSize(shared) <= values.size && rangesValues(shared).every((value) => values.has(value)))
      pairs.push([x, y]);
  }
  return pairs;
}

/** Lists of variables of which no two are equal. */
function* distinctListsOf(problem: Problem): Generator<void, (readonly number[])[]> {
  const lists: (readonly number[])[] = pairsKeptApart(problem);
  // The tables that share a relation share their universes too.
  const known = new Map<Relation, boolean>();
  for (const table of problem.tables) {
    if (table.scope.length !== 2) continue;
    if (!known.has(table.relation)) yield void known.set(table.relation, forbidsEquality(problem, table));
    if (known.get(table.relation)) lists.push(table.scope);
  }
  for (const global of problem.globals)
    if (isPlainAllDifferent(global) && !global.condition && global.scope.length <= MAX_LISTED)
      lists.push(global.scope);
  return lists;
}

export function* mergeDisequalities({ problem }: Presolving): Generator<void> {
  const cliques = yield* growCliques(yield* distinctListsOf(problem));
  const joined = new Uint8Array(problem.universes.length);
  for (const scope of cliques) {
    if (scope.length < MIN_CLIQUE) break;
    if (
      scope.some((variable) => joined[variable] === MAX_CLIQUES_PER_VARIABLE) ||
      !problem.canEnumerate(scope)
    )
      continue;
    // With many values to spare it prunes nothing, unless an objective takes them away.
    const values = rangesSize(mergeRanges(scope.flatMap((variable) => pairsOf(problem.ranges[variable]))));
    if (3 * scope.length < 2 * values && scope.length < cliques[0].length) continue;
    for (const variable of scope) joined[variable]++;
    problem.origin = NO_CONSTRAINT;
    addAllDifferent(
      problem,
      scope.map((variable) => viewOf(variable)),
      { isImplied: true },
    );
    yield;
  }
}
