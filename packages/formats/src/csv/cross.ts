// A cross-table has a row for each value of one variable and a column for each value of another. A cell marks the
// pair as listed, or gives its price.

import type { TableOptions } from "../options.ts";
import { excerpt, malformed, type Reading } from "../reading.ts";
import { type Doubt, meaning } from "./doubt.ts";
import type { Grid } from "./grid.ts";
import { flag, type Layout, some } from "./layout.ts";
import type { Listing } from "./listing.ts";
import { isPrice } from "./prices.ts";
import { type Entry, Strip } from "./strip.ts";
import { NO, YES } from "./vocabulary.ts";

/** Such as "standard" and "optional". They show a cross-table, but it is for the user to say whether they allow. */
const UNCLEAR = /^([os○◯?]|\(x\)|opt|std)$/i;

function holdsMarks({ entries }: Strip): boolean {
  return entries.every(({ text }) => YES.test(text) || NO.test(text) || UNCLEAR.test(text));
}

/** The first run of columns of marks, after some labels, that is long enough to look like a cross-table. */
export function markColumnsOf({ strips }: Grid): Strip[] {
  const isMarks = strips.map(holdsMarks);
  const start = isMarks.findIndex((holds, i) => i > 0 && !isMarks[i - 1] && holds && isMarks[i + 1]);
  const marks = start < 0 ? [] : strips.slice(start, [...isMarks, false].indexOf(false, start));
  return marks.some(({ entries }) => entries.some(isMark)) ? marks : [];
}

/** Whether a grid of marks can only be a cross-table, because as a list of rows it has a flaw or an empty cell. */
export function mustBeCross(grid: Grid, layout: Layout): boolean {
  const marks = markColumnsOf(grid);
  const hasBlank = !layout.isAny("") && marks.some(({ entries }) => entries.some(({ text }) => text === ""));
  return marks.length > 0 && (hasBlank || grid.strips[0].name === "" || grid.flaw !== undefined);
}

/** The name that a grid of marks gives its own columns: above them, or in its corner as `model\colour`. */
export function ownCrossName(
  grid: Grid,
  corner: Strip = grid.strips[grid.strips.indexOf(markColumnsOf(grid)[0]) - 1],
): string | undefined {
  return grid.caption ?? /^[^\\]+\\([^\\]+)$/.exec(corner.name)?.[1].trim();
}

/** `table` is needed only where there are several. */
export function crossDoubt(
  grid: Grid,
  columns: readonly Strip[],
  table: string | undefined,
  variable: string,
  more: TableOptions = {},
): Doubt {
  const heads = some(columns.map(({ name }) => name));
  const cross = table === undefined ? variable : { [table]: variable };
  return {
    ...grid.cellAt(grid.line, columns[0]),
    cause: "this looks like a cross-table",
    meanings: [meaning(`${heads} are values of one variable, ${variable}`, { cross, ...more })],
  };
}

/**
 * The pairs that a cross-table lists. `name` is that of the variable across, or `down/across` for both.
 * `variables` are the names that other tables give to columns.
 */
export function listingOfCross(
  grid: Grid,
  name: string,
  variables: ReadonlySet<string>,
  layout: Layout,
  reading: Reading,
): Listing {
  const rowPrices = grid.strips.filter((strip) => layout.cost.has(strip.name));
  const strips = grid.strips.filter((strip) => !rowPrices.includes(strip));
  const labels = labelsOf(strips, variables, grid.lines);
  const columns = strips.slice(labels.length);
  if (columns.length === 0) malformed("a cross-table needs columns after the labels of its rows");
  const across = nameAxes(name, labels, columns);
  const isPriced = !layout.cost.isEmpty && rowPrices.length === 0 && !isMarking(columns);
  const isListed = isPriced ? isPrice : isMark;
  demandKnownCells(columns, isPriced);

  const kept = [...labels, ...rowPrices];
  const copies = kept.map((strip) => new Strip(strip.name, strip.position, reading));
  const [values, prices] = [across, "price"].map((title) => new Strip(title, columns[0].position, reading));
  const lines: number[] = [];
  for (const [row, line] of grid.lines.entries()) {
    for (const column of columns.filter((strip) => isListed(strip.at(row)))) {
      reading.charge(16 * (kept.length + 3));
      lines.push(line);
      for (const [i, strip] of kept.entries()) copies[i].add(strip.at(row).text, line, strip.at(row));
      values.add(column.name, grid.line);
      if (isPriced) prices.add(column.at(row).text, line, column.at(row));
    }
  }
  // A row or a column without a mark still names a value.
  const heads = columns.map((column) => column.name);
  return {
    strips: [...copies.slice(0, labels.length), values],
    mentions: [...labels.map((label) => label.entries.map(({ text }) => text)), heads],
    prices: isPriced ? [prices] : copies.slice(labels.length),
    pricesAreCells: isPriced,
    lines,
  };
}

