// A cross-table has a row for each value of one variable and a column for each value of another. A cell marks the
// pair as listed, or gives its price.

import { InputError } from "@arcwise/model";
import { excerpt, type Reading } from "../reading.ts";
import type { Grid } from "./grid.ts";
import { flag, type Layout } from "./layout.ts";
import { isPrice } from "./prices.ts";
import { type Entry, Strip } from "./strip.ts";
import type { Listing } from "./table.ts";

const YES = /^(x|×|y|yes|true|1|ok|\+|[✓✔☑✅√●•■]\ufe0f?)$/i;
const NO = /^(|[-–—]|n|no|false|0|n\/a|[✗✘☐❌]\ufe0f?)$/i;

function holdsMarks({ entries }: Strip): boolean {
  return entries.every(({ text }) => YES.test(text) || NO.test(text));
}

/** The columns of marks that end a grid, if there are enough of them to look like a cross-table. */
export function markColumnsOf({ strips }: Grid): Strip[] {
  const start = strips.findLastIndex((strip) => !holdsMarks(strip)) + 1;
  const marks = strips.slice(Math.max(1, start));
  const isMarked = marks.some(({ entries }) => entries.some(({ text }) => YES.test(text)));
  return start > 0 && marks.length > 1 && isMarked ? marks : [];
}

/** The name that a cross-table of marks gives its own columns: above them, or in its corner as `model\colour`. */
export function ownCrossName(grid: Grid): string | undefined {
  const marks = markColumnsOf(grid);
  if (marks.length === 0) return undefined;
  const corner = grid.strips[grid.strips.length - marks.length - 1].name;
  return grid.caption ?? /^[^\\]+\\([^\\]+)$/.exec(corner)?.[1].trim();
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
  const refuse = (reason: string, line: number | undefined = grid.line): never => {
    throw new InputError(reason, { file: grid.file, line });
  };
  const [across, down] = name
    .split(/[/\\]/)
    .map((part) => part.trim())
    .reverse();
  const rowPrices = grid.strips.filter((strip) => layout.cost.has(strip.name));
  const strips = grid.strips.filter((strip) => !rowPrices.includes(strip));
  const labels = labelsOf(strips, variables, grid.lines, refuse);
  const columns = strips.slice(labels.length);
  if (columns.length === 0) refuse("a cross-table needs columns after the labels of its rows");
  const corner = labels[labels.length - 1];
  const [cornerDown, cornerAcross] = corner.name.split(/[/\\]/).map((part) => part.trim());
  corner.name = down || (cornerAcross?.toLowerCase() === across.toLowerCase() ? cornerDown : corner.name);
  if (corner.name === "")
    refuse(`the rows have no name; give both names with ${flag("cross", `ROWS/${across}`)}`);
  if (across === "" || labels.some((label) => label.name === across))
    refuse(
      `${flag("cross", name)} must name the variable whose values head the columns, such as ${excerpt(columns[0].name)}`,
    );

  const entries = columns.flatMap((column) => column.entries);
  const isPriced = !layout.cost.isEmpty && rowPrices.length === 0 && !isMarking(entries);
  const isListed = (entry: Entry): boolean => (isPriced ? isPrice(entry) : YES.test(entry.text));
  const stranger = entries.find((entry) => !isListed(entry) && !NO.test(entry.text));
  if (stranger) {
    const advice = isPrice(stranger)
      ? `if the cells are prices, use ${flag("cost", "price")}`
      : "write x, or - for no";
    refuse(`${excerpt(stranger.text)} is not a ${isPriced ? "price" : `mark; ${advice}`}`, stranger.line);
  }
  // Beside a tick, an x means no.
  const [mark, ...marks] = entries.filter(isListed);
  if (!mark) refuse("the cross-table has no mark");
  const rival = !isPriced && marks.find(({ text }) => text[0].toLowerCase() !== mark.text[0].toLowerCase());
  if (rival)
    refuse(
      `both ${excerpt(mark.text)} and ${excerpt(rival.text)} are used as marks; keep one, and write - for no`,
      rival.line,
    );

  const kept = [...labels, ...rowPrices];
  const copies = kept.map((strip) => new Strip(strip.name, strip.position, reading));
  const [values, prices] = [across, "price"].map((title) => new Strip(title, columns[0].position, reading));
  const lines: number[] = [];
  for (const [row, line] of grid.lines.entries()) {
    for (const column of columns.filter((strip) => isListed(strip.at(row)))) {
      reading.charge(16 * (kept.length + 3));
      lines.push(line);
      for (const [i, strip] of kept.entries()) copies[i].add(strip.at(row).text, line, strip.at(row));
      values.add(column.name, grid.line ?? line);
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

/** Whether the cells are marks rather than prices, which 0 and 1 could be too. */
function isMarking(entries: readonly Entry[]): boolean {
  return (
    entries.some(({ text }) => YES.test(text)) &&
    entries.every((entry) => !isPrice(entry) || /^[01]$/.test(entry.text))
  );
}

/** The first column labels the rows. So do the next, as long as they are variables or are needed to tell rows apart. */
function labelsOf(
  strips: readonly Strip[],
  variables: ReadonlySet<string>,
  lines: readonly number[],
  refuse: (reason: string, line: number) => never,
): Strip[] {
  const labels = strips.slice(0, 1);
  for (;;) {
    const next = strips[labels.length];
    const seen = new Set<string>();
    const repeat = lines.findIndex(
      (_, row) => seen.size === seen.add(`${labels.map(({ cells }) => cells[row])}`).size,
    );
    const holdsWords = next?.entries.every(
      (entry) => !YES.test(entry.text) && !isPrice(entry) && entry.text !== "",
    );
    if (next && (variables.has(next.name) || (repeat >= 0 && holdsWords))) labels.push(next);
    else if (repeat < 0) return labels;
    else
      refuse(
        `${excerpt(labels[0].at(repeat).text)} has two rows with the same labels in this cross-table`,
        lines[repeat],
      );
  }
}
