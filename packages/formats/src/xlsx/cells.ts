// The text of a workbook's cell, and what else is known of it.

import type { Workbook } from "@borgar/xlsx-convert";
import { type CellDetail, tidy } from "../csv/rows.ts";
import { format, getFormatDateInfo, getFormatInfo, round } from "./library.ts";

export type Sheet = Workbook["sheets"][number];
export type Cell = Sheet["cells"][string];
export type CellReader = (cell: Cell) => [text: string, detail?: CellDetail];

/** Spreadsheets keep this many digits. The rest is the noise of binary fractions. */
const DIGITS = 15;
const SECONDS_PER_DAY = 86_400;
const DAYS_FROM_1900_TO_1904 = 1462;
const CURRENCY = /\[\$([^\]-]+)|(?<!\[)(\p{Sc})|"\s*([A-Z]{3})\s*"/u;
/** LibreOffice stores a formula's Boolean as a number, with a format such as `"TRUE";"TRUE";"FALSE"`. */
const BOOLEAN_FORMAT = /^("[^"]+");\1;"[^"]+"$/;
const ELAPSED_TIME = /\[(h+|m+|s+)\]/i;

/** Reads the cells that have this number format. */
export function cellReaderOf(pattern: string, epoch: number | undefined): CellReader {
  const readNumber = numberReaderOf(pattern, epoch === 1904 ? DAYS_FROM_1900_TO_1904 : 0);
  return ({ v: value, f: formula, t: type }) => {
    if (value === undefined || value === null)
      return ["=", { fault: "a formula that was never computed; open the workbook and save it again" }];
    if (type === "e") return [`${value}`, { fault: `the error ${value}` }];
    if (typeof value === "string") return [tidy(value.replace(/\r\n?/g, "\n"))];
    if (typeof value === "boolean") return [value ? "TRUE" : "FALSE"];
    if (!Number.isFinite(value)) return [`${value}`, { fault: "a number that is damaged" }];
    return readNumber(value, formula !== undefined);
  };
}

function numberReaderOf(
  pattern: string,
  epochDays: number,
): (value: number, isComputed: boolean) => ReturnType<CellReader> {
  if (BOOLEAN_FORMAT.test(pattern)) return (value) => [value ? "TRUE" : "FALSE"];
  const { type, isDate, isPercent, maxDecimals, scale } = getFormatInfo(pattern);
  if (isDate) {
    const { year, month, day } = getFormatDateInfo(pattern);
    const isDuration = ELAPSED_TIME.test(pattern);
    return (days) => [
      isDuration || days < 1 || (!(year || month || day) && days < DAYS_FROM_1900_TO_1904)
        ? showTime(days)
        : showDate(days + epochDays),
    ];
  }
  if (isPercent) return (value) => [`${withoutNoise(100 * value)}%`];
  const currency = CURRENCY.exec(pattern)?.slice(1).find(Boolean);
  const roundsForShow = ["currency", "grouped", "number"].includes(type) && scale === 1;
  return (value, isComputed) => {
    const number = withoutNoise(value);
    // A format of zeros makes a code, such as 007.
    const isCode = /^00+$/.test(pattern) && Number.isInteger(number) && number >= 0;
    // Nobody types so many decimals: the value was computed, and then pasted.
    const isTyped = !isComputed && round(number, 6) === number;
    const amount = roundsForShow && !isTyped ? round(number, maxDecimals) : number;
    return [`${number}`.padStart(isCode ? pattern.length : 0, "0"), { number: amount, currency }];
  };
}

function withoutNoise(value: number): number {
  return Number(value.toPrecision(DIGITS));
}

/** Hours do not wrap at 24, and seconds are left out where they are zero. */
function showTime(days: number): string {
  const seconds = Math.round(Math.abs(days) * SECONDS_PER_DAY);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const text = parts.map((part) => `${part}`.padStart(2, "0")).join(":");
  return (days < 0 ? "-" : "") + text.replace(/:00$/, "");
}

/** As in ISO 8601, whatever the cell's format. */
function showDate(days: number): string {
  const seconds = Math.round(days * SECONDS_PER_DAY);
  const date = format("yyyy-mm-dd", Math.floor(seconds / SECONDS_PER_DAY));
  const rest = seconds % SECONDS_PER_DAY;
  return rest === 0 ? date : `${date} ${showTime(rest / SECONDS_PER_DAY)}`;
}
