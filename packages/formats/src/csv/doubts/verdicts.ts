// Columns that may say whether their row holds, such as `available`.

import { excerpt } from "../../reading.ts";
import { type Doubt, literally, meaning } from "../doubt.ts";
import type { Strip } from "../strip.ts";
import type { Table } from "../table.ts";
import { ALLOWING_WORDS, agrees, FORBIDDING_WORDS, NO, WITHDRAWN_WORDS, YES } from "../vocabulary.ts";

/** A status has no more values. */
const MOST_STATES = 5;

export function* verdictIn({ name: table, strips, prices, grid, isForbidden }: Table): Generator<Doubt> {
  for (const strip of strips.length > 1 ? strips : []) {
    const { name, entries } = strip;
    const wanted = wantedIn(strip, isForbidden);
    const dissent = wanted && entries.find(({ text }) => !agrees(text, wanted));
    if (!dissent) continue;
    const keepsSome = entries.some(({ text }) => agrees(text, wanted));
    if (!keepsSome && (isForbidden || prices.length > 0)) continue;
    yield {
      ...grid.cellAt(dissent.line, strip),
      cause: `${excerpt(name)} may say whether its row counts`,
      meanings: [
        keepsSome
          ? meaning(`only the rows with ${excerpt(wanted)} count`, { where: { [name]: wanted } })
          : meaning("the rows are forbidden", { forbid: [table], ignore: [name] }),
        ...(grid.isWhole ? [literally("it is a variable like the others")] : []),
      ],
    };
  }
}

/** The word of the rows that count, by the column's name if it holds yes and no, or else by its own words. */
function wantedIn({ name, entries }: Strip, isForbidden: boolean): string | undefined {
  const texts = entries.map(({ text }) => text);
  if (texts.every((text) => YES.test(text) || NO.test(text))) {
    const stem = [name, name.replace(/^is/i, ""), name.replace(/[ _](in|for|on|as|en|für)[ _].*/i, "")].find(
      (text) => isAgainst(text) || ALLOWING_WORDS.has(text),
    );
    return stem === undefined ? undefined : isAgainst(stem) === isForbidden ? "yes" : "no";
  }
  const isStatus = texts.length <= MOST_STATES && !isForbidden && texts.some(isAgainst);
  return isStatus ? texts.find((text) => ALLOWING_WORDS.has(text)) : undefined;
}

function isAgainst(text: string): boolean {
  return FORBIDDING_WORDS.has(text) || WITHDRAWN_WORDS.has(text);
}
