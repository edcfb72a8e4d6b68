// Numbers as people and spreadsheets write them.

import { MAX_VALUE } from "@arcwise/model";

export type Mark = "." | ",";
/** What some digits amount to, for each decimal mark under which they make sense. */
export type Amounts = Readonly<Partial<Record<Mark, number>>>;

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export const MARKS: readonly Mark[] = [".", ","];
/** Leading zeros make a code, such as 007, and not a number. */
const INTEGER = /^[+-]?(0|[1-9]\d*)$/;
const NUMBER = /^([-+−]?)([.,]?\d(?:[\d.,'’ ]*\d)?)(?:e([+-]\d\d?))? ?(%?)$/i;
/** A double holds no more, and a longer number is a code. */
const MOST_DIGITS = 15;
const END = String.raw`(-?(?:0|[1-9]\d{0,8})(?:[.,]\d{1,2})?)`;
const BETWEEN = new RegExp(`^${END} ?(?:[-–—~〜…]|\\.\\.\\.?|to|bis|à|a|tot|till|do) ?${END}$`, "i");
const COMPARISON = new RegExp(`^(<=?|>=?|≤|≥|up to|bis|from|ab) ?${END}$`, "i");
const OR_MORE = new RegExp(`^${END} ?(?:\\+|or more|and up)$`, "i");

export function isInteger(cell: string): boolean {
  return INTEGER.test(cell) && Math.abs(Number(cell)) <= MAX_VALUE;
}

export function amountsOfDigits(digits: string, factor: number, marks: readonly Mark[] = MARKS): Amounts {
  const amounts = marks.flatMap((mark) => {
    const amount = amountOf(digits, mark);
    return amount === undefined ? [] : [[mark, factor * amount]];
  });
  return Object.fromEntries(amounts);
}

function amountOf(digits: string, mark: Mark): number | undefined {
  const [whole, fraction = "", ...more] = digits.split(mark);
  // Groups of three, or as in India of two before the last.
  const isGrouped = /^[1-9]\d{0,2}(\D)(\d{3}\1)*\d{3}$|^[1-9]\d?(,\d\d)+,\d{3}$/.test(whole);
  if (more.length > 0 || /\D/.test(fraction) || (/\D/.test(whole) && !isGrouped)) return undefined;
  return Number(`0${whole.replace(/\D/g, "")}.${fraction}`);
}

/** The numbers that a text may be: none, one, or two as `1,200` may. */
export function numbersIn(text: string, decimal?: Mark): number[] {
  if (isInteger(text)) return [Number(text) + 0];
  const [, sign, digits, exponent = "0", percent] = (text.length < 40 && NUMBER.exec(text)) || [];
  if (!digits || digits.replace(/\D/g, "").length > MOST_DIGITS) return [];
  const amounts = amountsOfDigits(
    digits,
    (/[-−]/.test(sign) ? -1 : 1) * 10 ** (Number(exponent) - (percent ? 2 : 0)),
  );
  const chosen = decimal && amounts[decimal];
  const numbers = chosen === undefined ? Object.values(amounts) : [chosen];
  return [...new Set(numbers.map((number) => Number(number.toPrecision(MOST_DIGITS)) + 0))];
}

/** The numbers that a cell such as `4-5`, `4+` or `≤3` stands for. */
export function intervalOf(text: string): Interval | undefined {
  const endOf = (digits: string): number => Number(digits.replace(",", "."));
  const between = BETWEEN.exec(text)?.slice(1).map(endOf);
  if (between) return between[0] < between[1] ? { low: between[0], high: between[1] } : undefined;
  const [, operator = ">=", digits = OR_MORE.exec(text)?.[1]] = COMPARISON.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const margin = /^[<>]$/.test(operator) ? 1e-6 : 0;
  return /^[<≤ub]/i.test(operator)
    ? { low: -Infinity, high: endOf(digits) - margin }
    : { low: endOf(digits) + margin, high: Infinity };
}
