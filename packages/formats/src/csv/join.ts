import type { Model } from "@arcwise/model";
import type { RecognisedText } from "../input/format.ts";
import type { Input } from "../input/open.ts";
import { excerpt, malformed, type Reading } from "../reading.ts";
import { Column, looksOf } from "./column.ts";
import { checkDelimiter, detectDelimiter } from "./delimiter.ts";
import { doubtTable } from "./doubts.ts";
import { Grid } from "./grid.ts";
import { doubtJoins } from "./join-doubts.ts";
import { flag, Layout } from "./layout.ts";
import { modelOf } from "./post.ts";
import { rowsOf } from "./rows.ts";
import type { Strip } from "./strip.ts";
import { type Table, tablesOf } from "./table.ts";

/** One table's column of a variable. */
export interface Use {
  readonly table: Table;
  readonly strip: Strip;
  readonly column: Column;
  /** For each entry of the strip, the places of its values in the column. None stands for any value. */
  readonly choices: readonly (readonly number[])[];
}

/** Tables in which columns of one name are one variable. */
export class Join {
  readonly #reading: Reading;
  readonly #layout: Layout;
  readonly #grids: Grid[] = [];
  readonly #columns = new Map<string, Column>();
  readonly #namesByLooks = new Map<string, string>();

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#layout = new Layout(reading.options);
  }

  /** `guessed` says that a text is taken for a table only because it is nothing else. */
  async add(input: Input, guessed: boolean): Promise<void> {
    if (input.format !== "workbook") this.#grids.push(await this.#gridOf(input, guessed));
    else {
      const { readWorkbook } = await import("../xlsx/read.ts");
      this.#grids.push(...(await readWorkbook(input.bytes, this.#layout, this.#reading)));
    }
  }

  /** Makes the model. Only now is it known which columns are joined, and which hold integers throughout. */
  async finish(): Promise<Model> {
    const [layout, reading] = [this.#layout, this.#reading];
    [reading.file, reading.line] = [undefined, undefined];
    layout.sheets.demandFound("sheet");
    layout.ignore.demandFound("column");
    if (this.#grids.length === 0) malformed("the chosen sheets are empty");
    const tables = tablesOf(this.#grids, layout, reading);
    [reading.file, reading.line] = [undefined, undefined];
    if (!tables.some(({ pricesAreCells }) => pricesAreCells)) layout.cost.demandFound("column");
    const uses: Use[][] = [];
    for (const table of tables) {
      uses.push(this.#usesOf(table));
      if (reading.overdue) await reading.pause();
    }
    const model = await modelOf(uses, reading);
    const explained = new Set(uses.flatMap((own) => doubtTable(own, this.#columns, tables, reading)));
    doubtJoins(uses.flat(), explained, reading);
    return model;
  }

  async #gridOf({ head, pieces }: RecognisedText, guessed: boolean): Promise<Grid> {
    const reading = this.#reading;
    const chosen = reading.options.delimiter;
    const delimiter =
      chosen === undefined ? detectDelimiter(head, this.#layout.comments) : checkDelimiter(chosen);
    if (guessed && delimiter === undefined) {
      malformed(
        `the input is not XCSP, DIMACS CNF or a table of several columns; it starts ${excerpt(head)}`,
      );
    }
    const grid = new Grid(this.#layout, reading);
    // With one column, any delimiter will do that the text does not hold.
    for await (const rows of rowsOf(pieces, delimiter ?? "\x1f", reading)) {
      for (const row of rows) grid.add(row);
    }
    grid.end();
    return grid;
  }

  #usesOf(table: Table): Use[] {
    const { grid, strips, mentions = [] } = table;
    [this.#reading.file, this.#reading.line] = [grid.file, grid.line];
    this.#refuseEmptyCells(table);
    const columns = strips.map(({ name }) => this.#column(name));
    return strips.map((strip, i) => {
      const placesOf = (text: string, line: number | undefined): number[] => {
        const values = this.#layout.valuesIn(text);
        this.#reading.line = line;
        if (this.#layout.isAny(text) || values.some((value) => this.#layout.isAny(value))) return [];
        if (values.length === 0) malformed(`the cell for ${excerpt(strip.name)} lists no value`);
        return values.map((value) => columns[i].numberOf(value));
      };
      for (const text of mentions[i] ?? []) if (text !== "") placesOf(text, grid.line);
      return {
        table,
        strip,
        column: columns[i],
        choices: strip.entries.map(({ text, line }) => placesOf(text, line)),
      };
    });
  }

  #refuseEmptyCells({ grid, strips, lines }: Table): void {
    if (this.#layout.isAny("")) return;
    const [first] = strips
      .flatMap(({ name, entries }) =>
        entries.filter(({ text }) => text === "").map(({ line }) => ({ name, line })),
      )
      .sort((a, b) => a.line - b.line);
    if (!first) return;
    const advice = `write a value, or * for any value, or leave the column out with ${flag("ignore", first.name)}`;
    const firstCell = strips[0].at(lines.indexOf(first.line)).text;
    grid.refuse(`the cell for ${excerpt(first.name)} is empty; ${advice}`, first.line, firstCell);
  }

  #column(name: string): Column {
    let column = this.#columns.get(name);
    if (!column) {
      const twin = this.#namesByLooks.get(looksOf(name));
      if (twin) this.#reading.warn(`the columns ${excerpt(name)} and ${excerpt(twin)} are not joined`);
      this.#namesByLooks.set(looksOf(name), name);
      column = new Column(name, this.#reading);
      this.#columns.set(name, column);
    }
    return column;
  }
}
