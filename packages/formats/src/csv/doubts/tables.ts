// Tables that may be something other than a list of allowed rows.

import { excerpt } from "../../reading.ts";
import { crossDoubt, markColumnsOf, ownCrossName, repeatedRowOf } from "../cross.ts";
import { type Doubt, literally, meaning } from "../doubt.ts";
import type { Layout } from "../layout.ts";
import { looksOf, looksOfName, wordsIn } from "../looks.ts";
import { isInteger, numbersIn } from "../numbers.ts";
import { hasCurrency, isPrice } from "../prices.ts";
import type { Strip } from "../strip.ts";
import { hasColumn, type Table } from "../table.ts";
import {
  ABOUT_WORDS,
  FORBIDDING_WORDS,
  NO,
  NOTE_WORDS,
  PRICE_WORDS,
  SURCHARGE_WORDS,
  VALUE_WORDS,
} from "../vocabulary.ts";
import { verdictIn } from "./verdicts.ts";

const CURRENCY_IN_NAME = /\p{Sc}|\b(EUR|USD|GBP|CHF|JPY|CNY|INR|CAD|AUD)\b/u;
const YEAR = /^(19|20)\d\d$/;
const COLOUR_CHANNELS = "red,green,blue";
/** A cell of so many words is a sentence. */
const PROSE_WORDS = 6;

export function* doubtsOfTable(table: Table, tables: readonly Table[], layout: Layout): Generator<Doubt> {
  const others = tables.filter((other) => other !== table);
  const unjoined = table.strips.filter(({ name }) => !others.some((other) => hasColumn(other, name)));
  if (others.length > 0 && unjoined.length === table.strips.length) {
    yield* notesIn(table, tables, layout);
    yield* missingHeaderIn(table, others);
  }
  yield* forbiddingIn(table);
  if (table.mentions) return;
  yield* verdictIn(table);
  yield* innerHeaderIn(table, others);
  yield* crossTableIn(table, unjoined, others, layout);
  if (!layout.cost.isEmpty && !table.isForbidden) yield* uncountedPricesIn(table);
}

function* notesIn(
  { grid, strips, prices }: Table,
  tables: readonly Table[],
  { sheets }: Layout,
): Generator<Doubt> {
  const { sheet } = grid;
  const rest = new Set(tables.flatMap((other) => other.grid.sheet?.name ?? []));
  rest.delete(sheet?.name ?? "");
  if (!sheet || !sheets.isEmpty || prices.length > 0 || rest.size === 0) return;
  const isProse = strips.some(({ entries }) =>
    entries.every(({ text }) => wordsIn(text).length >= PROSE_WORDS),
  );
  if (!isProse && !ABOUT_WORDS.has(sheet.name) && !NOTE_WORDS.has(sheet.name)) return;
  yield {
    ...grid.cellAt(grid.line, strips[0]),
    cause: "this sheet shares no column with another table, and looks like notes",
    meanings: [meaning("it is no table", { sheets: [...rest] }), literally("it is a table")],
  };
}

/** The first heading is a value elsewhere, and so is what stands below it. */
function* missingHeaderIn({ grid, strips: [first] }: Table, others: readonly Table[]): Generator<Doubt> {
  const kin = others
    .flatMap(({ strips }) => strips)
    .find((strip) => {
      const values = looksIn(strip);
      return values.has(looksOf(first.name)) && first.entries.some(({ text }) => values.has(looksOf(text)));
    });
  if (!kin) return;
  yield {
    ...grid.cellAt(grid.line, first),
    cause: `${excerpt(first.name)} is a value of ${excerpt(kin.name)}, so the header may be missing; add a row of names`,
    meanings: [literally("this row names the columns")],
  };
}

/** A cell that names a column of another table, above one of that column's values. */
function* innerHeaderIn({ grid, strips, lines }: Table, others: readonly Table[]): Generator<Doubt> {
  const foreign = new Map(
    others.flatMap((other) => other.strips.map((strip) => [strip.name.toLowerCase(), strip])),
  );
  for (const strip of foreign.size > 0 ? strips : []) {
    for (const { text, line } of strip.entries) {
      const kin = foreign.get(text.toLowerCase());
      const next = kin ? lines.indexOf(line) + 1 : lines.length;
      if (!kin || next === lines.length || !looksIn(kin).has(looksOf(strip.at(next).text))) continue;
      if (kin.name === strip.name) continue;
      yield {
        ...grid.cellAt(line, strip),
        cause: `${excerpt(text)} may head another table; give that a file or sheet of its own`,
        meanings: [literally("the row holds values")],
      };
    }
  }
}

function* forbiddingIn({ name, isForbidden, prices, grid }: Table): Generator<Doubt> {
  const sign = [name, grid.title ?? ""].find((text) => FORBIDDING_WORDS.occursIn(text));
  if (isForbidden || prices.length > 0 || sign === undefined) return;
  yield {
    ...grid.cellAt(grid.line, grid.strips[0]),
    cause: `the table is called ${excerpt(sign)}`,
    meanings: [meaning("its rows are forbidden", { forbid: [name] }), literally("its rows are allowed")],
  };
}

