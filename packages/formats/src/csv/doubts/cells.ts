// Cells that may stand for something other than one value.

import type { Meaning } from "../../ambiguity.ts";
import { excerpt } from "../../reading.ts";
import { type Doubt, literally, meaning } from "../doubt.ts";
import { looksOf, wordsIn } from "../looks.ts";
import { intervalOf, isInteger, numbersIn } from "../numbers.ts";
import type { Use } from "../use.ts";
import { ANY_WORDS, DITTO_WORDS, EXCEPT_WORDS, REST_WORDS, VALUE_WORDS } from "../vocabulary.ts";

/** How a message goes on after the cell's text, and the meanings other than the literal one. */
type Suspicion = readonly [cause: string, ...meanings: Meaning[]];

/** One table's column, among the others of its variable. */
interface Context {
  readonly use: Use;
  /** Whether some table has this value, however it is spelt. */
  readonly isValue: (text: string) => boolean;
  /** Whether a joined table lacks this value, which makes its rows useless. */
  readonly isUnmatched: (text: string) => boolean;
  /** Whether a tenth of the table's different cells hold this. */
  readonly isHabit: (separator: string) => boolean;
  readonly hasNumbers: boolean;
  readonly holdsCodes: boolean;
  readonly holdsLists: boolean;
}

