// Finds the patterns of a sliced table. With each row's values put in order of frequency, the rows form the paper's
// FP-tree, and a pattern is a path from its root. Sorted rows stand in for the tree.

import { Entry } from "@arcwise/kernels";
import { ANY_INDEX, type Relation } from "../../relations/relation.ts";
import { sortRows } from "../../relations/sorting.ts";
import { type Literals, numberLiterals } from "../table-layout.ts";

/** Bounds the depth of the recursion. */
const LONGEST_PATTERN = 256;

export interface Slice {
  readonly patternLength: number;
  /** The columns of the pattern, and then the others. */
  readonly columns: readonly number[];
  /** The pattern's literals, and then the sub-table's. */
  readonly cells: Int32Array;
  readonly rowCount: number;
}

export interface Sliced extends Literals {
  readonly slices: readonly Slice[];
}

/** The rows from `from` to `to`, which share their first `depth` cells. */
interface Branch {
  readonly from: number;
  readonly to: number;
  readonly depth: number;
}

/** Adds the patterns at or below a branch that together save most, and returns the words that they save. */
function choosePatterns(ranks: Int32Array, arity: number, branch: Branch, chosen: Branch[]): number {
  const { from, to, depth } = branch;
  const overhead = Entry.Length + arity;
  if ((to - from - 1) * arity <= overhead) return 0;
  const before = chosen.length;
  let savedBelow = 0;
  for (let start = from, end = from; depth < LONGEST_PATTERN && start < to; start = end) {
    while (end < to && ranks[end * arity + depth] === ranks[start * arity + depth]) end++;
    savedBelow += choosePatterns(ranks, arity, { from: start, to: end, depth: depth + 1 }, chosen);
  }
  const saved = depth * (to - from - 1) - overhead;
  if (saved <= savedBelow) return savedBelow;
  chosen.length = before;
  chosen.push(branch);
  return saved;
}

export function slice(relation: Relation): Sliced {
  const { arity } = relation;
  const literals = numberLiterals(relation.sizes, relation.starredColumns("supports"));
  const { offsets, stars, words } = literals;
  const columnOf = new Int32Array(32 * words);
  const frequencies = new Int32Array(32 * words);
  const cells = relation.cells("supports").map((a, cell) => {
    const i = cell % arity;
    const literal = a === ANY_INDEX ? stars[i] : 32 * offsets[i] + a;
    columnOf[literal] = i;
    frequencies[literal]++;
    return literal;
  });
  const byRank = frequencies
    .map((_, literal) => literal)
    .sort((a, b) => frequencies[b] - frequencies[a] || a - b);
  const rankOf = new Int32Array(byRank.length);
  for (const [rank, literal] of byRank.entries()) rankOf[literal] = rank;
  const unsorted = cells.map((literal) => rankOf[literal]);
  for (let row = 0; row < cells.length; row += arity) unsorted.subarray(row, row + arity).sort();
  const ranks = sortRows(unsorted, new Array<number>(arity).fill(byRank.length));

  const sliceOf = (rows: readonly number[], patternLength: number): Slice => {
    const literalsOf = (row: number): Int32Array =>
      ranks.subarray(row * arity, (row + 1) * arity).map((rank) => byRank[rank]);
    const first = literalsOf(rows[0]);
    first.subarray(patternLength).sort();
    const width = arity - patternLength;
    const sliced = new Int32Array(patternLength + rows.length * width);
    sliced.set(first);
    // Literals are numbered by column, so sorting them puts the cells back in their columns.
    for (const [k, row] of rows.entries())
      sliced.set(literalsOf(row).subarray(patternLength).sort(), patternLength + k * width);
    const columns = Array.from(first, (literal) => columnOf[literal]);
    return { patternLength, columns, cells: sliced, rowCount: rows.length };
  };

  const rowCount = cells.length / arity;
  const patterns: Branch[] = [];
  choosePatterns(ranks, arity, { from: 0, to: rowCount, depth: 0 }, patterns);
  const isCovered = new Uint8Array(rowCount);
  const slices = patterns.map(({ from, to, depth }) => {
    isCovered.fill(1, from, to);
    return sliceOf(
      Array.from({ length: to - from }, (_, k) => from + k),
      depth,
    );
  });
  const rest = [...isCovered.keys()].filter((row) => isCovered[row] === 0);
  return { ...literals, slices: rest.length > 0 ? [...slices, sliceOf(rest, 0)] : slices };
}
