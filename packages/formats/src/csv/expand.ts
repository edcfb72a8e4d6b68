// Rows whose cells may list several values, as the rows of a constraint.

import { ANY, decode, STAR, type Value, type VariableTerm } from "@arcwise/model";
import { OBJECT_BYTES, type Reading } from "../reading.ts";

/** Plain tables have the faster kernels, so cells of several values are multiplied out, up to this many more rows. */
const MOST_ADDED_ROWS = 1 << 16;

/** One table's column, in the model's codes. */
export interface Coded {
  readonly term: VariableTerm;
  readonly cells: readonly number[];
  /** For each entry, its codes, or `STAR` alone. */
  readonly choices: readonly (readonly number[])[];
}

export function isExpandable(table: readonly Coded[]): boolean {
  return sizeOf(table) <= table[0].cells.length + MOST_ADDED_ROWS;
}

/** The number of rows once the cells are multiplied out. */
function sizeOf(table: readonly Coded[]): number {
  let size = 0;
  for (let row = 0; row < table[0].cells.length; row++) size += sizeOfRow(table, row);
  return size;
}

function sizeOfRow(table: readonly Coded[], row: number): number {
  let size = 1;
  for (const { cells, choices } of table) size *= choices[cells[row]].length;
  return size;
}

/** Writes the combinations that a row stands for, one after another, and gives the place after the last. */
function multiplyOut(table: readonly Coded[], row: number, codes: Int32Array, start: number): number {
  let at = start;
  for (let combination = 0, size = sizeOfRow(table, row); combination < size; combination++) {
    let rest = combination;
    for (const { cells, choices } of table) {
      const choice = choices[cells[row]];
      codes[at++] = choice[rest % choice.length];
      rest = Math.floor(rest / choice.length);
    }
  }
  return at;
}

export function plainRowsOf(table: readonly Coded[], reading: Reading): Int32Array {
  const size = sizeOf(table);
  const { length } = table[0].cells;
  reading.charge(4 * (size - length) * table.length);
  const codes = new Int32Array(size * table.length);
  for (let row = 0, at = 0; row < length; row++) at = multiplyOut(table, row, codes, at);
  return codes;
}

export type Cell = Value | Value[] | typeof ANY;

/** A row as `Model` takes it, and the row of the table that it comes from. */
export interface ValueRow {
  readonly cells: Cell[];
  readonly origin: number;
}

export function valueRowsOf(table: readonly Coded[], reading: Reading): ValueRow[] {
  const isPlain = isExpandable(table);
  reading.charge((isPlain ? sizeOf(table) : table[0].cells.length) * (4 * OBJECT_BYTES + 64 * table.length));
  const cellOf = (codes: readonly number[], i: number): Cell => {
    if (codes[0] === STAR) return ANY;
    const values = codes.map((code) => decode(reading.draft, table[i].term.variable, code));
    return values.length > 1 ? values : values[0];
  };
  return table[0].cells.flatMap((_, origin) => {
    reading.tick();
    if (!isPlain)
      return { cells: table.map(({ cells, choices }, i) => cellOf(choices[cells[origin]], i)), origin };
    const size = sizeOfRow(table, origin);
    const codes = new Int32Array(size * table.length);
    multiplyOut(table, origin, codes, 0);
    return Array.from({ length: size }, (_, k) => ({
      cells: table.map((_, i) => cellOf([codes[k * table.length + i]], i)),
      origin,
    }));
  });
}
