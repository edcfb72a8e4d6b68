import { Grid } from "../csv/grid.ts";
import { flag, type Layout } from "../csv/layout.ts";
import type { ByteReader } from "../input/byte-reader.ts";
import { excerpt, malformed, type Reading } from "../reading.ts";
import type { Sheet } from "./cells.ts";
import { isHiddenColumn, rowsOfSheet } from "./rows.ts";
import { workbookOf } from "./workbook.ts";

/** A grid for each sheet that is wanted and not empty. */
export async function readWorkbook(input: ByteReader, layout: Layout, reading: Reading): Promise<Grid[]> {
  const { file } = reading;
  const workbook = await workbookOf(input, reading);
  const grids: Grid[] = [];
  for (const sheet of workbook.sheets.filter((sheet) => isWanted(sheet, layout, reading))) {
    reading.file = file === undefined ? `sheet ${sheet.name}` : `${file}[${sheet.name}]`;
    const grid = new Grid(layout, reading, { name: sheet.name, workbook: file });
    let hiddenLine: number | undefined;
    for (const row of rowsOfSheet(sheet, workbook, reading)) {
      grid.add(row);
      if (row.marks?.some(({ kind }) => kind === "hidden")) hiddenLine ??= row.line;
      if (reading.overdue) await reading.pause();
    }
    if (grid.isBlank) continue;
    grid.end();
    grids.push(grid);
    if (hiddenLine) reading.warn("hidden rows, such as this one, are read like the others", hiddenLine);
    const hidden = grid.strips.find(({ position }) => isHiddenColumn(sheet, position))?.name;
    if (hidden) {
      const advice = `to leave it out, use ${flag("ignore", hidden)}`;
      reading.warn(`the hidden column ${excerpt(hidden)} is read like the others; ${advice}`, grid.line);
    }
  }
  [reading.file, reading.line] = [file, undefined];
  if (grids.length === 0 && layout.sheets.isEmpty) malformed("every visible sheet of the workbook is empty");
  return grids;
}

function isWanted({ name, hidden }: Sheet, { sheets }: Layout, reading: Reading): boolean {
  if (!sheets.isEmpty) return sheets.has(name);
  if (hidden)
    reading.warn(
      `the hidden sheet ${excerpt(name)} is left out; to choose the sheets, use ${flag("sheet", name)}`,
    );
  return !hidden;
}
