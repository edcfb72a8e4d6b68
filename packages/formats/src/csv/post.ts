import { Model, STAR, type Variable } from "@arcwise/model";
import type { Reading } from "../reading.ts";
import type { Column } from "./column.ts";
import { type Cell, type Coded, isExpandable, plainRowsOf, type ValueRow, valueRowsOf } from "./expand.ts";
import type { Use } from "./join.ts";
import { costsOf } from "./prices.ts";
import { costScales } from "./scale.ts";
import type { Strip } from "./strip.ts";

type Declared = ReturnType<Column["declare"]>;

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
    const variables = uses.map(({ column }) => model.find(column.name) as Variable);
    const table = codedOf(uses, declared, false);
    if (prices.length > 0) {
      // Prices are simpler to solve for, and to check for conflicts, when no row stands for several.
      const speltOut = codedOf(uses, declared, true);
      const rows = valueRowsOf(isExpandable(speltOut) ? speltOut : table, reading);
      const priced = pricedRowsOf(rows, (row) => priceOf(row, prices, costs), lines, reading);
      model.cost(variables, priced, { name });
    } else if (isExpandable(table)) {
      const [scope, rows] = [table.map(({ term }) => term), plainRowsOf(table, reading)];
      reading.addConstraint({ kind: "table", name, scope, rows, positive: !isForbidden });
    } else {
      const rows = valueRowsOf(table, reading).map(({ cells }) => cells);
      model[isForbidden ? "forbid" : "allow"](variables, rows, { name });
    }
    if (reading.overdue) await reading.pause();
  }
  return model;
}

function codedOf(
  uses: readonly Use[],
  declared: ReadonlyMap<Column, Declared>,
  spellsOutAny: boolean,
): Coded[] {
  return uses.map(({ column, strip, choices }) => {
    const { term, codes } = declared.get(column) as Declared;
    const any = spellsOutAny ? codes : [STAR];
    const coded = choices.map((places) => (places.length > 0 ? places.map((place) => codes[place]) : any));
    return { term, cells: strip.cells, choices: coded };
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
