import type { Model } from "@arcwise/model";
import type { RecognisedText } from "../input/format.ts";
import type { Input } from "../input/open.ts";
import { excerpt, malformed, type Reading } from "../reading.ts";
import { checkDelimiter, detectDelimiter } from "./delimiter.ts";
import { type Doubt, stop } from "./doubt.ts";
import { doubtsOfCells } from "./doubts/cells.ts";
import { doubtsOfJoins, warnOfUnmatched } from "./doubts/joins.ts";
import { doubtsOfRows, skipRows } from "./doubts/rows.ts";
import { doubtsOfSpellings } from "./doubts/spellings.ts";
import { doubtsOfTable } from "./doubts/tables.ts";
import type { Grid } from "./grid.ts";
import { Layout } from "./layout.ts";
import { commonSpellings, looksOfName } from "./looks.ts";
import { modelOf } from "./post.ts";
import { rowsOf } from "./rows.ts";
import { Stack } from "./stack.ts";
import type { Strip } from "./strip.ts";
import { tablesOf } from "./table.ts";
import { usesByColumn, usesOf } from "./use.ts";

/** Tables in which columns of one name are one variable. */
export class Join {
  readonly #reading: Reading;
  readonly #layout: Layout;
  readonly #grids: Grid[] = [];

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#layout = new Layout(reading.options);
  }

  /** `guessed` says that a text is taken for a table only because it is nothing else. */
  async add(input: Input, guessed: boolean): Promise<void> {
    if (input.format !== "workbook") this.#grids.push(...(await this.#gridsOf(input, guessed)));
    else {
      const { readWorkbook } = await import("../xlsx/read.ts");
      this.#grids.push(...(await readWorkbook(input.bytes, this.#layout, this.#reading)));
    }
  }

  /** Makes the model. Only now is it known which columns are joined, and which hold integers throughout. */
  async finish(): Promise<Model> {
    const [grids, layout, reading] = [this.#grids, this.#layout, this.#reading];
    this.#leaveFile();
    layout.sheets.demandFound("sheet");
    layout.ignore.demandFound("column");
    layout.where.demandFound("column");
    if (grids.length === 0) malformed("the chosen sheets are empty");
    this.#spellNamesAlike(grids);
    for (const grid of grids) skipRows(grid, grids, layout);
    for (const grid of grids) await this.#stopAt(doubtsOfRows(grid, grids, layout));

    const tables = tablesOf(grids, layout, reading);
    // The variable across a cross-table has only now been named.
    this.#spellNamesAlike(tables);
    for (const table of tables) await this.#stopAt(doubtsOfTable(table, tables, layout));
    this.#leaveFile();
    if (!tables.some(({ pricesAreCells }) => pricesAreCells)) layout.cost.demandFound("column");

    const uses = await usesOf(tables, layout, reading);
    this.#leaveFile();
    layout.ranges.demandFound("column");
    layout.demandSameFound();
    const columns = [...usesByColumn(uses.flat()).values()];
    for (const own of columns) await this.#stopAt(doubtsOfCells(own));
    await this.#stopAt(doubtsOfSpellings(columns, reading));
    for (const own of columns) await this.#stopAt(doubtsOfJoins(own));
    for (const own of columns) warnOfUnmatched(own, reading);
    return modelOf(uses, reading);
  }

  async #gridsOf({ head, pieces }: RecognisedText, guessed: boolean): Promise<Grid[]> {
    const reading = this.#reading;
    const chosen = reading.options.delimiter;
    const delimiter =
      chosen === undefined ? detectDelimiter(head, this.#layout.comments, reading) : checkDelimiter(chosen);
    if (guessed && delimiter === undefined) {
      malformed(
        `the input is not XCSP, DIMACS CNF or a table of several columns; it starts ${excerpt(head)}`,
      );
    }
    const stack = new Stack(this.#layout, reading);
    // With one column, any delimiter will do that the text does not hold.
    for await (const rows of rowsOf(pieces, delimiter ?? "\x1f", reading)) {
      for (const row of rows) stack.add(row);
    }
    const grids = stack.end();
    return grids.length > 0 ? grids : malformed("the table is empty");
  }

  #spellNamesAlike(tables: readonly { readonly strips: readonly Strip[] }[]): void {
    if (this.#layout.literal) return;
    const names = tables.map(({ strips }) => strips.map(({ name }) => name));
    const spellings = commonSpellings(names, looksOfName);
    for (const strip of tables.flatMap(({ strips }) => strips))
      strip.name = spellings.get(strip.name) ?? strip.name;
  }

  async #stopAt(doubts: Iterable<Doubt>): Promise<void> {
    if (!this.#layout.literal) for (const doubt of doubts) stop(doubt, this.#reading.options);
    if (this.#reading.overdue) await this.#reading.pause();
  }

  #leaveFile(): void {
    [this.#reading.file, this.#reading.line] = [undefined, undefined];
  }
}
