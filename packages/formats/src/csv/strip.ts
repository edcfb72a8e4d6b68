import { OBJECT_BYTES, type Reading } from "../reading.ts";
import type { CellDetail } from "./rows.ts";

/** What one or more cells of a column hold, with the line of the first. */
export interface Entry extends CellDetail {
  readonly text: string;
  readonly line: number;
}

/** One column of one table, as it is written. Cells that are alike are stored, and later interpreted, once. */
export class Strip {
  name: string;
  /** Where it is among a row's cells. */
  readonly position: number;
  readonly entries: Entry[] = [];
  /** For each row, the place of its cell among the entries. */
  readonly cells: number[] = [];
  readonly #places = new Map<string, number>();
  readonly #reading: Reading;

  constructor(name: string, position: number, reading: Reading) {
    this.name = name;
    this.position = position;
    this.#reading = reading;
  }

  add(text: string, line: number, detail?: CellDetail): void {
    const key = detail?.number === undefined ? text : `\0${detail.currency} ${detail.number} ${text}`;
    let place = this.#places.get(key);
    if (place === undefined) {
      this.#reading.charge(OBJECT_BYTES + 2 * text.length);
      place = this.entries.push({ ...detail, text, line }) - 1;
      this.#places.set(key, place);
    }
    this.cells.push(place);
  }

  /** The strip without these rows. `lines` has the line of each row. */
  without(rows: ReadonlySet<number>, lines: readonly number[]): Strip {
    const rest = new Strip(this.name, this.position, this.#reading);
    for (const [row, line] of lines.entries())
      if (!rows.has(row)) rest.add(this.at(row).text, line, this.at(row));
    return rest;
  }

  at(row: number): Entry {
    return this.entries[this.cells[row]];
  }
}
