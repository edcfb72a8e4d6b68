import { countLines } from "../../input/lines.ts";
import { malformed, type Reading } from "../../reading.ts";

/** The text up to a semicolon, with the comments and white space before it. */
export interface Item {
  readonly text: string;
  /** The line on which the text starts. */
  readonly line: number;
}

/** What ends a stretch of code, a comment and a string. */
const ENDS = { code: /[;%"]/g, comment: /\n/g, string: /["\\\n]/g };

/** The items of a FlatZinc text, a batch for each piece. The last is whatever follows the last semicolon. */
export async function* itemsOf(pieces: AsyncIterable<string>, reading: Reading): AsyncGenerator<Item[]> {
  let unfinished = "";
  let line = 1;
  let state: keyof typeof ENDS = "code";
  let at = 0;
  for await (const piece of pieces) {
    const items: Item[] = [];
    let start = 0;
    while (at < piece.length) {
      const end: RegExp = ENDS[state];
      end.lastIndex = at;
      const isFound = end.test(piece);
      at = isFound ? end.lastIndex : piece.length;
      if (!isFound) break;
      const mark = piece[at - 1];
      if (mark === ";") {
        const text = unfinished + piece.slice(start, at - 1);
        items.push({ text, line });
        line += countLines(text);
        unfinished = "";
        start = at;
      } else if (mark === "\\") at++;
      else if (state === "code") state = mark === "%" ? "comment" : "string";
      else if (state === "comment" || mark === '"') state = "code";
      else
        malformed(
          "a string lacks its closing quote",
          line + countLines(unfinished + piece.slice(start, at - 1)),
        );
    }
    // An escape may reach into the next piece.
    at -= piece.length;
    unfinished += piece.slice(start);
    reading.afford(8 * unfinished.length);
    yield items;
  }
  yield [{ text: unfinished, line }];
}
