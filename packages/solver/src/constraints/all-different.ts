import { type AllDifferentData, type DistinctListsData, MAX_VALUE, rangesOf } from "@arcwise/model";
import { type Atom, type View, viewOf } from "../engine/view.ts";
import { isPredicate } from "../expressions/graph.ts";
import type { Lowering } from "../lowering/lowering.ts";
import type { Problem } from "../problem/problem.ts";
import { MAX_ENUMERATED } from "../problem/variables.ts";

/** A domain with more values than both of these loses too few of them to be worth a bitset. */
const ALWAYS_ENUMERATED = 1024;
const VALUES_PER_TERM = 4;

function worthEnumerating(problem: Problem, scope: readonly number[], rivals: number): number[] {
  const most = Math.min(MAX_ENUMERATED, Math.max(ALWAYS_ENUMERATED, VALUES_PER_TERM * rivals));
  return scope.filter((variable) => problem.universes[variable].size <= most);
}

/** Posts allDifferent on distinct variables, each plus its offset. */
export function addAllDifferent(
  problem: Problem,
  terms: readonly Pick<View, "variable" | "offset">[],
  {
    except = [],
    condition,
    isImplied,
  }: { except?: readonly number[]; condition?: Atom | undefined; isImplied?: boolean },
): void {
  if (terms.length < 2) return;
  const scope = terms.map(({ variable }) => variable);
  const offsets = terms.map(({ offset }) => offset);
  const enumerated = worthEnumerating(problem, scope, terms.length);
  problem.enumerate(enumerated);
  problem.add({ kind: "allDifferent", scope, offsets, except }, condition, isImplied);
  const mayCover = except.length === 0 && !condition && enumerated.length === scope.length;
  if (mayCover) problem.add({ kind: "coverage", scope, offsets }, undefined, true);
}

export function lowerAllDifferent({ terms, except }: AllDifferentData, lowering: Lowering): void {
  const { problem, definitions } = lowering;
  const exprs = terms.map((term) => lowering.exprOf(term));
  const views = exprs.map((expr) => (isPredicate(expr) ? undefined : definitions.viewOf(expr)));
  const shifted = views.map((view, i) =>
    view?.sign === 1 && view.equals === undefined && Math.abs(view.offset) <= MAX_VALUE
      ? view
      : viewOf(definitions.variableOf(exprs[i])),
  );
  const options = { except, condition: lowering.condition };
  if (new Set(shifted.map(({ variable }) => variable)).size === terms.length) {
    addAllDifferent(problem, shifted, options);
    return;
  }
  const seen = new Set<number>();
  for (const variable of exprs.map((expr) => definitions.variableOf(expr))) {
    if (seen.has(variable)) lowering.restrict(variable, rangesOf(except));
    seen.add(variable);
  }
  addAllDifferent(
    problem,
    Array.from(seen, (variable) => viewOf(variable)),
    options,
  );
}

export function* lowerDistinctLists(
  { lists, except }: DistinctListsData,
  lowering: Lowering,
): Generator<void> {
  const distinct = new Map<string, number[]>();
  for (const terms of lists) {
    const list = lowering.variablesOf(terms);
    const key = String(list);
    if (!distinct.has(key)) distinct.set(key, list);
    else if (except.length === 0) lowering.requireClause([]);
    else if (list.length > 0) lowering.requireRows(list, Int32Array.from(except.flat()), true);
    yield;
  }
  if (distinct.size < 2) return;
  const variables = [...distinct.values()];
  const scope = variables.flat();
  lowering.problem.enumerate(worthEnumerating(lowering.problem, scope, distinct.size));
  lowering.requireGlobal({ kind: "distinctLists", scope, lists: variables, except: except.flat() });
}
