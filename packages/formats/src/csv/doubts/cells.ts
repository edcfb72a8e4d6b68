// Cells that may stand for something other than one value.

import type { Meaning } from "../../ambiguity.ts";
import { excerpt } from "../../reading.ts";
import { type Doubt, literally, meaning } from "../doubt.ts";
import { looksOf, wordsIn } from "../looks.ts";
import { intervalOf, isInteger, numbersIn } from "../numbers.ts";
import type { Use } from "../use.ts";
import { ANY_WORDS, DITTO_WORDS, EXCEPT_WORDS, REST_WORDS } from "../vocabulary.ts";
import { type Knowledge, listFinderOf, MOST_OPTIONS } from "./lists.ts";

/** How a message goes on after the cell's text, and the meanings other than the literal one. */
type Suspicion = readonly [cause: string, ...meanings: Meaning[]];

/** One table's column, among the others of its variable. */
interface Context extends Knowledge {
  readonly use: Use;
  readonly separatorOf: (text: string) => string | undefined;
  readonly mayHoldRanges: boolean;
  readonly holdsCodes: boolean;
}

const FORMULA_ERROR = /^#(N\/A|NV|(REF|VALUE|DIV\/0|NUM|NULL|BEZUG|WERT|VALEUR|SPILL)!|(NAME|NOM)\?)$/;
const VAGUE_SIGN = /^([-–—?…]|\.\.\.|n\/?a)$/i;
const DITTO_SIGN = /^(["〃″“”]|'')$/;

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
    mayHoldRanges: mayHoldRanges(values, uses.length > 1),
    // ALL is the Albanian lek.
    holdsCodes:
      values.length > 5 &&
      values.every(
        (value) => /^[A-Z\d]{3}$/.test(value) || (values.length > MOST_OPTIONS && /^[A-Z\d]+$/.test(value)),
      ),
  };
  const strict = uses.filter(({ table, hasAny }) => !table.isForbidden && !hasAny);
  for (const use of uses) {
    const { table, strip, choices } = use;
    const isUnmatched = (text: string): boolean =>
      strict.some((other) => other !== use && !other.named.has(column.numberOf(text)));
    const separatorOf = listFinderOf(strip, { ...shared, isUnmatched });
    const context = { ...shared, use, isUnmatched, separatorOf };
    for (const [i, { text, line }] of strip.entries.entries()) {
      // An option has given the others their meaning.
      const value = values[choices[i][0]];
      if (choices[i].length !== 1 || (value !== text && looksOf(value) !== looksOf(text))) continue;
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

function noValue(text: string, { use, holdsCodes }: Context): Suspicion | undefined {
  if (FORMULA_ERROR.test(text))
    return ["is the error of a formula", meaning("the column is not needed", { ignore: [use.strip.name] })];
  return DITTO_SIGN.test(text) || (!holdsCodes && DITTO_WORDS.has(text))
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

function range(text: string, { use, mayHoldRanges }: Context): Suspicion | undefined {
  if (!mayHoldRanges || !intervalOf(text) || isCode(text)) return undefined;
  return ["may be a range of numbers", meaning("it stands for each of them", { ranges: [use.strip.name] })];
}

/** Bands such as 18-24, 25-34 and 35-44 are values. Ranges overlap, or stand among plain numbers. */
function mayHoldRanges(values: readonly string[], isJoined: boolean): boolean {
  const intervals = values
    .flatMap((value) => intervalOf(value) ?? [])
    .filter(({ low, high }) => high - low < Infinity)
    .sort((a, b) => a.low - b.low);
  const steps = intervals.slice(1).map(({ low }, i) => low - intervals[i].high);
  const areBands = !isJoined && steps.length > 1 && steps.every((step) => step === 0 || step === 1);
  const overlap =
    intervals.length === values.length && values.length <= MOST_OPTIONS && steps.some((step) => step < 0);
  return overlap || (!areBands && values.some((value) => numbersIn(value).length > 0));
}

/** Such as a telephone number or a postcode, and unlike 1000-2000 or 2019-2021. */
function isCode(text: string): boolean {
  const [low, high] = text.split(/\D/).map(Number);
  return /^\d{3,}-\d{4}$/.test(text) && high - low > 50 && (low % 10 !== 0 || high % 10 !== 0);
}

function list(text: string, { separatorOf }: Context): Suspicion | undefined {
  const separator = separatorOf(text);
  return separator
    ? ["looks like a list", meaning("it lists several values", { split: [separator] })]
    : undefined;
}
