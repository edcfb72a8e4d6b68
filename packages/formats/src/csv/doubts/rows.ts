// Rows that may be no combinations: comments, units, totals, and the header of a second table.

import type { TableOptions } from "../../options.ts";
import { excerpt } from "../../reading.ts";
import { type Doubt, literally, meaning } from "../doubt.ts";
import { commentPrefixOf, type Grid } from "../grid.ts";
import type { Layout } from "../layout.ts";
import { looksOf, looksOfName } from "../looks.ts";
import { isInteger } from "../numbers.ts";
import { isPrice } from "../prices.ts";
import type { Strip } from "../strip.ts";
import { UNIT_WORDS } from "../vocabulary.ts";
import { totalsIn } from "./totals.ts";

/** A row, and the strip whose cell gives it away. */
type Finding = readonly [row: number, strip: Strip];

const BRACKETED_OR_SIGN = /^([([].{1,12}[)\]]|[%\p{Sc}])$/u;

/** Drops the rows that the `skip` option names. */
export function skipRows(grid: Grid, grids: readonly Grid[], { skip }: Layout): void {
  if (skip.has("units")) grid.drop(unitsIn(grid).map(([row]) => row));
  if (skip.has("totals")) grid.drop([...totalsIn(grid, grids).keys()]);
}

export function* doubtsOfRows(grid: Grid, grids: readonly Grid[], { skip }: Layout): Generator<Doubt> {
  function doubt([row, strip]: Finding, likeness: string, options: TableOptions): Doubt {
    const { text } = strip.at(row);
    const otherwise = grid.isWhole ? [literally("the row holds values")] : [];
    return {
      ...grid.cellAt(grid.lines[row], strip),
      cause: `the row with ${excerpt(text)} looks like ${likeness}`,
      meanings: [meaning(`it is ${likeness}`, options), ...otherwise],
    };
  }
  yield* commentIn(grid);
  for (const found of secondHeaderIn(grid, grids))
    yield doubt(found, "the header of another table", { stacked: true });
  for (const found of skip.has("units") ? [] : unitsIn(grid))
    yield doubt(found, "a row of units", { skip: ["units"] });
  for (const found of skip.has("totals") ? [] : totalsIn(grid, grids))
    yield doubt(found, "a row of totals", { skip: ["totals"] });
}

function* commentIn(grid: Grid): Generator<Doubt> {
  const [first] = grid.strips;
  const { name, entries } = first;
  // Under a comment that is taken for the header stands the real header, which is no number.
  const inHeader = commentPrefixOf(name) && !isInteger(entries[0].text);
  const isUsual = entries.every(({ text }) => text[0] === entries[0].text[0]);
  const found = inHeader
    ? { text: name, line: grid.line }
    : !isUsual && entries.find(({ text }) => commentPrefixOf(text));
  if (!found) return;
  const comment = [commentPrefixOf(found.text) as string];
  yield {
    ...grid.cellAt(found.line, first),
    cause: `${excerpt(found.text)} may start a comment`,
    meanings: [
      meaning("the row is a comment", { comment }),
      ...(grid.isWhole ? [literally(inHeader ? "it names a column" : "it is a value")] : []),
    ],
  };
}

/** Whether the rows hold numbers, but for a few that are empty or `*`. */
function holdsNumbers(strip: Strip, from: number, to: number): boolean {
  const entries = [...new Set(strip.cells.slice(from, to))].map((place) => strip.entries[place]);
  return entries.every((entry) => /^\*?$/.test(entry.text) || isPrice(entry)) && entries.some(isPrice);
}

/**
 * Below an empty row, and perhaps a title: the name of a column, a change between words and numbers, values that no joined
 * table has, or fewer columns.
 */
function* secondHeaderIn(grid: Grid, grids: readonly Grid[]): Generator<Finding> {
  const { strips, lines, gaps } = grid;
  if (gaps.size === 0) return;
  const names = new Set(grids.flatMap((other) => other.strips.map(({ name }) => looksOfName(name))));
  const others = grids.flatMap((other) => (other === grid ? [] : other.strips));
  const joined = new Map(
    strips.map((strip) => [
      strip,
      new Set(
        others.flatMap(({ name, entries }) =>
          name === strip.name ? entries.map(({ text }) => looksOf(text)) : [],
        ),
      ),
    ]),
  );
  const matches = (strip: Strip, from: number, to: number): boolean =>
    strip.cells.slice(from, to).some((place) => joined.get(strip)?.has(looksOf(strip.entries[place].text)));
  const starts = [...lines.keys()].filter((row) => row > 0 && gaps.has(lines[row]));
  const filledIn = (row: number): Strip[] => strips.filter((strip) => strip.at(row).text !== "");
  for (const [i, start] of starts.entries()) {
    const end = starts[i + 1] ?? lines.length;
    const row = strips.length > 1 && filledIn(start).length === 1 ? start + 1 : start;
    if (row + 1 >= end || strips.some((strip) => isPrice(strip.at(row)))) continue;
    const isNarrower = filledIn(row).length < strips.length && filledIn(start - 1).length === strips.length;
    const telling = filledIn(row).find(
      (strip) =>
        names.has(looksOfName(strip.at(row).text)) ||
        (strip.at(row).text !== "*" &&
          (holdsNumbers(strip, starts[i - 1] ?? 0, start) || holdsNumbers(strip, row + 1, end))) ||
        (matches(strip, starts[i - 1] ?? 0, start) && !matches(strip, row, end) && isLone(strip, row)) ||
        (isNarrower && filledIn(row).length > 1 && filledIn(end - 1).length === filledIn(row).length),
    );
    if (telling) yield [row, telling];
  }
}

/** A heading is unlike the cell below it, where a group of rows tends to repeat its first. */
function isLone({ cells }: Strip, row: number): boolean {
  return cells[row] !== cells[row + 1];
}

/** The first row, if it has no number, and a unit above a column of them. */
function unitsIn({ strips, lines }: Grid): Finding[] {
  if (strips.some((strip) => isPrice(strip.at(0)))) return [];
  const isUnit = (text: string): boolean =>
    BRACKETED_OR_SIGN.test(text) ||
    (!/^#?n\/?a$/i.test(text) && text.split(/[/ ]/).some((part) => UNIT_WORDS.has(part)));
  const telling = strips.find((strip) => isUnit(strip.at(0).text) && holdsNumbers(strip, 1, lines.length));
  return telling ? [[0, telling]] : [];
}