/** Names the last column of labels where the option or the corner does, and gives the name of the variable across. */
function nameAxes(name: string, labels: readonly Strip[], columns: readonly Strip[]): string {
  const partsOf = (text: string): string[] => text.split(/[/\\]/).map((part) => part.trim());
  const [across, down] = partsOf(name).reverse();
  const corner = labels[labels.length - 1];
  const [cornerDown, cornerAcross] = partsOf(corner.name);
  corner.name = down || (cornerAcross?.toLowerCase() === across.toLowerCase() ? cornerDown : corner.name);
  if (labels.some((label) => label.name === ""))
    malformed(`the rows have no name; give both names with ${flag("cross", `ROWS/${across}`)}`);
  if (across === "" || labels.some((label) => label.name === across)) {
    const example = excerpt(columns[0].name);
    malformed(
      `${flag("cross", name)} must name the variable whose values head the columns, such as ${example}`,
    );
  }
  return across;
}

function isMark({ text }: Entry): boolean {
  return YES.test(text);
}

/** Whether the cells are marks rather than prices, which 0 and 1 could be too. */
function isMarking(columns: readonly Strip[]): boolean {
  const entries = columns.flatMap((column) => column.entries);
  return entries.some(isMark) && entries.every((entry) => !isPrice(entry) || /^[01]$/.test(entry.text));
}

function demandKnownCells(columns: readonly Strip[], isPriced: boolean): void {
  const isListed = isPriced ? isPrice : isMark;
  for (const { name, entries } of columns) {
    const stranger = entries.find((entry) => !isListed(entry) && !NO.test(entry.text));
    if (!stranger) continue;
    const advice = isPrice(stranger)
      ? `if the cells are prices, use ${flag("cost", "price")}`
      : `write ${isPriced ? "a price" : "x"}, or - for no, or leave the column out with ${flag("ignore", name)}`;
    malformed(`${excerpt(stranger.text)} is not a ${isPriced ? "price" : "mark"}; ${advice}`, stranger.line);
  }
  const [mark, ...marks] = columns.flatMap(({ entries }) => entries.filter(isListed));
  if (!mark) malformed("the cross-table has no mark");
  // Beside a tick, an x means no.
  const rival = !isPriced && marks.find(({ text }) => text[0].toLowerCase() !== mark.text[0].toLowerCase());
  if (!rival) return;
  const both = `both ${excerpt(mark.text)} and ${excerpt(rival.text)}`;
  malformed(`${both} are used as marks; keep one, and write - for no`, rival.line);
}

/** The first column labels the rows. So do the next, as long as they are variables or are needed to tell rows apart. */
function labelsOf(
  strips: readonly Strip[],
  variables: ReadonlySet<string>,
  lines: readonly number[],
): Strip[] {
  const isWord = (entry: Entry): boolean => !isMark(entry) && !isPrice(entry) && entry.text !== "";
  const labels = strips.slice(0, 1);
  for (const next of strips.slice(1)) {
    if (!variables.has(next.name) && !(next.entries.every(isWord) && repeatedRowOf(labels) >= 0)) break;
    labels.push(next);
  }
  const row = repeatedRowOf(labels);
  if (row >= 0) malformed(`${excerpt(labels[0].at(row).text)} has two rows in this cross-table`, lines[row]);
  return labels;
}

/** The first row whose labels are those of an earlier row, or -1. */
export function repeatedRowOf(labels: readonly Strip[]): number {
  const seen = new Set<string>();
  for (const row of labels[0]?.cells.keys() ?? []) {
    const key = labels.map(({ cells }) => cells[row]).join();
    if (seen.has(key)) return row;
    seen.add(key);
  }
  return -1;
}
