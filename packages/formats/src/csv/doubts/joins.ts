// Columns that share a name by accident, and values that a join leaves without a partner.

import { excerpt, type Reading } from "../../reading.ts";
import { type Doubt, literally, meaning } from "../doubt.ts";
import { some } from "../layout.ts";
import { looksOf } from "../looks.ts";
import { isInteger } from "../numbers.ts";
import { hasCurrency, isPrice } from "../prices.ts";
import { hasColumn } from "../table.ts";
import type { Use } from "../use.ts";
import { NOTE_WORDS, PRICE_WORDS } from "../vocabulary.ts";

const ROW_NUMBER_NAME =
  /^(#|№|n[or°º]\.?|s\/n|s\.? ?no\.?|lfd\.? ?nr\.?|lp\.?|pos\.?|zeile|ligne|fila|序号|(row|line)( ?(#|no\.?|number))?|unnamed: 0)$/i;
const KEY_NAME = /^(id|index|idx|key|rule|n|num|number|item|seq)$/i;
/** A column that hundreds of tables share is compared only among neighbours, which keeps the work linear. */
const MOST_COMPARED = 8;
const NUMBERS_ROWS = "may only number the rows";

/** `uses` are those of one variable. */
export function* doubtsOfJoins(uses: readonly Use[]): Generator<Doubt> {
  const { name } = uses[0].strip;
  for (const [i, use] of uses.entries()) {
    for (const earlier of uses.slice(Math.max(0, i - MOST_COMPARED), i)) {
      const likeness = accidentOf(earlier, use);
      if (likeness === undefined) continue;
      const arePrices = uses.every(
        ({ table, strip }) => !table.isForbidden && table.strips.length > 1 && strip.entries.every(isPrice),
      );
      yield {
        ...use.table.grid.cellAt(use.table.grid.line, use.strip),
        cause: `${excerpt(name)} is a column of ${earlier.table.name} too, but ${likeness}`,
        meanings: [
          ...(arePrices && likeness !== NUMBERS_ROWS ? [meaning("the two add up", { cost: [name] })] : []),
          meaning("it is not needed", { ignore: [name] }),
          literally("the two must be equal"),
        ],
      };
    }
  }
}

/** Why a column that two tables share is probably not one variable. */
function accidentOf(first: Use, second: Use): string | undefined {
  const pair = [first, second];
  const { name } = first.strip;
  if (pair.some(({ table }) => table.isForbidden)) return undefined;
  const shared = first.table.strips
    .map((strip) => strip.name)
    .filter((other) => other !== name && hasColumn(second.table, other));
  // Tables of nothing but integers are a puzzle's or a program's, where any values may meet, or fail to.
  const areAbstract = pair.every(({ table }) =>
    table.strips.every(({ entries }) => entries.every(({ text }) => text === "*" || isInteger(text))),
  );
  const isKey = ({ strip }: Use): boolean => strip.entries.length === strip.cells.length;
  const holdsPrices = ({ strip: { entries } }: Use): boolean =>
    entries.some(hasCurrency) || (PRICE_WORDS.occursIn(name) && entries.some(isPrice));
  const numbersRows =
    ROW_NUMBER_NAME.test(name) ||
    (shared.length > 0 &&
      ((!areAbstract && pair.every(countsRows)) || (KEY_NAME.test(name) && pair.every(isKey))));
  const likeness =
    (pair.every(holdsPrices) && "looks like prices") ||
    (NOTE_WORDS.has(name) && "looks like notes") ||
    (numbersRows && NUMBERS_ROWS) ||
    (!areAbstract &&
      areDisjoint(first, second, shared.length > 0) &&
      "the two have few values in common, or none");
  return likeness && !followsFrom(shared, first, second) ? likeness : undefined;
}

function countsRows({ strip: { entries, cells } }: Use): boolean {
  const start = entries[0].text === "0" ? 0 : 1;
  return (
    cells.length > 1 &&
    entries.length === cells.length &&
    entries.every(({ text }, i) => text === `${start + i}`)
  );
}

/** Beside another shared column, figures that mostly differ are each table's own, such as weights. */
function areDisjoint(first: Use, second: Use, sharesMore: boolean): boolean {
  if (first.hasAny || second.hasAny) return false;
  const [a, b] = [first.listed, second.listed];
  const common = [...a].filter((place) => b.has(place)).length;
  const areFigures = sharesMore && [first, second].every(({ strip }) => strip.entries.every(isPrice));
  return (
    (common === 0 && Math.min(a.size, b.size) > 1) || (areFigures && 2 * common < Math.min(a.size, b.size))
  );
}

/** Whether the other shared columns fix this one, alike in both tables. Joining on it then changes nothing. */
function followsFrom(shared: readonly string[], ...uses: Use[]): boolean {
  if (shared.length === 0) return false;
  const values = new Map<string, string>();
  return uses.every(({ table, strip, choices }) => {
    const keys = shared.map((name) => table.strips.find((other) => other.name === name) ?? strip);
    return strip.cells.every((entry, row) => {
      const key = keys.map((other) => looksOf(other.at(row).text)).join("\n");
      const value = choices[entry].join();
      return (values.get(key) ?? values.set(key, value).get(key)) === value;
    });
  });
}

/** The values that `use` spells out and some other tables do not allow, with the first such tables. */
export function* unmatchedOf(use: Use, uses: readonly Use[]): Generator<[places: number[], others: Use[]]> {
  const allowing = uses.filter((other) => other !== use && !other.table.isForbidden);
  // A `*` matches even a misspelt value of a forbidden row, which then forbids nothing that was meant.
  const groups = use.table.isForbidden
    ? [allowing]
    : allowing.filter(({ hasAny }) => !hasAny).map((other) => [other]);
  let left = [...use.named.keys()].filter((place) => use.listed.has(place));
  for (const others of groups) {
    if (
      others.every(({ listed }) => listed.size === 0) ||
      others.some(({ listed }) => listed.size === use.column.size)
    )
      continue;
    const isAllowed = (place: number): boolean => others.some(({ listed }) => listed.has(place));
    const lost = left.filter((place) => !isAllowed(place));
    left = left.filter(isAllowed);
    if (lost.length > 0) yield [lost, others];
  }
}

/** That a value is in one table and not in another is what a join is for, so it is only pointed out. */
export function warnOfUnmatched(uses: readonly Use[], reading: Reading): void {
  const { name, values } = uses[0].column;
  const reported = new Set<number>();
  for (const use of uses.length > 1 ? uses : []) {
    for (const [places, others] of unmatchedOf(use, uses)) {
      reading.tick();
      const lost = places.filter((place) => !reported.has(place));
      if (lost.length === 0) continue;
      for (const place of lost) reported.add(place);
      const where = use.table.isForbidden ? "the tables of allowed rows" : others[0].table.name;
      const texts = some(lost.map((place) => values[place]));
      const reason = `${texts} in ${excerpt(name)} ${lost.length > 1 ? "match" : "matches"} nothing in ${where}`;
      reading.warn(reason, use.named.get(lost[0]), use.table.grid.file);
    }
  }
}
