// Columns that share a name by accident, and values that a join leaves without a partner.

import { excerpt, type Reading } from "../reading.ts";
import type { Column } from "./column.ts";
import type { Use } from "./join.ts";
import { flag, some } from "./layout.ts";
import { isPrice } from "./prices.ts";
import { hasColumn } from "./table.ts";

/** Words that are taken for "any" only if the other tables lack them. */
const VAGUE_WORD = /^([-–—?]|n\/a|(any|all) .*)$/i;
const PRICE_NAME = /(price|cost|surcharge|msrp|preis|prix|precio)s?(?![a-z])/i;
const NOTE_NAME = /^(note|comment|remark|description)s?$/i;
const ROW_NUMBER_NAME = /^(#|№|n[or°º]\.?|s\/n|(row|line)( ?(#|no\.?|number))?|unnamed: 0)$/i;
const KEY_NAME = /^(id|index|idx|n|num|number|item|pos)$/i;

/** Warns of columns that should not be joined, and of values that match nothing in a table that they are joined to. */
export function doubtJoins(all: readonly Use[], explained: ReadonlySet<string>, reading: Reading): void {
  const usesByColumn = new Map<Column, Use[]>(all.map(({ column }) => [column, []]));
  for (const use of all) usesByColumn.get(use.column)?.push(use);
  for (const uses of usesByColumn.values()) {
    if (uses.length < 2) continue;
    const accident = accidentOf(uses);
    if (accident) reading.warn(accident, uses[1].table.grid.line, uses[1].table.grid.file);
    warnOfUnmatched(uses, explained, accident !== undefined, reading);
  }
}

/** Why a column that tables share is probably no variable. */
function accidentOf(uses: readonly Use[]): string | undefined {
  const { name } = uses[0].strip;
  const joined = `${excerpt(name)} is joined with the column of that name in ${uses[0].table.name}, so the two must be equal`;
  if (PRICE_NAME.test(name) && uses.every(holdsPrices))
    return `${joined}; to add the prices up, use ${flag("cost", name)}`;
  if (NOTE_NAME.test(name)) return `${joined}; to leave it out, use ${flag("ignore", name)}`;
  const [first, second] = uses.filter(countsRows).map(({ table }) => table);
  const sharesMore =
    second && first.strips.some((strip) => strip.name !== name && hasColumn(second, strip.name));
  if (!ROW_NUMBER_NAME.test(name) && !(second && (sharesMore || KEY_NAME.test(name)))) return undefined;
  return `${joined}; if it only numbers the rows, use ${flag("ignore", name)}`;
}

function holdsPrices({ strip }: Use): boolean {
  return strip.entries.some(isPrice);
}

function countsRows({ strip: { entries, cells } }: Use): boolean {
  const start = entries[0].text === "0" ? 0 : 1;
  return (
    cells.length > 1 &&
    entries.length === cells.length &&
    entries.every(({ text }, i) => text === `${start + i}`)
  );
}

function warnOfUnmatched(
  uses: readonly Use[],
  explained: ReadonlySet<string>,
  isAccident: boolean,
  reading: Reading,
): void {
  const { column } = uses[0];
  const values = column.values;
  const placesOf = ({ choices }: Use): Set<number> => new Set(choices.flat());
  const allowing = uses.filter(({ table }) => !table.isForbidden);
  const strict = allowing.filter(({ choices }) => choices.every((places) => places.length > 0));
  const listings = strict.map((use): [string, Set<number>] => [use.table.name, placesOf(use)]);
  // A `*` matches even a misspelt value of a forbidden row, which then forbids nothing that was meant.
  const allowed: [string, Set<number>] = [
    "the tables of allowed rows",
    new Set(allowing.flatMap(({ choices }) => choices.flat())),
  ];
  const hasKnownCause = isAccident || values.some((value) => explained.has(value)) || column.twins.length > 0;
  const reported = new Set<number>();
  const isNews = (place: number): boolean =>
    !reported.has(place) && !explained.has(values[place]) && !column.twins.includes(values[place]);
  for (const use of uses) {
    const own = [...placesOf(use)];
    for (const [other, places] of use.table.isForbidden && allowed[1].size > 0 ? [allowed] : listings) {
      reading.tick();
      const lost = own.filter((place) => !places.has(place) && isNews(place));
      if (lost.length === 0) continue;
      for (const place of lost) reported.add(place);
      const texts = lost.map((place) => values[place]);
      const reason = `${some(texts)} in ${excerpt(column.name)} ${lost.length > 1 ? "match" : "matches"} nothing in ${other}`;
      const advice = hasKnownCause ? "" : adviceOnUnmatched(use, texts, own.length);
      const { line } = use.strip.entries[use.choices.findIndex((choice) => choice.includes(lost[0]))];
      reading.warn(reason + advice, line, use.table.grid.file);
    }
  }
}

function adviceOnUnmatched(use: Use, texts: readonly string[], total: number): string {
  const { name } = use.strip;
  const vague = texts.find((text) => VAGUE_WORD.test(text));
  if (vague) return `; if ${excerpt(vague)} stands for every value, use ${flag("any", vague)}`;
  const mayBePrices = use.strip.entries.every(isPrice);
  if (texts.length < (mayBePrices ? total / 2 : total)) return "";
  const cost = mayBePrices ? `, or to add it up ${flag("cost", name)}` : "";
  return `; if the tables do not mean the same by that column, use ${flag("ignore", name)}${cost}`;
}
