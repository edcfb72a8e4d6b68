import { malformed, type Reading } from "../reading.ts";
import { meaning, stop } from "./doubt.ts";

const CANDIDATES: readonly string[] = [",", ";", "\t", "|"];
const QUOTED_CELL = /((?:^|[,;\t|]) *)"[^"]*(?:""[^"]*)*"/gm;

/** Excel's way of naming the delimiter, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=([^"\n])"?[,;\t ]*\n/i;

/** The delimiter that cuts the most lines into equally many cells. A table of one column has none. */
export function detectDelimiter(
  head: string,
  comments: readonly string[],
  { file }: Reading,
): string | undefined {
  const named = SEPARATOR_LINE.exec(head)?.[1];
  if (named) return named;
  const lines = head
    .replace(QUOTED_CELL, "$1x")
    .split("\n")
    .filter((line) => line.trim() !== "" && !comments.some((prefix) => line.startsWith(`${prefix} `)));
  const scores = CANDIDATES.map((candidate) => agreeingLines(lines, candidate));
  const top = Math.max(...scores);
  if (top === 0) return undefined;
  const best = CANDIDATES.filter((_, i) => scores[i] === top);
  if (best.length > 1) {
    const choices = best.map((candidate) => JSON.stringify(candidate)).join(" or ");
    const meanings = best.map((mark) =>
      meaning(`it is ${JSON.stringify(mark)}`, { delimiter: mark.replace("\t", "tab") }),
    );
    stop({ file, line: 1, position: 0, cause: `the cells could be separated by ${choices}`, meanings }, {});
  }
  return best[0];
}

export function checkDelimiter(delimiter: string): string {
  if (delimiter === "\\t" || delimiter === "tab") return "\t";
  if (/^[^"\r\n]$/.test(delimiter)) return delimiter;
  malformed(`the delimiter must be one character other than a quote, not ${JSON.stringify(delimiter)}`);
}

function agreeingLines(lines: readonly string[], delimiter: string): number {
  const linesByWidth = new Map<number, number>();
  for (const line of lines) {
    // Tabs around a line's only cell are as likely to be stray as to separate anything.
    const width = line.trim().includes(delimiter) ? line.split(delimiter).length : 1;
    if (width > 1) linesByWidth.set(width, (linesByWidth.get(width) ?? 0) + 1);
  }
  const most = Math.max(0, ...linesByWidth.values());
  // One line alone says nothing, unless it is the header.
  return most > 1 || lines[0]?.trim().includes(delimiter) ? most : 0;
}
