import { literally, meaning, stop } from "../csv/doubt.ts";
import type { Grid } from "../csv/grid.ts";
import { flag, type Layout } from "../csv/layout.ts";
import { Stack } from "../csv/stack.ts";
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
    const stack = new Stack(layout, reading, { name: sheet.name, workbook: file });
    for (const row of rowsOfSheet(sheet, workbook, reading)) {
      stack.add(row);
      if (reading.overdue) await reading.pause();
    }
    for (const grid of stack.end()) {
      if (!layout.literal) stopAtHiddenColumn(grid, sheet, layout);
      grids.push(grid);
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

function stopAtHiddenColumn(grid: Grid, sheet: Sheet, { cost, options }: Layout): void {
  const hidden = grid.strips.find(({ name, position }) => isHiddenColumn(sheet, position) && !cost.has(name));
  if (!hidden) return;
  const meanings = [meaning("it does not count", { ignore: [hidden.name] }), literally("it counts")];
  stop(
    { ...grid.cellAt(grid.line, hidden), cause: `the column ${excerpt(hidden.name)} is hidden`, meanings },
    options,
  );
}
