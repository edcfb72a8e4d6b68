// Prices as people type them. One that could be read in two ways is refused.

import { InputError, MAX_VALUE } from "@arcwise/model";
import type { TableOptions } from "../options.ts";
import { excerpt } from "../reading.ts";
import { meaning, stop } from "./doubt.ts";
import { flag } from "./layout.ts";
import { type Amounts, amountsOfDigits, MARKS, type Mark } from "./numbers.ts";
import type { Entry, Strip } from "./strip.ts";

/** A column of prices, and the file that it is in. */
export interface PriceList {
  readonly strip: Strip;
  readonly file: string | undefined;
}

/** A price taken apart. */
interface Price {
  readonly amounts: Amounts;
  readonly currency: string | undefined;
}

const MOST_DECIMALS = 6;
const MAX_COST = MAX_VALUE - 1;
/** A sign may stand before the currency or after it, and `20,-` is a round price. */
const PARTS = /^([-+−]?) ?([^\d+−-]*?) ?([-+−]?)([.,]?\d(?:[\d.,'’ ]*\d)?)([.,][-–]{1,2})? ?([^\d]*)$/u;
/** As spreadsheets export large numbers. */
const SCIENTIFIC = /^-?\d([.,]\d+)?E[+-]\d\d$/i;
const SIGN_OR_ABBREVIATION = /^([A-Z]{0,3}(?!¢)\p{Sc}|(kr|Kr|Fr|Rs|zł|Kč|Ft|lei|руб)\.?|[円元원]|euros?)$/u;
const SAME_CURRENCY: Readonly<Record<string, string>> = {
  EUR: "€",
  euro: "€",
  euros: "€",
  GBP: "£",
  USD: "$",
  US$: "$",
};

export function isPrice(entry: Entry): boolean {
  return parse(entry) !== undefined;
}

export function amountsIn(entry: Entry): Amounts | undefined {
  return parse(entry)?.amounts;
}

export function hasCurrency(entry: Entry): boolean {
  return parse(entry)?.currency !== undefined;
}

/** The cost of each entry of each list, and the number of such units in a price of 1. */
export function costsOf(
  lists: readonly PriceList[],
  { costScale = 1, decimal }: TableOptions,
): { costs: Map<Strip, number[]>; scale: number } {
  if (decimal !== undefined && !MARKS.includes(decimal))
    throw new InputError('the decimal mark must be "." or ","');
  const scales = Array.from({ length: MOST_DECIMALS + 1 }, (_, decimals) => 10 ** decimals);
  if (costScale !== "auto" && !scales.includes(costScale))
    throw new InputError(`costScale must be "auto" or a power of ten from 1 to ${scales.at(-1)}`);
  const prices = lists.map((list) =>
    list.strip.entries.map((entry) => parse(entry) ?? refuseText(list, entry)),
  );
  demandOneCurrency(lists, prices);
  const amounts = lists.map((list, i) => amountsOf(list, prices[i], decimal));
  const suits = (scale: number): boolean =>
    amounts.every((list) => list.every((amount) => isWhole(amount, scale)));
  const least = scales.find(suits);
  const scale = costScale === "auto" ? (least ?? 10 ** MOST_DECIMALS) : costScale;
  const advice = least ? `set costScale to ${least} or "auto", since costs are integers` : "round it";
  for (const [i, list] of lists.entries()) {
    const inexact = amounts[i].findIndex((amount) => !isWhole(amount, scale));
    if (inexact >= 0) refuse(list, list.strip.entries[inexact], `has too many decimals; ${advice}`);
  }
  const costs = lists.map((list, i): [Strip, number[]] => {
    const large = amounts[i].findIndex((amount) => Math.abs(amount * scale) > MAX_COST);
    const limit = `is beyond ±${MAX_COST / scale}${scale > 1 ? ", the limit for prices with so many decimals" : ""}`;
    if (large >= 0) refuse(list, list.strip.entries[large], limit);
    return [list.strip, amounts[i].map((amount) => Math.round(amount * scale) + 0)];
  });
  return { costs: new Map(costs), scale };
}

function isWhole(amount: number, scale: number): boolean {
  return Math.round(amount * scale) / scale === amount;
}

function parse({ text, line, number, currency }: Entry): Price | undefined {
  if (number !== undefined) return { amounts: { ".": number, ",": number }, currency };
  if (SCIENTIFIC.test(text)) return parse({ text, line, number: Number(text.replace(",", ".")) });
  const plain = text.replace(/[\s\uff01-\uffe6]/g, (wide) =>
    /\s/.test(wide) ? " " : wide.normalize("NFKC"),
  );
  const parts = plain.length < 60 && PARTS.exec(plain);
  if (!parts) return undefined;
  const [, outerSign, before, innerSign, digits, round = "", after] = parts;
  const unit = before || after;
  if ((outerSign && innerSign) || (before && after) || (unit && !isCurrency(unit))) return undefined;
  const sign = /[-−]/.test(outerSign + innerSign) ? -1 : 1;
  // Nobody writes dollars or pounds with a comma and three decimals.
  const marks: readonly Mark[] = /[$£]$/.test(before) && /^[1-9]\d{0,2},\d{3}$/.test(digits) ? ["."] : MARKS;
  const written = digits + round.replace(/[-–]+/, "0");
  const amounts = amountsOfDigits(written, sign, marks);
  return Object.keys(amounts).length > 0 ? { amounts, currency: unit || undefined } : undefined;
}

function isCurrency(unit: string): boolean {
  return (
    SIGN_OR_ABBREVIATION.test(unit) ||
    (/^[A-Z]{3}$/.test(unit) && Intl.supportedValuesOf("currency").includes(unit))
  );
}

/** One price that makes sense under only one decimal mark settles the mark for its column. */
function amountsOf(list: PriceList, prices: readonly Price[], chosen: Mark | undefined): number[] {
  const { entries } = list.strip;
  const telling = prices.findIndex(({ amounts }) => Object.keys(amounts).length === 1);
  const mark = chosen ?? MARKS.find((candidate) => prices[telling]?.amounts[candidate] !== undefined);
  return prices.map(({ amounts }, i) => {
    if (mark === undefined && amounts["."] !== amounts[","]) {
      const { text, line } = entries[i];
      const cause = `the price ${excerpt(text)} could be ${amounts["."]} or ${amounts[","]}`;
      const meanings = MARKS.map((decimal) => meaning(`it is ${amounts[decimal]}`, { decimal }));
      stop({ file: list.file, line, position: list.strip.position, cause, meanings }, {});
    }
    const model = chosen ? flag("decimal", chosen) : `${excerpt(entries[telling]?.text ?? "")} in its column`;
    return amounts[mark ?? "."] ?? refuse(list, entries[i], `has another decimal mark than ${model}`);
  });
}

function demandOneCurrency(lists: readonly PriceList[], prices: readonly (readonly Price[])[]): void {
  let first: string | undefined;
  for (const [i, list] of lists.entries()) {
    for (const [place, { currency: written }] of prices[i].entries()) {
      if (written === undefined) continue;
      const currency = Object.hasOwn(SAME_CURRENCY, written)
        ? SAME_CURRENCY[written]
        : written.replace(/\.$/, "");
      first ??= currency;
      if (currency !== first)
        refuse(list, list.strip.entries[place], `is in ${currency}, and earlier ones are in ${first}`);
    }
  }
}

function refuseText(list: PriceList, entry: Entry): never {
  if (entry.text !== "") refuse(list, entry, "is not a number, with or without a currency");
  const reason = `the cell for ${excerpt(list.strip.name)} is empty; write a price, or 0 if the row costs nothing`;
  throw new InputError(reason, { file: list.file, line: entry.line });
}

function refuse({ file }: PriceList, { text, line }: Entry, problem: string): never {
  throw new InputError(`the price ${excerpt(text)} ${problem}`, { file, line });
}
