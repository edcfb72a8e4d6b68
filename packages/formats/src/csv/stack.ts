import { countLines } from "../input/lines.ts";
import type { Reading } from "../reading.ts";
import { Grid, type SheetName } from "./grid.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./rows.ts";

/** The grids of one file or sheet. It has one, unless the `stacked` option lets each empty row start another. */
export class Stack {
  readonly #grids: Grid[] = [];
  readonly #layout: Layout;
  readonly #reading: Reading;
  readonly #sheet: SheetName | undefined;
  #previous: Row | undefined;

  constructor(layout: Layout, reading: Reading, sheet?: SheetName) {
    this.#layout = layout;
    this.#reading = reading;
    this.#sheet = sheet;
  }

  add(row: Row): void {
    const followsGap = this.#followsGap(row);
    this.#previous = row;
    const last = this.#grids.at(-1);
    if (!last || (followsGap && this.#layout.stacked && last.lines.length > 0))
      this.#grids.push(new Grid(this.#layout, this.#reading, this.#grids.length, this.#sheet));
    this.#grids[this.#grids.length - 1].add(row, followsGap);
  }

  /** The grids that are not blank. */
  end(): Grid[] {
    const grids = this.#grids.filter(({ isBlank }) => !isBlank);
    for (const grid of grids) grid.end();
    return grids;
  }

  #followsGap({ line }: Row): boolean {
    const previous = this.#previous;
    if (!previous || line === previous.line + 1) return false;
    return this.#sheet !== undefined || line > previous.line + 1 + countLines(previous.cells.join(""));
  }
}
