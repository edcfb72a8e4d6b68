// What the cells of each table stand for among the values of its variables.

import { excerpt, malformed, type Reading } from "../reading.ts";
import { Column } from "./column.ts";
import { literally, meaning, stop } from "./doubt.ts";
import { flag, type Layout } from "./layout.ts";
import { commonSpellings, looksOf, looksOfNumbers } from "./looks.ts";
import { type Interval, intervalOf, MARKS, numbersIn } from "./numbers.ts";
import type { Strip } from "./strip.ts";
import type { Table } from "./table.ts";

/** One table's column of a variable. */
export interface Use {
  readonly table: Table;
  readonly strip: Strip;
  readonly column: Column;
  /** For each entry of the strip, the places of its values in the column. None stands for any value. */
  readonly choices: readonly (readonly number[])[];
  /** The places of all its choices. */
  readonly listed: ReadonlySet<number>;
  readonly hasAny: boolean;
  /** The places of the values that the table spells out, each with its first line. */
  readonly named: ReadonlyMap<number, number>;
}

/** What a cell says: the values and intervals that it lists, or all but those. With none, all but the table's own. */
interface Term {
  readonly line: number;
  readonly values: readonly string[];
  readonly intervals?: readonly Interval[];
  readonly isAny?: boolean;
  readonly isNegated?: boolean;
}

interface Written {
  readonly table: Table;
  readonly strip: Strip;
  /** The labels of a cross-table, and then one for each entry. */
  readonly terms: readonly Term[];
}

/** For each table, the use of each of its columns. */
export async function usesOf(tables: readonly Table[], layout: Layout, reading: Reading): Promise<Use[][]> {
  const byName = new Map<string, Written[]>();
  for (const table of tables) {
    reading.file = table.grid.file;
    refuseEmptyCells(table, layout);
    for (const [i, strip] of table.strips.entries()) {
      const labels = (table.mentions?.[i] ?? [])
        .filter(Boolean)
        .map((text) => ({ text, line: table.grid.line }));
      const terms = [...labels, ...strip.entries].map(({ text, line }) => termOf(text, line, strip, layout));
      byName.set(strip.name, [...(byName.get(strip.name) ?? []), { table, strip, terms }]);
    }
    if (reading.overdue) await reading.pause();
  }
  const uses = new Map<Strip, Use>();
  for (const written of byName.values()) {
    for (const use of usesOfColumn(written, layout, reading)) uses.set(use.strip, use);
    if (reading.overdue) await reading.pause();
  }
  return tables.map(({ strips }) => strips.map((strip) => uses.get(strip) as Use));
}

export function usesByColumn(all: readonly Use[]): Map<Column, Use[]> {
  const groups = new Map<Column, Use[]>(all.map(({ column }) => [column, []]));
  for (const use of all) groups.get(use.column)?.push(use);
  return groups;
}

function refuseEmptyCells({ grid, strips, lines }: Table, layout: Layout): void {
  if (layout.isAny("")) return;
  const [first] = strips
    .flatMap(({ name, entries }) =>
      entries.filter(({ text }) => text === "").map(({ line }) => ({ name, line })),
    )
    .sort((a, b) => a.line - b.line);
  if (!first) return;
  const row = lines.indexOf(first.line);
  const advice = `write a value, or * for any value, or leave the column out with ${flag("ignore", first.name)}`;
  const [{ text }, ...others] = grid.strips.map((strip) => strip.at(grid.lines.indexOf(lines[row])));
  const isLone = others.length > 0 && others.every((entry) => entry.text === "");
  const note = isLone ? `; if ${excerpt(text)} is a heading or a note, delete its row` : "";
  grid.refuse(`the cell for ${excerpt(first.name)} is empty; ${advice}${note}`, first.line, text);
}

