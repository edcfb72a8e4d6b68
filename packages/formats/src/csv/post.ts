import { ANY, decode, Model, STAR, type Value, type Variable, type VariableTerm } from "@arcwise/model";
import { OBJECT_BYTES, type Reading } from "../reading.ts";
import type { Column } from "./column.ts";
import type { Use } from "./join.ts";
import { costsOf } from "./prices.ts";
import { costScales } from "./scale.ts";
import type { Strip } from "./strip.ts";

/** Plain tables have the faster kernels, so cells of several values are multiplied out, up to this many more rows. */
const MOST_ADDED_ROWS = 1 << 16;

/** One table's column, in the model's codes. */
interface Coded {
  readonly term: VariableTerm;
  readonly cells: readonly number[];
  /** For each entry, its codes, or `STAR` alone. */
  readonly choices: readonly (readonly number[])[];
}

/** Declares a variable for each column and posts a constraint for each table. */
export async function modelOf(tables: readonly (readonly Use[])[], reading: Reading): Promise<Model> {
  const { costs, scale } = costsOf(
    tables.flatMap(([{ table }]) => table.prices.map((strip) => ({ strip, file: table.grid.file }))),
    reading.options,
  );
  const columns = new Set(tables.flat().map(({ column }) => column));
  const declared = new Map([...columns].map((column) => [column, column.declare()]));
  const model = Model.of(reading.draft);
  costScales.set(model, scale);
  for (const uses of tables) {
    const { name, grid, lines, prices, isForbidden } = uses[0].table;
    [reading.file, reading.line] = [grid.file, grid.line];
    const coded = (spellsOutAny: boolean): Coded[] =>
      uses.map(({ column, strip, choices }) => {
        const { term, codes } = declared.get(column) as ReturnType<Column["declare"]>;
        const any = spellsOutAny ? codes : [STAR];
        return {
          term,
          cells: strip.cells,
          choices: choices.map((places) => (places.length > 0 ? places.map((place) => codes[place]) : any)),
        };
      });
    // Prices are simpler to solve for, and to check for conflicts, when no row stands for several.
    const table = coded(prices.length > 0 && sizeOf(coded(true)) <= lines.length + MOST_ADDED_ROWS);
    const size = sizeOf(table);
    const isPlain = size <= lines.length + MOST_ADDED_ROWS;
    if (isPlain && prices.length === 0) {
      const scope = table.map(({ term }) => term);
      reading.addConstraint({
        kind: "table",
        name,
        scope,
        rows: plainRowsOf(table, size, reading),
        positive: !isForbidden,
      });
    } else {
      reading.charge((isPlain ? size : lines.length) * (4 * OBJECT_BYTES + 64 * table.length));
      const scope = uses.map(({ column }) => model.find(column.name) as Variable);
      const rows = valueRowsOf(table, isPlain, reading);
      if (prices.length > 0)
        model.cost(
          scope,
          pricedRowsOf(rows, (row) => priceOf(row, prices, costs), lines, reading),
          { name },
        );
      else
        model[isForbidden ? "forbid" : "allow"](
          scope,
          rows.map(({ cells }) => cells),
          { name },
        );
    }
    if (reading.overdue) await reading.pause();
  }
  return model;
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

function plainRowsOf(table: readonly Coded[], size: number, reading: Reading): Int32Array {
  const { length } = table[0].cells;
  reading.charge(4 * (size - length) * table.length);
  const codes = new Int32Array(size * table.length);
  for (let row = 0, at = 0; row < length; row++) at = multiplyOut(table, row, codes, at);
  return codes;
}

type Cell = Value | Value[] | typeof ANY;

/** A row as `Model` takes it, and the row of the table that it comes from. */
interface ValueRow {
  readonly cells: Cell[];
  readonly origin: number;
}

function valueRowsOf(table: readonly Coded[], isPlain: boolean, reading: Reading): ValueRow[] {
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

function priceOf(
  row: number,
  prices: readonly Strip[],
  costs: ReadonlyMap<Strip, readonly number[]>,
): number {
  return prices.reduce((sum, strip) => sum + (costs.get(strip) as number[])[strip.cells[row]], 0);
}

/** The rows, each followed by its cost. Warns of the first combination that has two. */
function pricedRowsOf(
  rows: readonly ValueRow[],
  costOf: (origin: number) => number,
  lines: readonly number[],
  reading: Reading,
): [...Cell[], number][] {
  const origins = new Map<string, number>();
  for (const { cells, origin } of rows) {
    const key = JSON.stringify(cells);
    const other = origins.get(key) ?? origin;
    origins.set(key, other);
    if (costOf(other) === costOf(origin)) continue;
    reading.warn(
      `this row and line ${lines[other]} give one combination different prices; the lower counts`,
      lines[origin],
    );
    break;
  }
  return rows.map(({ cells, origin }) => [...cells, costOf(origin)]);
}
