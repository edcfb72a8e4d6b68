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
  ALLOWING_WORDS,
  agrees,
  FORBIDDING_WORDS,
  NO,
  NOTE_WORDS,
  PRICE_WORDS,
  VALUE_WORDS,
  WITHDRAWN_WORDS,
  YES,
} from "../vocabulary.ts";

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
  yield* crossTableIn(table, unjoined, others, layout);
  if (!layout.cost.isEmpty && table.prices.length === 0 && !table.isForbidden)
    yield* uncountedPricesIn(table);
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

function* forbiddingIn({ name, isForbidden, prices, grid }: Table): Generator<Doubt> {
  const sign = [name, grid.title ?? ""].find((text) => FORBIDDING_WORDS.occursIn(text));
  if (isForbidden || prices.length > 0 || sign === undefined) return;
  yield {
    ...grid.cellAt(grid.line, grid.strips[0]),
    cause: `the table is called ${excerpt(sign)}`,
    meanings: [meaning("its rows are forbidden", { forbid: [name] }), literally("its rows are allowed")],
  };
}

/** A column that says whether its row holds. */
function* verdictIn({ strips, grid, isForbidden }: Table): Generator<Doubt> {
  if (strips.length < 2) return;
  const isAgainst = (text: string): boolean => FORBIDDING_WORDS.has(text) || WITHDRAWN_WORDS.has(text);
  for (const strip of strips) {
    const { name, entries } = strip;
    const stem = [name, name.replace(/^is/i, "")].find((text) => isAgainst(text) || ALLOWING_WORDS.has(text));
    let wanted: string | undefined;
    if (stem !== undefined && entries.every(({ text }) => YES.test(text) || NO.test(text))) {
      wanted = isAgainst(stem) === isForbidden ? "yes" : "no";
    } else if (entries.length === 2 && !isForbidden && entries.some(({ text }) => isAgainst(text))) {
      wanted = entries.find(({ text }) => ALLOWING_WORDS.has(text))?.text;
    }
    if (wanted === undefined) continue;
    const isWanted = ({ text }: Strip["entries"][0]): boolean => agrees(text, wanted);
    const dissent = entries.find((entry) => !isWanted(entry));
    if (!dissent || !entries.some(isWanted)) continue;
    yield {
      ...grid.cellAt(dissent.line, strip),
      cause: `${excerpt(name)} may say whether its row counts`,
      meanings: [
        meaning(`only the rows with ${excerpt(wanted)} count`, { where: { [name]: wanted } }),
        ...(grid.isWhole ? [literally("it is a variable like the others")] : []),
      ],
    };
  }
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
  const holdIntegers = (strips: readonly Strip[]): boolean =>
    strips.every(({ entries }) => entries.every(({ text }) => isInteger(text)));
  return labels.length <= 2 && !(holdIntegers(marks) && holdIntegers(labels.slice(0, 1)));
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

function* uncountedPricesIn({ strips, grid }: Table): Generator<Doubt> {
  const strip = strips.find(
    ({ name, entries }) =>
      (PRICE_WORDS.occursIn(name) || entries.some(hasCurrency)) && entries.every(isPrice),
  );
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

function looksIn({ entries }: Strip): Set<string> {
  return new Set(entries.map(({ text }) => looksOf(text)));
}
