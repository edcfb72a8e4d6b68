// Names and values that may be one and the same, though they are written differently.

import { excerpt, type Reading } from "../../reading.ts";
import { type Doubt, literally, meaning } from "../doubt.ts";
import { looksOf, nearKeysOf, wordsIn } from "../looks.ts";
import { isInteger, numbersIn } from "../numbers.ts";
import type { Use } from "../use.ts";
import { COLOUR_WORDS, NO, YES } from "../vocabulary.ts";
import { unmatchedOf } from "./joins.ts";

/** What a heading may add to a name without changing it: `Model name`, `Model (code)`. */
const QUALIFIER = /\s*[([].*[)\]]$|[ _-](name|id|code|type)$|(?<=\p{Ll})(Name|Id|ID|Code|Type)$/u;
/** A message offers to mend no more than these at once. */
const MOST_PAIRS = 8;
/** Among more values, some differ by a letter by chance. */
const MOST_SPELL_CHECKED = 2000;
/** In a column of no more values, `Y` and `TRUE` are both yes. */
const MOST_ANSWERS = 4;

/** `columns` has the uses of each variable. */
export function* doubtsOfSpellings(columns: readonly (readonly Use[])[], reading: Reading): Generator<Doubt> {
  yield* likeNamesIn(columns, reading);
  for (const uses of columns) {
    for (const use of uses) yield* twinsIn(use, uses.length > 1, reading);
    if (uses.length > 1) yield* nearMissesIn(uses, reading);
  }
}

/** Two columns that no table has both of, with values in common: their names are alike, or nothing else joins one. */
function* likeNamesIn(columns: readonly (readonly Use[])[], reading: Reading): Generator<Doubt> {
  const joined = new Set(columns.flatMap((uses) => (uses.length > 1 ? uses.map(({ table }) => table) : [])));
  if (columns.every((uses) => uses.length === 1 && uses[0].table === columns[0][0].table)) return;
  const byKey = new Map<string, (readonly Use[])[]>();
  for (const uses of columns) {
    const [use] = uses;
    const { name, values } = use.column;
    const isDistinctive = values.length > 1 && !values.some(isCommonplace);
    const valuesKey = isDistinctive ? [`\n${values.map(looksOf).sort().join("\n")}`] : [];
    for (const key of new Set([...nearKeysOf(name.replace(QUALIFIER, ""), true), ...valuesKey])) {
      const earlier = byKey.get(key) ?? [];
      for (const others of earlier) {
        reading.tick();
        const [other] = others;
        if (others.some(({ table }) => uses.some((own) => own.table === table))) continue;
        const isAlike =
          key === valuesKey[0]
            ? !(joined.has(use.table) && joined.has(other.table)) && !areSiblings(name, other.column.name)
            : haveCommonValue(use, other) && !differInQualifier(name, other.column.name);
        if (!isAlike) continue;
        yield {
          ...use.table.grid.cellAt(use.table.grid.line, use.strip),
          cause: `${excerpt(name)} may be the column ${excerpt(other.column.name)} of ${other.table.name}`,
          meanings: [
            meaning("they are one column", { same: { [name]: other.column.name } }),
            literally("they are two variables"),
          ],
        };
      }
      earlier.push(uses);
      byKey.set(key, earlier);
    }
  }
}

/** Many variables have such values. */
function isCommonplace(value: string): boolean {
  return (
    numbersIn(value).length > 0 ||
    YES.test(value) ||
    NO.test(value) ||
    COLOUR_WORDS.has(value) ||
    value.length < 3
  );
}

/** Such as `front tyre` and `rear tyre`, or `slot1` and `slot2`. */
function areSiblings(name: string, other: string): boolean {
  const [words, others] = [name, other].map((text) =>
    wordsIn(text.replace(/\d+|(?<=\p{Ll})(?=\p{Lu})/gu, " ")),
  );
  return words.some((word) => others.includes(word));
}

function differInQualifier(name: string, other: string): boolean {
  return (
    QUALIFIER.test(name) &&
    QUALIFIER.test(other) &&
    QUALIFIER.exec(name)?.[0].toLowerCase() !== QUALIFIER.exec(other)?.[0].toLowerCase()
  );
}