const SEPARATORS = [
  ";",
  "|",
  "\n",
  ",",
  "、",
  "，",
  "/",
  "&",
  "+",
  " or ",
  " and ",
  " oder ",
  " und ",
  " ou ",
  " et ",
  " o ",
  " y ",
];
const FORMULA_ERROR = /^#(N\/A|NV|(REF|VALUE|DIV\/0|NUM|NULL|BEZUG|WERT|VALEUR|SPILL)!|(NAME|NOM)\?)$/;
const VAGUE_SIGN = /^([-–—?…]|\.\.\.|n\/?a)$/i;
const DITTO_SIGN = /^(["〃″“”]|'')$/;
/** A part of a list is a name, and no clause. */
const MOST_WORDS_IN_PART = 3;
/** A column of more values holds names or free text, among which a few are bound to look like lists. */
const MOST_OPTIONS = 40;

/** `uses` are those of one variable. */
export function* doubtsOfCells(uses: readonly Use[]): Generator<Doubt> {
  const { column } = uses[0];
  const { values } = column;
  if (values.every(isInteger)) return;
  let looks: Set<string> | undefined;
  const shared = {
    isValue(text: string): boolean {
      looks ??= new Set(values.map(looksOf));
      return looks.has(looksOf(text));
    },
    hasNumbers: values.some((value) => numbersIn(value).length > 0),
    // ALL is the Albanian lek.
    holdsCodes:
      values.length > 5 &&
      values.every(
        (value) => /^[A-Z\d]{3}$/.test(value) || (values.length > MOST_OPTIONS && /^[A-Z\d]+$/.test(value)),
      ),
  };
  const strict = uses.filter(
    ({ table, choices }) => !table.isForbidden && choices.every((places) => places.length > 0),
  );
  for (const use of uses) {
    const { table, strip, choices } = use;
    const isUnmatched = (text: string): boolean =>
      strict.some((other) => other !== use && !other.named.has(column.numberOf(text)));
    const lists = strip.entries.filter(({ text }) => /^\p{Ll}+(, ?\p{Ll}+)+$/u.test(text)).length;
    const habits = new Map<string, boolean>();
    const isHabit = (separator: string): boolean => {
      const { entries } = strip;
      if (!habits.has(separator))
        habits.set(
          separator,
          10 * entries.filter(({ text }) => text.includes(separator)).length >= entries.length,
        );
      return habits.get(separator) === true;
    };
    const context = {
      ...shared,
      isHabit,
      use,
      isUnmatched,
      holdsLists: lists > 1 && 2 * lists >= strip.entries.length,
    };
    for (const [i, { text, line }] of strip.entries.entries()) {
      // An option has given the others their meaning.
      if (choices[i].length !== 1 || looksOf(values[choices[i][0]]) !== looksOf(text) || isInteger(text))
        continue;
      const value = values[choices[i][0]];
      const [cause, ...meanings] =
        noValue(value, context) ??
        anyValue(value, context) ??
        exception(value, context) ??
        range(value, context) ??
        list(value, context) ??
        [];
      if (cause === undefined) continue;
      yield {
        ...table.grid.cellAt(line, strip),
        cause: `${excerpt(text)} ${cause}`,
        meanings: [...meanings, literally(`it is one value of ${excerpt(strip.name)}`)],
      };
    }
  }
}

function noValue(text: string, { use }: Context): Suspicion | undefined {
  if (FORMULA_ERROR.test(text))
    return ["is the error of a formula", meaning("the column is not needed", { ignore: [use.strip.name] })];
  return DITTO_SIGN.test(text) || DITTO_WORDS.has(text)
    ? ["may repeat the cell above; write that value"]
    : undefined;
}

function anyValue(
  text: string,
  { use: { column }, isUnmatched, holdsCodes }: Context,
): Suspicion | undefined {
  if (column.size < 2 || holdsCodes) return undefined;
  const [first, ...rest] = text.length < 40 && /[ \u00a0]/.test(text) ? wordsIn(text) : [];
  const namesColumn = (): boolean =>
    rest.length === 1 && rest[0].startsWith(wordsIn(column.name).join("").slice(0, 4));
  const isQualified =
    first !== undefined && ANY_WORDS.has(first) && !EXCEPT_WORDS.occursIn(text) && !REST_WORDS.has(text);
  const isAny =
    ANY_WORDS.has(text) ||
    (isQualified && namesColumn()) ||
    ((isQualified || VAGUE_SIGN.test(text)) && isUnmatched(text));
  return isAny ? ["may be a wildcard", meaning("it stands for every value", { any: [text] })] : undefined;
}

function exception(text: string, { isValue, isUnmatched, use }: Context): Suspicion | undefined {
  if (REST_WORDS.has(text) && isUnmatched(text) && use.named.size < use.column.size)
    return [
      "may stand for the values that its table does not name",
      meaning("it stands for the other values", { except: [text] }),
    ];
  if (text.length > 80) return undefined;
  const sign = /^(!=?|≠|<>|¬)/.exec(text)?.[0];
  const words = text.split(" ");
  const prefix =
    sign ??
    [2, 1].map((n) => words.slice(0, n).join(" ")).find((start) => start !== text && EXCEPT_WORDS.has(start));
  if (prefix === undefined) return undefined;
  const excepted = text.slice(prefix.length).trim();
  // "Rated" and "Not rated" are two values, unless the other tables know only the first.
  const isPair = !sign && use.named.size === use.column.size && use.column.size === 2;
  if (isPair || !isValue(excepted.split(/[,;]/)[0].trim())) return undefined;
  return [
    `may stand for every value but ${excerpt(excepted)}`,
    meaning("it stands for the other values", { except: [prefix] }),
  ];
}

/** Bands such as 18-24 and 25-34 are values, unless the column has plain numbers too. */
function range(text: string, { use, hasNumbers }: Context): Suspicion | undefined {
  if (!hasNumbers || !intervalOf(text) || isCode(text)) return undefined;
  return ["may be a range of numbers", meaning("it stands for each of them", { ranges: [use.strip.name] })];
}

/** Such as a telephone number or a postcode, and unlike 1000-2000 or 2019-2021. */
function isCode(text: string): boolean {
  const [low, high] = text.split(/\D/).map(Number);
  return /^\d{3,}-\d{4}$/.test(text) && high - low > 50 && (low % 10 !== 0 || high % 10 !== 0);
}

function list(
  text: string,
  { use, isValue, isUnmatched, isHabit, holdsLists }: Context,
): Suspicion | undefined {
  for (const separator of SEPARATORS) {
    if (!text.includes(separator) || numbersIn(text).length > 0 || /&#?\w+;/.test(text)) continue;
    const parts = text.split(separator).map((part) => part.trim());
    if (parts.at(-1) === "" && /[;|,]/.test(separator)) parts.pop();
    if (parts.length < 2 || parts.some((part) => part === "" || part.split(" ").length > MOST_WORDS_IN_PART))
      continue;
    const isNumeric = parts.every((part) => /^\d/.test(part));
    // A date or a fraction has parts that are numbers too.
    if (isNumeric && separator === "/" && !isUnmatched(text)) continue;
    const isLikely = use.strip.entries.length <= MOST_OPTIONS || isUnmatched(text) || isHabit(separator);
    const isEvident =
      (isLikely && /[;|]/.test(separator)) ||
      (separator === "," && holdsLists) ||
      ((isLikely || /[,;|]/.test(separator)) &&
        parts.every((part) => isValue(part) || VALUE_WORDS.has(part))) ||
      (!isNumeric && isUnmatched(text) && parts.some(isValue));
    if (isEvident) return ["looks like a list", meaning("it lists several values", { split: [separator] })];
  }
  return undefined;
}