function* crossTableIn(
  table: Table,
  unjoined: readonly Strip[],
  others: readonly Table[],
  layout: Layout,
): Generator<Doubt> {
  const { grid, name, strips } = table;
  const marks = markColumnsOf(grid);
  const columns = marks.length > 0 ? marks : priceColumnsOf(table);
  const after = strips.filter(({ position }) => position > (columns.at(-1)?.position ?? Infinity));
  const [cost, ignore] = [PRICE_WORDS, NOTE_WORDS].map((words) =>
    after.map((strip) => strip.name).filter((head) => words.occursIn(head)),
  );
  const labels = strips.filter(({ position }) => position < columns[0]?.position);
  // A cross-table has one row for each label, and after its cells nothing but prices and notes.
  if (columns.length < 2 || labels.length === 0 || !columns.every((strip) => unjoined.includes(strip)))
    return;
  if (cost.length + ignore.length !== after.length || repeatedRowOf(labels) >= 0) return;
  const heads = columns.map((strip) => strip.name);
  const variable =
    others
      .flatMap((other) => other.strips)
      .find((strip) => {
        const values = looksIn(strip);
        return !hasColumn(table, strip.name) && heads.filter((head) => values.has(looksOf(head))).length > 1;
      })?.name ?? ownCrossName(grid, labels[labels.length - 1]);
  const isEvident =
    marks.length > 0 ? marksAreEvident(labels, marks) : pricesAreEvident(labels, columns, layout);
  if (variable === undefined && !isEvident) return;
  const lacksCost = marks.length === 0 && !layout.cost.isEmpty && !layout.cost.isFound;
  if (marks.length === 0 && layout.cost.isEmpty) cost.push("price");
  const doubt = crossDoubt(grid, columns, others.length > 0 ? name : undefined, variable ?? "NAME", {
    cost,
    ignore,
  });
  if (lacksCost) yield { ...doubt, cause: `the option --cost names no column, and ${doubt.cause}` };
  else
    yield {
      ...doubt,
      meanings: [...doubt.meanings, ...(grid.isWhole ? [literally("each is a variable")] : [])],
    };
}

/** The last columns, if they hold nothing but prices and gaps. */
function priceColumnsOf({ strips, prices }: Table): Strip[] {
  const holdsPrices = ({ entries }: Strip): boolean =>
    entries.every((entry) => isPrice(entry) || NO.test(entry.text));
  return prices.length > 0
    ? []
    : strips.slice(
        Math.max(
          0,
          strips.findLastIndex((strip) => !holdsPrices(strip)),
        ) + 1,
      );
}

/** Labels that are numbers, with columns of 0 and 1, are an ordinary table of integers. */
function marksAreEvident(labels: readonly Strip[], marks: readonly Strip[]): boolean {
  const holdIntegers = [labels[0], ...marks].every(({ entries }) =>
    entries.every(({ text }) => isInteger(text)),
  );
  return (
    labels.length <= 2 &&
    (!holdIntegers || marks.every(({ name }) => name.length > 1 && VALUE_WORDS.has(name)))
  );
}

/** Most tables of a label and some numbers are not cross-tables, so the headings or the options must speak for it. */
function pricesAreEvident(labels: readonly Strip[], columns: readonly Strip[], layout: Layout): boolean {
  const heads = columns.map(({ name }) => name);
  if (labels.length > 2 || heads.some((head) => PRICE_WORDS.occursIn(head))) return false;
  const isValue = (head: string): boolean =>
    VALUE_WORDS.has(head) || (numbersIn(head).length > 0 && !YEAR.test(head));
  if (2 * heads.filter(isValue).length > heads.length && heads.map(looksOfName).join() !== COLOUR_CHANNELS)
    return true;
  const allCurrency = columns.every(({ entries }) => entries.some(hasCurrency));
  return !layout.cost.isEmpty && (allCurrency || !layout.cost.isFound);
}

/** Beside the prices that were named, others are more often a list price or a net price than a part of the total. */
function* uncountedPricesIn({ strips, prices, grid }: Table): Generator<Doubt> {
  const isSuspect = ({ name, entries }: Strip): boolean =>
    SURCHARGE_WORDS.occursIn(name) ||
    (prices.length === 0 &&
      (PRICE_WORDS.occursIn(name) || CURRENCY_IN_NAME.test(name) || entries.some(hasCurrency)));
  const strip = strips.find((strip) => isSuspect(strip) && strip.entries.every(isPrice));
  if (!strip || strips.length < 2) return;
  yield {
    ...grid.cellAt(grid.line, strip),
    cause: `${excerpt(strip.name)} looks like a column of prices, but is not added to the total`,
    meanings: [
      meaning("it adds to the total", { cost: [strip.name] }),
      meaning("it is not needed", { ignore: [strip.name] }),
      literally("it is a variable"),
    ],
  };
}

/** Each table asks this of the strips of all the others. */
const looksByStrip = new WeakMap<Strip, ReadonlySet<string>>();

function looksIn(strip: Strip): ReadonlySet<string> {
  const looks = looksByStrip.get(strip) ?? new Set(strip.entries.map(({ text }) => looksOf(text)));
  looksByStrip.set(strip, looks);
  return looks;
}
