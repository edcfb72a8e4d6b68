// Problem → blueprint.

import { Flag, type Part } from "../../problem/rows.ts";
import type { WeightedSum } from "../../problem/sums.ts";
import type { Blueprint } from "./blueprint.ts";
import { type Definition, define, gatesOf, sumDefinitionsOf } from "./definitions.ts";
import { Relations } from "./relations.ts";
import { meaningOf } from "./structures.ts";

function essential<T extends Part>(parts: readonly T[]): T[] {
  return parts.filter(({ isImplied }) => !isImplied);
}

/** Fills a blueprint, and tells whether every part could be put in it. */
export function* translate(blueprint: Blueprint, cost: WeightedSum | undefined): Generator<void, boolean> {
  const { problem } = blueprint;
  const relations = new Relations(blueprint);
  const tables = essential(problem.tables);
  const sums = problem.sums.without(Flag.Implied).map((id) => problem.sumAt(id));
  const clauses = problem.clauses.without(Flag.Implied).map((id) => problem.clauseAt(id));
  let isWhole = true;
  const definitions: Definition[] = [];
  const requirements = new Map<Part, () => void>();
  for (const part of essential(problem.globals)) {
    const meaning = meaningOf(blueprint, part);
    if (!meaning) return false;
    requirements.set(part, meaning.require);
    if (meaning.definition) definitions.push(meaning.definition);
    yield;
  }
  for (const part of tables) {
    for (const definition of relations.definitionsOf(part)) definitions.push(definition);
    yield;
  }
  for (const found of [gatesOf(blueprint, clauses), sumDefinitionsOf(blueprint, sums)]) {
    for (const definition of found) {
      if (definition) definitions.push(definition);
      yield;
    }
  }

  const covered = yield* define(blueprint, definitions);
  function* forUncovered<T extends Part>(parts: Iterable<T>, require: (part: T) => unknown): Generator<void> {
    for (const part of parts) if (!covered.has(part)) yield void require(part);
  }
  yield* forUncovered(tables, (part) => {
    isWhole &&= relations.require(part);
  });
  yield* forUncovered(clauses, ({ atoms }) =>
    blueprint.add({ ...blueprint.countOf(atoms), low: 1, high: Infinity }),
  );
  yield* forUncovered(sums, ({ terms, low, high, condition }) =>
    blueprint.require(terms, low, high, condition),
  );
  yield* forUncovered(requirements.keys(), (part) => requirements.get(part)?.());
  if (cost) blueprint.cost = blueprint.add({ ...cost, low: -Infinity, scale: blueprint.scaleOf(cost.terms) });
  return isWhole;
}
