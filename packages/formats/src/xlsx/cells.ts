import type { Cell, CellValue, Sheet } from "hucre/xlsx";
import { type CellDetail, type Row, tidy } from "../csv/rows.ts";
import type { Reading } from "../reading.ts";

type Position = readonly [row: number, column: number];

/** Spreadsheets keep this many digits. The rest is the noise of binary fractions. */
const DIGITS = 15;
const CURRENCY = /\[\$([^\]]+)\]|(\p{Sc})|"\s*([A-Z]{3})\s*"/u;
/** LibreOffice stores a formula's Boolean as a number, with a format such as `"TRUE";"TRUE";"FALSE"`. */
const BOOLEAN_FORMAT = /^("[^"]+");\1;"[^"]+"$/;
/** A time of day is stored as a date before the calendar's first. */
const TIME_ONLY = /^(1899-12-3[01]|1904-01-01) /;

/** The rows of a sheet that are not blank. Every cell of a merged range has the range's value. */
export function* rowsOfSheet(sheet: Sheet, reading: Reading): Generator<Row> {
  const isFilled = (row: number, column: number): boolean =>
    (sheet.rows[row][column] ?? "") !== "" || isUncomputed(sheet.cells?.get(`${row},${column}`));
  const filled = sheet.rows.map((values, row) =>
    [...values.keys()].filter((column) => isFilled(row, column)),
  );
  const origins = mergedOrigins(sheet, filled, reading);
  for (const [row, own] of filled.entries()) {
    if (own.length === 0) continue;
    const cells: string[] = [];
    const details: (CellDetail | undefined)[] = [];
    const positions = new Map(own.map((column): [number, Position] => [column, [row, column]]));
    for (const [column, [top, left]] of new Map([...positions, ...(origins.get(row) ?? [])])) {
      [cells[column], details[column]] = readCell(sheet.rows[top][left], sheet.cells?.get(`${top},${left}`));
    }
    if (cells.some(Boolean)) yield { cells: Array.from(cells, (text = "") => text), details, line: row + 1 };
  }
}

/** For each row and column in a merged range, the cell that holds its value. Blank rows and columns stay so. */
function mergedOrigins(
  { merges = [] }: Sheet,
  filled: readonly (readonly number[])[],
  reading: Reading,
): Map<number, Map<number, Position>> {
  const used = new Set(filled.flat());
  const width = [...used].reduce((most, column) => Math.max(most, column + 1), 0);
  const origins = new Map<number, Map<number, Position>>();
  for (const { startRow, endRow, startCol, endCol } of merges) {
    const own = filled[startRow];
    // A title over a table, or a heading within it, stays a single cell.
    if (!own?.includes(startCol) || (own.length === 1 && startRow === endRow)) continue;
    const origin: Position = [startRow, startCol];
    for (let row = startRow; row <= endRow && row < filled.length; row++) {
      reading.tick();
      if (filled[row].length === 0) continue;
      const columns = origins.get(row) ?? new Map<number, Position>();
      origins.set(row, columns);
      for (let column = startCol; column <= endCol && column < width; column++) {
        reading.charge(40);
        if (used.has(column)) columns.set(column, origin);
      }
    }
  }
  return origins;
}

function isUncomputed(cell: Cell | undefined): boolean {
  return cell?.formula !== undefined && cell.value === null;
}

function readCell(value: CellValue, cell: Cell | undefined): [string, CellDetail?] {
  if (isUncomputed(cell))
    return ["=", { fault: "a formula that was never computed; open the workbook and save it again" }];
  if (cell?.type === "error") return [`${value}`, { fault: `the error ${value}` }];
  if (value instanceof Date) return [showDate(value)];
  const format = cell?.style?.numFmt ?? "";
  const isBoolean = typeof value === "boolean" || (typeof value === "number" && BOOLEAN_FORMAT.test(format));
  if (isBoolean) return [value ? "TRUE" : "FALSE"];
  if (typeof value !== "number") return [tidy(`${value ?? ""}`.replace(/\r\n?/g, "\n"))];
  if (/^[0#.,]+ ?%/.test(format)) return [`${rounded(100 * value)}%`];
  const number = rounded(value);
  // A format of zeros makes a code, such as 007.
  const isCode = /^00+$/.test(format) && Number.isInteger(number) && number >= 0;
  const currency = CURRENCY.exec(format.replace(/\[\$-[^\]]*\]/g, ""))
    ?.slice(1)
    .find(Boolean);
  return [`${number}`.padStart(isCode ? format.length : 0, "0"), { number, currency }];
}

function rounded(value: number): number {
  return Number(value.toPrecision(DIGITS));
}

/** As in ISO 8601, whatever the cell's format, without the parts that are zero. */
function showDate(date: Date): string {
  const second = new Date(Math.round(date.getTime() / 1000) * 1000);
  const text = second.toISOString().slice(0, -5).replace("T", " ");
  return text.replace(TIME_ONLY, "").replace(/:00$/, "").replace(" 00:00", "");
}
