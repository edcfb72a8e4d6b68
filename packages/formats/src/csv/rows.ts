import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { countLines } from "../input/lines.ts";
import { malformed, type Reading } from "../reading.ts";

/** What a workbook knows of a cell besides its text. */
export interface CellDetail {
  /** As a price, which if it was computed is rounded as the cell shows it. */
  readonly number?: number;
  /** The currency that the number is shown in. */
  readonly currency?: string | undefined;
  /** Why the cell has no value. That matters only if its column is read. */
  readonly fault?: string;
  /** A formula's 0, in a workbook that asks for its formulas to be computed anew. */
  readonly isStale?: boolean;
  readonly isStruck?: boolean;
}

/** What a workbook says of a row, and the cell that shows it. A `sum` is a formula that adds up its column. */
export interface RowMark {
  readonly kind: "hidden" | "totals" | "sum";
  readonly position: number;
}

/** A row that is not blank, with its cells tidied. */
export interface Row {
  readonly cells: readonly string[];
  readonly details?: readonly (CellDetail | undefined)[];
  readonly marks?: readonly RowMark[];
  readonly line: number;
}

/** The rows of CSV text, a batch for each piece. */
export async function* rowsOf(
  pieces: AsyncIterable<string>,
  delimiter: string,
  reading: Reading,
): AsyncGenerator<Row[]> {
  let pending = "";
  let line = 1;
  let retryAt = 0;
  for await (const piece of pieces) {
    pending += piece;
    reading.afford(16 * pending.length);
    if (pending.length < retryAt) continue;
    const whole = pending.slice(0, pending.lastIndexOf("\n") + 1);
    const rows = whole === "" ? undefined : parseRows(whole, delimiter, line);
    // A cell that runs on past the piece is tried again at twice the length, which keeps the work linear.
    retryAt = rows ? 0 : 2 * pending.length;
    if (!rows) continue;
    line += countLines(whole);
    pending = pending.slice(whole.length);
    yield rows;
  }
  yield parseRows(pending, delimiter, line) ??
    malformed("a quoted cell is never closed", line + countLines(pending.slice(0, pending.lastIndexOf('"'))));
}

/** Gives nothing if the text ends inside quotes. */
function parseRows(text: string, delimiter: string, firstLine: number): Row[] | undefined {
  const records = parseRecords(text, delimiter, firstLine);
  if (!records) return undefined;
  const rows: Row[] = [];
  let line = firstLine;
  for (const record of records) {
    const cells = record.map(tidy);
    if (cells.some((cell) => cell !== "")) rows.push({ cells, line });
    line += record.reduce((lines, cell) => lines + countLines(cell), 1);
  }
  return rows;
}

function parseRecords(text: string, delimiter: string, firstLine: number): string[][] | undefined {
  // Without quotes there is nothing to parse, and splitting is many times faster.
  if (!text.includes('"')) return text.split("\n").map((line) => line.split(delimiter));
  try {
    const lenient = { trim: true, relax_quotes: true, relax_column_count: true };
    return parse(text, { delimiter, record_delimiter: "\n", ...lenient });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === "CSV_QUOTE_NOT_CLOSED") return undefined;
    malformed("text follows the closing quote of a cell", firstLine + Number(error.lines) - 1);
  }
}

/** Removes the differences that cannot be seen on a screen. */
export function tidy(cell: string): string {
  if (!/[^ -~]/.test(cell)) return cell.trim();
  return cell
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[\u00a0\u202f]/g, " ")
    .trim()
    .normalize();
}
