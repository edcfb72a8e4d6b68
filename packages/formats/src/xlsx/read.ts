import { InputError } from "@arcwise/model";
import type { Sheet } from "hucre/xlsx";
import { Grid } from "../csv/grid.ts";
import { flag, type Layout } from "../csv/layout.ts";
import type { ByteReader } from "../input/byte-reader.ts";
import { excerpt, malformed, type Reading } from "../reading.ts";
import { checkedArchive } from "./archive.ts";
import { rowsOfSheet } from "./cells.ts";
import { readXlsx } from "./library.ts";

/** A grid for each sheet that is wanted and not empty. */
export async function readWorkbook(input: ByteReader, layout: Layout, reading: Reading): Promise<Grid[]> {
  const { file } = reading;
  const grids: Grid[] = [];
  for (const sheet of await sheetsOf(await checkedArchive(input, reading), layout, reading)) {
    reading.file = file === undefined ? `sheet ${sheet.name}` : `${file}[${sheet.name}]`;
    const grid = new Grid(layout, reading, { name: sheet.name, workbook: file });
    let hiddenLine: number | undefined;
    for (const row of rowsOfSheet(sheet, reading)) {
      grid.add(row);
      if (sheet.rowDefs?.get(row.line - 1)?.hidden) hiddenLine ??= row.line;
      if (reading.overdue) await reading.pause();
    }
    if (grid.isBlank) continue;
    grid.end();
    grids.push(grid);
    if (hiddenLine) reading.warn("hidden rows, such as this one, are read like the others", hiddenLine);
    const hidden = grid.strips.find(({ position }) => sheet.columns?.[position]?.hidden)?.name;
    if (hidden) {
      const advice = `to leave it out, use ${flag("ignore", hidden)}`;
      reading.warn(`the hidden column ${excerpt(hidden)} is read like the others; ${advice}`, grid.line);
    }
  }
  [reading.file, reading.line] = [file, undefined];
  if (grids.length === 0 && layout.sheets.isEmpty) malformed("every visible sheet of the workbook is empty");
  return grids;
}

async function sheetsOf(archive: Uint8Array, layout: Layout, reading: Reading): Promise<Sheet[]> {
  const hidden: string[] = [];
  const { sheets } = await readXlsx(archive, {
    readStyles: true,
    sheets(sheet) {
      if (!layout.sheets.isEmpty) return layout.sheets.has(sheet.name);
      if (sheet.hidden || sheet.veryHidden) hidden.push(sheet.name);
      return !sheet.hidden && !sheet.veryHidden;
    },
  }).catch((error: Error) => {
    throw error instanceof RangeError ? error : new InputError(`the workbook is damaged (${error.message})`);
  });
  for (const name of hidden) {
    reading.warn(
      `the hidden sheet ${excerpt(name)} is left out; to choose the sheets, use ${flag("sheet", name)}`,
    );
  }
  await reading.pause();
  return sheets;
}