function termOf(text: string, line: number, { name }: Strip, layout: Layout): Term {
  const excepted = layout.exceptedBy(text);
  const listed = layout.valuesIn(excepted ?? text);
  if (excepted === undefined && (layout.isAny(text) || listed.some((value) => layout.isAny(value))))
    return { line, values: [], isAny: true };
  if (listed.length === 0 && excepted === undefined)
    malformed(`the cell for ${excerpt(name)} lists no value`, line);
  const isNegated = excepted !== undefined;
  const values = listed.map((value) => layout.sameAs(value));
  if (layout.ranges.isEmpty || !layout.ranges.has(name)) return { line, values, isNegated };
  const intervals = values.flatMap((value) => intervalOf(value) ?? []);
  return { line, values: values.filter((value) => !intervalOf(value)), intervals, isNegated };
}

function usesOfColumn(written: readonly Written[], layout: Layout, reading: Reading): Use[] {
  const moveTo = ({ grid }: Table, line: number): void => {
    [reading.file, reading.line] = [grid.file, line];
  };
  moveTo(written[0].table, written[0].table.grid.line);
  const column = new Column(written[0].strip.name, reading);
  const spellings = layout.literal || written.length === 1 ? undefined : spellingsOf(written, reading);
  const placeOf = (value: string): number => column.numberOf(spellings?.get(value) ?? value);
  const named = written.map(({ table, terms }) => {
    const lines = new Map<number, number>();
    for (const { line, values, intervals = [] } of terms) {
      moveTo(table, line);
      for (const place of values.map(placeOf)) if (!lines.has(place)) lines.set(place, line);
      for (const { low, high } of intervals.filter((ends) => Object.values(ends).every(Number.isInteger)))
        for (let value = low; value <= high; value++) placeOf(`${value}`);
    }
    return lines;
  });
  // Intervals and exceptions depend on the values of all the tables.
  const all = column.values;
  return written.map(({ table, strip, terms }, i) => {
    const choices = terms
      .slice(-strip.entries.length)
      .map(({ line, values, intervals = [], isNegated }, entry) => {
        const own = new Set(values.map(placeOf));
        if (!isNegated && intervals.length === 0) return [...own];
        reading.charge(8 * all.length);
        const isRest = own.size === 0 && intervals.length === 0;
        const isListed = (place: number): boolean =>
          (isRest ? named[i] : own).has(place) ||
          intervals.some((interval) => isWithin(all[place], interval));
        const places = [...all.keys()].filter((place) => isListed(place) !== isNegated);
        moveTo(table, line);
        if (places.length > 0) return places;
        return malformed(`${excerpt(strip.entries[entry].text)} matches no value of ${excerpt(strip.name)}`);
      });
    const hasAny = choices.some((places) => places.length === 0);
    return { table, strip, column, choices, listed: new Set(choices.flat()), hasAny, named: named[i] };
  });
}

function isWithin(value: string, { low, high }: Interval): boolean {
  const [number] = numbersIn(value);
  return low <= number && number <= high;
}

/** `1,200` is whichever of 1200 and 1.2 the column has elsewhere. */
function spellingsOf(written: readonly Written[], { options }: Reading): Map<string, string> {
  const lists = written.map(({ terms }) => terms.flatMap(({ values }) => values));
  let known: Set<string> | undefined;
  return commonSpellings(lists, (text) => {
    if (numbersIn(text).length < 2) return looksOf(text);
    known ??= new Set(lists.flat().map(looksOf));
    const found = numbersIn(text, options.decimal).filter((number) => known?.has(looksOfNumbers([number])));
    if (found.length === 1) return looksOfNumbers(found);
    if (found.length === 0 || lists.every((list) => list.includes(text))) return looksOf(text);
    const { table, strip, terms } = written[lists.findIndex((list) => list.includes(text))];
    const { line } = terms.find(({ values }) => values.includes(text)) as Term;
    const meanings = [
      ...MARKS.map((decimal) => meaning(`it is ${numbersIn(text, decimal)}`, { decimal })),
      literally("it is neither"),
    ];
    const cause = `${excerpt(text)} could be ${found.join(" or ")}, and ${excerpt(strip.name)} has both`;
    return stop({ ...table.grid.cellAt(line, strip), cause, meanings }, options);
  });
}
