// The one normaliser. No kernel sees a repeated variable, a constant, a foreign value or a duplicate row.

import { complementRanges, type Ranges, rangesOf, STAR } from "@arcwise/model";
import { ANY_INDEX, type Listing } from "./listing.ts";
import { isRising, MAX_RANKS, rankRows, sortRanks, unrank } from "./ranks.ts";
import { Relation } from "./relation.ts";
import { sortRows } from "./sorting.ts";
import { tupleCountOf, type Universe } from "./universe.ts";

/** What is left of a table: a relation for a kernel, the values allowed to its one variable, or a truth value. */
export type Settled = Relation | Ranges | boolean;

/** The quick way, for rows that have only values of columns without gaps. Those in normal form already are returned. */
function normaliseByRank(rows: Int32Array, columns: readonly Universe[]): Int32Array | undefined {
  const sizes = columns.map(({ size }) => size);
  const least = columns.map(({ min }) => min);
  const count = tupleCountOf(columns);
  const ranks = count <= MAX_RANKS && columns.every(({ isDense }) => isDense) && rankRows(rows, least, sizes);
  if (!ranks) return undefined;
  if (!isRising(ranks)) return unrank(sortRanks(ranks, count), sizes);
  return least.every((min) => min === 0) ? rows : unrank(ranks, sizes);
}

/** Writes the rows that can match, and returns how many cells that takes; or -1 if one matches everything. */
function mapRows(
  rows: Int32Array,
  columns: readonly Universe[],
  targets: readonly number[],
  cells: Int32Array,
  arity: number,
): number {
  const width = columns.length;
  const least = Int32Array.from(columns, ({ min }) => min);
  const denseSizes = Int32Array.from(columns, ({ isDense, size }) => (isDense ? size : 0));
  let length = 0;
  for (let start = 0; start < rows.length; start += width) {
    for (let i = 0; i < arity; i++) cells[length + i] = ANY_INDEX;
    let isAllStars = true;
    let i = 0;
    for (; i < width; i++) {
      const code = rows[start + i];
      if (code === STAR) continue;
      const offset = code - least[i];
      const a = offset >= 0 && offset < denseSizes[i] ? offset : columns[i].indexOf(code);
      if (a < 0) break;
      if (targets[i] < 0) continue;
      const cell = length + targets[i];
      if (cells[cell] !== ANY_INDEX && cells[cell] !== a) break;
      cells[cell] = a;
      isAllStars = false;
    }
    if (i < width) continue;
    if (isAllStars) return -1;
    length += arity;
  }
  return length;
}

/**
 * Turns rows of codes into rows of indices. Column i, over `columns[i]`, becomes column `targets[i]` of the
 * result, which is over `kept`; a constant's target is -1. The result may share `rows`.
 */
export function normalise(
  rows: Int32Array,
  positive: boolean,
  columns: readonly Universe[],
  targets: readonly number[],
  kept: readonly Universe[],
): Settled {
  const ranked = targets.every((target, i) => target === i) && normaliseByRank(rows, columns);
  if (ranked) return settle({ cells: ranked, positive, isStarred: false }, kept);
  const cells = new Int32Array((rows.length / columns.length) * kept.length);
  const length = mapRows(rows, columns, targets, cells, kept.length);
  if (length < 0) return positive;
  if (length === 0) return !positive;
  const used = 2 * length < cells.length ? cells.slice(0, length) : cells.subarray(0, length);
  const sizes = kept.map(({ size }) => size);
  return settle({ cells: sortRows(used, sizes), positive }, kept);
}

/** Settles the empty, full and unary tables. */
export function settle(listing: Listing, universes: readonly Universe[]): Settled {
  const { cells, positive } = listing;
  if (cells.length === 0) return !positive;
  if (universes.length === 1) {
    const listed = rangesOf(cells.map((a) => universes[0].values[a]));
    return positive ? listed : complementRanges(listed);
  }
  const relation = new Relation(
    universes.map(({ size }) => size),
    listing,
  );
  const isFull = cells.length / relation.arity === relation.tupleCount && !cells.includes(ANY_INDEX);
  return isFull ? positive : relation;
}
