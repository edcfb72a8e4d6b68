import { InputError } from "./errors.ts";
import { isList } from "./lists.ts";
import { SHOWN, showValue } from "./show.ts";

/** An option that is passed over changes the question, so each key of `options` must be `known`. */
export function refuseUnknownOptions(where: string, options: unknown, known: readonly string[]): void {
  if (!options) return;
  if (typeof options !== "object" || isList(options) || SHOWN in options)
    throw new InputError(`the options of ${where} must be an object, not ${showValue(options)}`);
  const key = Object.keys(options).find((key) => !known.includes(key));
  if (key === undefined) return;
  throw new InputError(`${where} has no option ${showValue(key)}; the nearest is "${nearestTo(key, known)}"`);
}

/** The known word that is most like this one, if there is any. */
export function nearestTo(word: string, known: readonly string[]): string | undefined {
  const scores = known.map((other) => likeness(word, other));
  return known[scores.indexOf(scores.reduce((best, score) => Math.max(best, score), 0))];
}

/** The share of two words that is a common subsequence. Unlike edit distance, it is kind to abbreviations. */
function likeness(a: string, b: string): number {
  const longest = new Array<number>(b.length + 1).fill(0);
  for (const letter of a.toLowerCase()) {
    const before = [...longest];
    for (let i = 0; i < b.length; i++)
      longest[i + 1] = letter === b[i].toLowerCase() ? before[i] + 1 : Math.max(before[i + 1], longest[i]);
  }
  return longest[b.length] / (a.length + b.length);
}
