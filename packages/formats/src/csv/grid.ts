import { InputError } from "@arcwise/model";
import { excerpt, malformed, type Reading } from "../reading.ts";
import { type CellPlace, meaning, stop } from "./doubt.ts";
import { doubtOfMarks, isSetApart } from "./doubts/marks.ts";
import { flag, type Layout } from "./layout.ts";
import { isInteger } from "./numbers.ts";
import type { Row } from "./rows.ts";
import { Strip } from "./strip.ts";
import { agrees } from "./vocabulary.ts";

/** No title is this long, so a file that starts with so many lone cells has one column. */
const MOST_TITLE_ROWS = 20;
/** Not `#` alone, which heads row numbers, nor `#3`, `#ff0000`, `#N/A` or `# of doors`. */
const COMMENT = /^(#(?!$|\d|[\da-f]{3,8}$| ?of |n\/a$|[a-z/0]+[!?]$)|\/\/)/i;

/** The sheet that a grid is read from. */
export interface SheetName {
  readonly name: string;
  readonly workbook: string | undefined;
}

/** The header and cells of one file or sheet, before any meaning is given to them. */
export class Grid {
  readonly file: string | undefined;
  readonly sheet: SheetName | undefined;
  /** Which of the stacked tables of its file or sheet this is, from 0. */
  readonly part: number;
  /** The columns that are not ignored. The first has no name if the corner of a cross-table is blank. */
  strips: Strip[] = [];
  /** The line of each row. */
  lines: number[] = [];
  /** The lines of the rows that follow an empty one. */
  readonly gaps = new Set<number>();
  /** By line, the position of a formula that adds up its column. */
  readonly sums = new Map<number, number>();
  title: string | undefined;
  /** A name that stands over all the columns but the first few, as in some cross-tables. */
  caption: string | undefined;
  /** What is wrong with the header, unless the grid turns out to be a cross-table. */
  flaw: InputError | undefined;
  readonly #layout: Layout;
  readonly #reading: Reading;
  /** Leading rows of one cell: titles if a wider row follows, and else the table itself. */
  readonly #lone: Row[] = [];
  #header: Row | undefined;
  /** A header that repeats a name, as one of two rows does where a cell is merged over the second. */
  #upperHeader: Row | undefined;
  #isKnown: boolean[] = [];
  /** What a row must say, and where, for the `where` option to keep it. */
  readonly #conditions: (readonly [position: number, word: string])[] = [];
  /** The first row since an empty one. */
  #afterGap: Row | undefined;

  constructor(layout: Layout, reading: Reading, part: number, sheet?: SheetName) {
    this.#layout = layout;
    this.#reading = reading;
    this.file = reading.file;
    this.part = part;
    this.sheet = sheet;
  }

  /** The line of the header. */
  get line(): number {
    return this.#header?.line ?? 1;
  }

  get isBlank(): boolean {
    return !this.#header && !this.#upperHeader && this.#lone.length === 0;
  }

  /** Whether it can be taken as it stands, which an empty cell prevents. */
  get isWhole(): boolean {
    return (
      this.#layout.isAny("") || this.strips.every(({ entries }) => entries.every(({ text }) => text !== ""))
    );
  }

  cellAt(line: number, { position }: Strip): CellPlace {
    return { file: this.file, line, position };
  }

  hasEmptyCell(row: number): boolean {
    return this.strips.some((strip) => strip.at(row).text === "");
  }

  drop(rows: readonly number[]): void {
    if (rows.length === 0) return;
    const dropped = new Set(rows);
    this.strips = this.strips.map((strip) => strip.without(dropped, this.lines));
    this.lines = this.lines.filter((_, row) => !dropped.has(row));
    if (this.lines.length === 0) this.refuse("every row is skipped", this.line);
  }

  add(row: Row, followsGap: boolean = false): void {
    if (followsGap && this.lines.length > 0) {
      this.gaps.add(row.line);
      this.#afterGap = row;
    }
    const namesDelimiter = row.line === 1 && /^sep=.?$/i.test(row.cells.join(""));
    if (namesDelimiter || this.#isComment(row)) return;
    if (this.#header) this.#addValues(row, this.#header);
    else if (this.#upperHeader) this.#startBelowCaption(row, this.#upperHeader);
    else if (filled(row).length > 1) this.#startBelowTitles(row);
    else if (this.#lone.push(row) > MOST_TITLE_ROWS) this.#startWithOneColumn();
  }

  end(): void {
    if (this.#upperHeader && !this.#header) this.#setHeader(this.#upperHeader);
    if (!this.#header) this.#startWithOneColumn();
    if (this.strips[0]?.name === "" && this.strips[0].entries.every(({ text }) => text === ""))
      this.strips.shift();
    if (this.strips.length === 0) this.refuse("every column is ignored", this.line);
    if (this.lines.length === 0) this.refuse("the table has a header but no rows", this.line);
  }

  /** Refuses the grid. A row that looks like a comment, or a sheet of notes, may be the real cause. */
  refuse(reason: string, line: number | undefined, firstCell: string = ""): never {
    if (this.flaw) throw this.flaw;
    const prefix = commentPrefixOf(firstCell) ?? commentPrefixOf(this.#header?.cells[0] ?? "");
    const advice = prefix
      ? `; to skip comments, use ${flag("comment", prefix)}`
      : this.sheet && this.#header && filled(this.#header).length === 1
        ? "; if the sheet holds no table, name those that do with the option --sheet"
        : "";
    throw new InputError(reason + advice, { file: this.file, line });
  }

  #isComment(row: Row): boolean {
    return this.#layout.comments.some((prefix) => {
      const [first, ...others] = filled(row);
      const headsRowNumbers = !this.#header && first === "#" && others.length > 0;
      return first.startsWith(prefix) && !headsRowNumbers;
    });
  }

  #startWithOneColumn(): void {
    const [header = malformed("the table is empty"), ...rows] = this.#lone;
    this.#setHeader(header);
    for (const row of rows) this.add(row);
  }

  #startBelowTitles(header: Row): void {
    const last = this.#lone.at(-1);
    // A title starts at the left, so this is a caption, or a header whose first names are missing.
    if (last && startOf(last) > startOf(header) && last.line + 1 === header.line) {
      this.caption = filled(last)[0];
      this.#lone.pop();
      this.#doubt(unnamed(startOf(header)), last.line);
    }
    const [title] = this.#lone;
    if (title) {
      this.title = filled(title)[0];
      const reason = `${excerpt(filled(title)[0])} is taken for a title, and line ${header.line} for the header`;
      if (filled(header).some(isInteger)) this.#doubt(`${reason}, but that line holds numbers`, title.line);
      this.#reading.warn(reason, title.line);
    }
    const names = filled(header);
    if (this.sheet && names.at(-1) === names.at(-2) && names[0] !== names.at(-1)) this.#upperHeader = header;
    else this.#setHeader(header);
  }

  #startBelowCaption(header: Row, upper: Row): void {
    if (header.cells[startOf(upper)] !== filled(upper)[0]) {
      this.#setHeader(upper);
      this.add(header);
      return;
    }
    this.caption = filled(upper).at(-1);
    this.#doubt("the header takes two rows; give each column one name", upper.line);
    this.#setHeader(header);
  }

  #setHeader(header: Row): void {
    const { ignore, where } = this.#layout;
    this.#header = header;
    this.#reading.line = header.line;
    const names = filled(header);
    if (names.includes("*") || names.every((name) => /^[+-]?[\d.,]+$/.test(name)))
      this.#doubt("the first row must name the columns, and it holds values", header.line);
    const corner = ignore.has("") ? -1 : startOf(header) - 1;
    const seen = new Set<string>();
    this.#isKnown = header.cells.map((name, position) => name !== "" || position === corner);
    for (const [position, written] of header.cells.entries()) {
      if (!this.#isKnown[position] || ignore.has(written)) continue;
      const name = this.#layout.sameAs(written);
      if (name !== written && ignore.has(name)) continue;
      if (where.has(name)) {
        this.#conditions.push([position, this.#layout.wordFor(name)]);
        continue;
      }
      if (seen.has(name)) this.refuse(`two columns are named ${excerpt(name)}`, header.line);
      const fault = header.details?.[position]?.fault;
      if (fault) malformed(`the name of column ${position + 1} is ${fault}`);
      seen.add(name);
      this.#reading.charge(400);
      this.strips.push(new Strip(name, position, this.#reading));
    }
  }

  #addValues(row: Row, header: Row): void {
    const { cells, details, marks, line } = row;
    const layout = this.#layout;
    this.#reading.line = line;
    if (isSetApart(row, this.strips, layout)) return;
    if (!this.#conditions.every(([position, word]) => agrees(cells[position] ?? "", word))) return;
    const stray = cells.findIndex((cell, position) => cell !== "" && !this.#isKnown[position]);
    if (stray >= 0 && !layout.ignore.has("")) {
      if (line <= (this.#afterGap?.line ?? -1) + 1 && filled(row).length > this.strips.length) {
        const cause = "this row follows an empty one, and is wider than the header";
        const meanings = [
          meaning("it heads another table", { stacked: true }),
          meaning("the cell is a note", { ignore: [""] }),
        ];
        stop({ file: this.file, line, position: stray, cause, meanings }, layout.options);
      }
      const reason = `${excerpt(cells[stray])} is in column ${stray + 1}, which has no name on line ${header.line}`;
      const quote = this.sheet ? "" : "quote a cell that holds the delimiter, or ";
      this.refuse(`${reason}; ${quote}${NAME_OR_IGNORE}`, line, cells[0]);
    }
    // A row may hold nothing but a note in an ignored column.
    if (!this.strips.some(({ position }) => cells[position])) return;
    if (header.cells.every((name, position) => name === "" || name === cells[position]))
      this.refuse(`this row repeats the header of line ${header.line}`, line);
    const doubt = details && !layout.literal && doubtOfMarks(row, this.strips, this.file, layout);
    if (doubt) stop(doubt, layout.options);
    for (const { kind, position } of marks ?? []) if (kind === "sum") this.sums.set(line, position);
    this.#reading.charge(8 + 16 * this.strips.length);
    this.lines.push(line);
    for (const strip of this.strips) {
      const detail = details?.[strip.position];
      if (detail?.fault) malformed(`the cell for ${excerpt(strip.name)} holds ${detail.fault}`);
      strip.add(cells[strip.position] ?? "", line, detail);
    }
  }

  #doubt(reason: string, line: number): void {
    this.flaw ??= new InputError(reason, { file: this.file, line });
  }
}

const NAME_OR_IGNORE = `name the column, or leave it out with ${flag("ignore", "")}`;

export function unnamed(position: number): string {
  return `column ${position + 1} has values but no name; ${NAME_OR_IGNORE}`;
}

/** The mark with which a row's first cell seems to start a comment. */
export function commentPrefixOf(cell: string): string | undefined {
  return COMMENT.exec(cell)?.[0];
}

function filled({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== "");
}

function startOf({ cells }: Row): number {
  return cells.findIndex(Boolean);
}
