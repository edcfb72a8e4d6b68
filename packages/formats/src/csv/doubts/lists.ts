// Cells that may list several values. Commas and slashes are common within one value, so they need more to show for it.

import { looksOf } from "../looks.ts";
import { numbersIn } from "../numbers.ts";
import type { Strip } from "../strip.ts";
import { VALUE_WORDS } from "../vocabulary.ts";

const SEPARATORS = [
  ...";|\n,、，/&+",
  ...["or", "and", "oder", "und", "ou", "et", "o", "y"].map((word) => ` ${word} `),
];
const HTML_ENTITY = /&#?\w+;/;
const DATE_OR_FRACTION = /^\d+\/\d+\/\d{2,}$|^(\d+ )?(1\/\d+|2\/3|3\/4|\d?[13579]\/(8|16|32|64))$/;
const PLAIN_WORDS = /^\p{Ll}+( \p{Ll}+)?$/u;
/** A part of a list is a name, and no clause. */
const MOST_WORDS_IN_PART = 3;
/** A column of more values holds names or free text, among which a few are bound to look like lists. */
export const MOST_OPTIONS = 40;

/** What is known of the values of a cell's variable. */
export interface Knowledge {
  /** Whether some table has this value, however it is spelt. */
  readonly isValue: (text: string) => boolean;
  /** Whether a joined table lacks this value, which makes its rows useless. */
  readonly isUnmatched: (text: string) => boolean;
}

/** How a whole column uses one separator. */
interface Usage {
  /** The column is short, or a tenth of its different cells have the separator. */
  readonly isUsual: boolean;
  /** Most cells are lists of plain words, or a part is first in one cell and later in another, as no surname is. */
  readonly holdsLists: boolean;
}

/** Gives the separator at which a cell of this strip seems to list values. */
export function listFinderOf(
  strip: Strip,
  { isValue, isUnmatched }: Knowledge,
): (text: string) => string | undefined {
  const usages = new Map<string, Usage>();
  return (text) =>
    SEPARATORS.find((separator) => {
      const parts = partsOf(text, separator);
      if (!parts || (DATE_OR_FRACTION.test(text) && !isUnmatched(text))) return false;
      const usage = usages.get(separator) ?? usageOf(strip, separator);
      usages.set(separator, usage);
      const isLikely = usage.isUsual || isUnmatched(text);
      if (usage.holdsLists || (isLikely && /[;|]/.test(separator))) return true;
      if (!isLikely && !/[,;|]/.test(separator)) return false;
      const areNumbers = parts.every((part) => numbersIn(part).length > 0);
      return (
        parts.every((part) => isValue(part) || VALUE_WORDS.has(part)) ||
        (areNumbers && isLikely && /^ \w|^,/.test(separator)) ||
        ((isUnmatched(text) || (areNumbers && isLikely)) && parts.some(isValue))
      );
    });
}

function partsOf(text: string, separator: string): string[] | undefined {
  if (!text.includes(separator) || numbersIn(text).length > 0 || HTML_ENTITY.test(text)) return undefined;
  const parts = text.split(separator).map((part) => part.trim());
  if (parts.at(-1) === "" && /[;|,]/.test(separator)) parts.pop();
  const areNames = parts.every((part) => part !== "" && part.split(" ").length <= MOST_WORDS_IN_PART);
  return parts.length > 1 && areNames ? parts : undefined;
}

function usageOf({ entries }: Strip, separator: string): Usage {
  const lists = entries.map(({ text }) => partsOf(text, separator)).filter((parts) => parts !== undefined);
  const isShort = entries.length <= MOST_OPTIONS;
  const plain = lists.filter((parts) => parts.every((part) => PLAIN_WORDS.test(part))).length;
  const firsts = new Set(lists.map(([first]) => looksOf(first)));
  const recurs = ([first, ...rest]: string[]): boolean =>
    rest.some((part) => !/^\d/.test(part) && part !== first && firsts.has(looksOf(part)));
  return {
    isUsual: isShort || 10 * lists.length >= entries.length,
    holdsLists:
      (separator === "," && plain > 1 && 2 * plain >= entries.length) || (isShort && lists.some(recurs)),
  };
}
