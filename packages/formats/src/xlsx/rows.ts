// The rows of a sheet, with what the workbook says of each.

import type { Workbook } from "@borgar/xlsx-convert";
import type { CellDetail, Row, RowMark } from "../csv/rows.ts";
import { malformed, type Reading } from "../reading.ts";
import { type Cell, type CellReader, cellReaderOf, type Sheet } from "./cells.ts";

/** By line, and then by the place in the row. */
type Cells = Map<number, Map<number, Cell>>;
type Style = NonNullable<Workbook["styles"]>[number] & { readonly strike?: boolean };

const ADDING_FORMULA = /^(?:SUM\(|SUBTOTAL\(\d+,)\$?([A-Z]{1,3})\$?\d+:\$?\1\$?\d+\)$/;

/** The rows that are not blank. Every cell of a merged range has the range's value. */
export function* rowsOfSheet(sheet: Sheet, workbook: Workbook, reading: Reading): Generator<Row> {
  const styles: readonly Style[] = workbook.styles ?? [];
  const readers: CellReader[] = [];
  const rows = filledCellsOf(sheet, reading);
  const lines = [...rows.keys()].sort((a, b) => a - b);
  const stale = workbook.calculationProperties?.fullCalcOnLoad ? columnsOfZeros(rows) : new Set<number>();
  const totals = totalsLinesOf(sheet, workbook);
  const hidden = (sheet.rows ?? []).filter(({ size }) => size === 0).sort((a, b) => b.start - a.start);
  spreadMerges(sheet, rows, lines, reading);
  for (const line of lines) {
    const cells: string[] = [];
    const details: (CellDetail | undefined)[] = [];
    const marks: RowMark[] = [];
    const mark = (kind: RowMark["kind"], position: number): void => {
      if (!marks.some((other) => other.kind === kind)) marks.push({ kind, position });
    };
    for (const [position, cell] of rows.get(line) ?? []) {
      const { s: style = 0, f: formula } = cell;
      readers[style] ??= cellReaderOf(
        styles[style]?.numberFormat ?? "General",
        workbook.calculationProperties?.epoch,
      );
      [cells[position], details[position]] = readers[style](cell);
      if (formula !== undefined && stale.has(position))
        details[position] = { ...details[position], isStale: true };
      if (styles[style]?.strike) details[position] = { ...details[position], isStruck: true };
      const added = typeof formula === "string" && ADDING_FORMULA.exec(formula)?.[1];
      if (added && placeOf(`${added}1`)[1] === position) mark("sum", position);
    }
    const first = cells.findIndex(Boolean);
    if (first < 0) continue;
    while (line > (hidden.at(-1)?.end ?? Infinity)) hidden.pop();
    if (line >= (hidden.at(-1)?.start ?? Infinity)) mark("hidden", first);
    if (totals.has(line)) mark("totals", first);
    yield { cells: Array.from(cells, (text = "") => text), details, marks, line };
  }
}

export function isHiddenColumn({ columns = [] }: Sheet, position: number): boolean {
  return columns.some(({ start, end, size }) => size === 0 && start <= position + 1 && position < end);
}

/** The line and the position of an address such as `B3`. */
function placeOf(address: string): [line: number, position: number] {
  const [, letters, digits] =
    /^\$?([a-z]{1,3})\$?(\d{1,7})$/i.exec(address) ?? malformed("the workbook is damaged (a cell's address)");
  return [
    Number(digits),
    [...letters].reduce((sum, letter) => 26 * sum + Number.parseInt(letter, 36) - 9, 0) - 1,
  ];
}

function filledCellsOf(sheet: Sheet, reading: Reading): Cells {
  const rows: Cells = new Map();
  for (const [address, cell] of Object.entries(sheet.cells)) {
    reading.tick();
    if (cell.v === "" || ((cell.v ?? null) === null && cell.f === undefined)) continue;
    const [line, position] = placeOf(address);
    rows.set(line, (rows.get(line) ?? new Map<number, Cell>()).set(position, cell));
  }
  return rows;
}

/** A program that cannot compute formulas stores 0 for each, and asks for them to be computed on opening. */
function columnsOfZeros(rows: Cells): Set<number> {
  const onlyZeros = new Map<number, boolean>();
  for (const cells of rows.values()) {
    for (const [position, { f: formula, v: value }] of cells)
      if (formula !== undefined) onlyZeros.set(position, value === 0 && onlyZeros.get(position) !== false);
  }
  return new Set([...onlyZeros.keys()].filter((position) => onlyZeros.get(position)));
}

function totalsLinesOf({ name }: Sheet, { tables = [] }: Workbook): Set<number> {
  const withTotals = tables.filter(({ sheet, totalsRowCount }) => sheet === name && totalsRowCount);
  return new Set(withTotals.map(({ ref }) => placeOf(ref.replace(/.*:/, ""))[0]));
}

/** Blank rows and columns stay so. */
function spreadMerges({ merges = [] }: Sheet, rows: Cells, lines: readonly number[], reading: Reading): void {
  if (merges.length === 0) return;
  const used = [...new Set([...rows.values()].flatMap((cells) => [...cells.keys()]))];
  const lone = new Set(lines.filter((line) => rows.get(line)?.size === 1));
  const places = new Map(lines.map((line, i) => [line, i]));
  for (const range of merges) {
    const [[top, left], [bottom, right]] = range.split(":").map(placeOf);
    const origin = rows.get(top)?.get(left);
    // A title over a table, or a heading within it, stays a single cell.
    if (!origin || (lone.has(top) && top === bottom)) continue;
    const positions = used.filter((position) => left <= position && position <= right);
    for (let i = places.get(top) as number; lines[i] <= bottom; i++) {
      reading.charge(40 * positions.length);
      for (const position of positions) rows.get(lines[i])?.set(position, origin);
    }
  }
}