function haveCommonValue({ column }: Use, other: Use): boolean {
  const looks = new Set(other.column.values.map(looksOf));
  return column.values.some((value) => looks.has(looksOf(value)));
}

/** Two spellings in one table. They matter if the column is joined, or if two rows differ in nothing else. */
function* twinsIn(use: Use, isJoined: boolean, reading: Reading): Generator<Doubt> {
  const { table, strip, column, named } = use;
  const { values } = column;
  if (values.every(isInteger)) return;
  const firsts = new Map<string, string>();
  const pairs: Pair[] = [];
  for (const [place, line] of named) {
    const value = values[place];
    const twin = firsts.get(looksOf(value));
    if (twin === undefined) firsts.set(looksOf(value), value);
    else pairs.push({ value, twin, line });
  }
  if (pairs.length === 0) return;
  if (isJoined || hasTwinRows(use)) yield sameDoubt(use, pairs, "");
  const [{ value, twin, line }] = pairs;
  reading.warn(
    `${excerpt(value)} and ${excerpt(twin)} are different values of ${excerpt(strip.name)}`,
    line,
    table.grid.file,
  );
}

function hasTwinRows({ table: { strips } }: Use): boolean {
  const rowsOf = (keyOf: (text: string) => string): number => {
    const keys = strips.map(({ entries }) => entries.map(({ text }) => keyOf(text)));
    return new Set(
      strips[0].cells.map((_, row) => strips.map(({ cells }, i) => keys[i][cells[row]]).join("\n")),
    ).size;
  };
  return rowsOf(looksOf) < rowsOf((text) => text);
}

/** A value that another table lacks, though it has one much like it. */
function* nearMissesIn(uses: readonly Use[], reading: Reading): Generator<Doubt> {
  const { values } = uses[0].column;
  if (values.every(isInteger)) return;
  if (uses.every(({ listed }) => listed.size === values.length)) return;
  const keysOf = (place: number): string[] => [
    ...nearKeysOf(values[place], values.length <= MOST_SPELL_CHECKED),
    ...(values.length <= MOST_ANSWERS
      ? [YES, NO].filter((answer) => answer.test(values[place])).map(String)
      : []),
  ];
  const byKey = new Map<string, number[]>();
  for (const place of values.keys()) {
    reading.tick();
    for (const key of keysOf(place)) if (!byKey.get(key)?.push(place)) byKey.set(key, [place]);
  }
  // The later table is blamed.
  for (const use of [...uses].reverse()) {
    for (const [lost, others] of unmatchedOf(use, uses)) {
      for (const place of lost) {
        reading.tick();
        const value = values[place];
        const twin = keysOf(place)
          .flatMap((key) => byKey.get(key) ?? [])
          .find(
            (near) =>
              near !== place &&
              others.some(({ named }) => named.has(near)) &&
              !areBothMeasures(value, values[near]),
          );
        if (twin === undefined) continue;
        const line = use.named.get(place) as number;
        yield sameDoubt(use, [{ value, twin: values[twin], line }], ` of ${others[0].table.name}`);
      }
    }
  }
}

/** 16 GB is not 16 TB, nor is 320i 320d, but either may be the bare number. */
function areBothMeasures(...texts: string[]): boolean {
  return (
    texts.every((text) => /^[\d.,]+ ?\p{L}+$/u.test(text)) &&
    new Set(texts.map((text) => /\p{L}/u.exec(text)?.[0].toLowerCase())).size > 1
  );
}

interface Pair {
  readonly value: string;
  readonly twin: string;
  readonly line: number;
}

function sameDoubt({ table, strip }: Use, pairs: readonly Pair[], source: string): Doubt {
  const [{ value, twin, line }] = pairs;
  // An integer stays one, since other columns may have it too.
  const same = Object.fromEntries(
    pairs.slice(0, MOST_PAIRS).map(({ value, twin }) => (isInteger(value) ? [twin, value] : [value, twin])),
  );
  return {
    ...table.grid.cellAt(line, strip),
    cause: `${excerpt(value)} may be the value ${excerpt(twin)}${source}`,
    meanings: [
      meaning("they are one value", { same }),
      literally(`they are two values of ${excerpt(strip.name)}`),
    ],
  };
}
