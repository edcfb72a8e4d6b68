// Tables over the same variables prune more as one table than apart.

import { Memo } from "../memo.ts";
import type { TablePart } from "../problem/problem.ts";
import { flagRows, smallerListing, stridesOf } from "../relations/listing.ts";
import { type Settled, settle } from "../relations/normalise.ts";
import type { Relation } from "../relations/relation.ts";
import { SequenceSet } from "../relations/sequence-set.ts";
import type { Universe } from "../relations/universe.ts";
import type { Presolving } from "./pass.ts";

const MAX_FLAGGED_TUPLES = 2 ** 18;

/** `columns[i]` is the column of `first` that has the variable of `second`'s column i. */
function intersect(
  first: Relation,
  second: Relation,
  columns: readonly number[],
  universes: readonly Universe[],
): Settled {
  const { arity, sizes, tupleCount } = first;
  const [own, other] = [first.listing(), second.listing()];
  if (!own.positive) {
    const strides = stridesOf(sizes);
    const allowed = new Uint8Array(tupleCount).fill(Number(!other.positive));
    flagRows(
      allowed,
      Number(other.positive),
      other.cells,
      columns.map((column) => strides[column]),
    );
    flagRows(allowed, 0, own.cells, strides);
    return settle(smallerListing(allowed, sizes), universes);
  }
  const listed = new SequenceSet();
  for (let row = 0; row < other.cells.length; row += arity) listed.add(other.cells, row, row + arity);
  const kept = new Int32Array(own.cells.length);
  const permuted = new Int32Array(arity);
  let length = 0;
  for (let row = 0; row < own.cells.length; row += arity) {
    for (let i = 0; i < arity; i++) permuted[i] = own.cells[row + columns[i]];
    if (listed.find(permuted, 0, arity) >= 0 !== other.positive) continue;
    for (let i = 0; i < arity; i++) kept[length++] = own.cells[row + i];
  }
  return settle({ cells: kept.slice(0, length), positive: true }, universes);
}

function isMergeable({ relation }: TablePart): boolean {
  return (
    relation.isListedAs("tuples") ||
    (relation.isListedAs("conflicts") && relation.tupleCount <= MAX_FLAGGED_TUPLES)
  );
}

/** Equal for any order of the same variables. Most tables have two. */
function keyOf(scope: readonly number[], count: number): number | string {
  if (scope.length > 2) return scope.toSorted((a, b) => a - b).join();
  return Math.min(scope[0], scope[1]) * count + Math.max(scope[0], scope[1]);
}

/** Merges the star-free tables that `isFree` lets go of. */
export function* mergeTables({ problem, isFree }: Presolving): Generator<void> {
  const merged = new Memo<Settled>();
  const ids = new Map<Relation, number>();
  const byScope = new Map<string | number | TablePart, TablePart>();
  for (const part of problem.tables) {
    const key = isFree(part.origin) && isMergeable(part) ? keyOf(part.scope, problem.universes.length) : part;
    const earlier = byScope.get(key);
    if (!earlier) {
      byScope.set(key, part);
      continue;
    }
    const columns = part.scope.map((variable) => earlier.scope.indexOf(variable));
    const universes = earlier.scope.map((variable) => problem.universes[variable]);
    const id = ids.get(part.relation) ?? ids.set(part.relation, ids.size).size - 1;
    const relation = merged.get(earlier.relation, `${id} ${columns}`, () =>
      intersect(earlier.relation, part.relation, columns, universes),
    );
    if (relation === false) problem.isContradictory = true;
    else byScope.set(key, { ...earlier, relation: relation as Relation });
    yield;
  }
  problem.tables = [...byScope.values()];
}
