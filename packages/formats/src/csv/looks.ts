// Texts that a person would take for one.

import { isInteger, numbersIn } from "./numbers.ts";

const TIME = /^0?(\d+:\d\d)(?::00)?$/;
/** Shorter words that differ in a letter are seldom the same word. */
const SHORTEST_MISSPELT = 5;
const LONGEST_MISSPELT = 40;

/** The same for values that differ only in case, spacing or number format: `Red` and `red`, or `2` and `2.0`. */
export function looksOf(text: string): string {
  const plain = /[^ -~]/.test(text) ? text.normalize("NFKC") : text;
  const numbers = numbersIn(plain);
  if (numbers.length > 0) return looksOfNumbers(numbers);
  return TIME.exec(plain)?.[1] ?? plain.toUpperCase().toLowerCase().replace(/\s+/g, "");
}

export function looksOfNumbers(numbers: readonly number[]): string {
  return `\0${[...numbers].sort((a, b) => a - b)}`;
}

/** In a column's name, an underscore or a hyphen between letters is spacing too. */
export function looksOfName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\p{L})[_-](?=\p{L})|\s+/gu, "");
}

/** The words of a text, in lower case and without accents or punctuation. */
export function wordsIn(text: string): string[] {
  const plain = /[^ -~]/.test(text) ? text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "") : text;
  return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/**
 * One spelling for each text that the lists write in several ways: an integer's, or else the first. Where one list has
 * two of them it may mean two things, so they stay apart.
 */
export function commonSpellings(
  lists: readonly Iterable<string>[],
  keyOf: (text: string) => string,
): Map<string, string> {
  const groups = new Map<string, { texts: string[]; list: number; isSplit: boolean }>();
  for (const [list, texts] of lists.entries()) {
    for (const text of new Set(texts)) {
      const key = keyOf(text);
      const group = groups.get(key) ?? { texts: [], list: -1, isSplit: false };
      groups.set(key, group);
      group.isSplit ||= group.list === list;
      group.list = list;
      group.texts.push(text);
    }
  }
  const spellings = new Map<string, string>();
  for (const { texts, isSplit } of groups.values()) {
    const common = texts.find(isInteger) ?? texts[0];
    if (!isSplit) for (const text of texts) if (text !== common) spellings.set(text, common);
  }
  return spellings;
}

/**
 * Two texts share one of these keys if they differ only in accents, punctuation, a plural, a unit after a number, or
 * one slip of the keyboard within a long word. For the last, each loses a letter, after Mor and Fraenkel.
 */
export function nearKeysOf(text: string, withSlips: boolean): string[] {
  const measure = /^\p{Sc}? ?([\d.,]*\d) ?(?:\p{L}{1,5}\.?|["″%\p{Sc}])?$/u.exec(text)?.[1];
  if (measure) return [looksOf(measure)];
  // A sign, as in A+ and A-, tells values apart, and so do the marks between digits.
  const words = wordsIn(text.replace(/\+|-$|^-|(?<=\d)\D(?=\d)/g, (sign) => `u${sign.charCodeAt(0)}`));
  if (words.length === 0 || text.length > LONGEST_MISSPELT) return [];
  const keys = [words.join(""), words.map(singularOf).join("")];
  for (const [i, word] of withSlips ? words.entries() : []) {
    if (word.length < SHORTEST_MISSPELT || /\d/.test(word)) continue;
    const [before, after] = [words.slice(0, i).join(""), words.slice(i + 1).join("")];
    // A slip is seldom in the first letter.
    for (let at = 1; at < word.length; at++)
      keys.push(before + word.slice(0, at) + word.slice(at + 1) + after);
  }
  return keys;
}

function singularOf(word: string): string {
  return word.length > 3 ? word.replace(/ies$/, "y").replace(/(e?[sn]|e|x)$/, "") : word;
}
