import { format } from "node-inspect-extracted";
import type { Line, Report } from "./events.ts";

const MAX_LINES = 1000;
const MAX_CHARACTERS = 10_000;

type Print = (...values: unknown[]) => void;

/** The methods of `console` that print on the page, in Node's manner. */
export function makeConsole(report: Report): Record<string, Print> {
  let lines = 0;
  const printer =
    (level: Line["level"]): Print =>
    (...values) => {
      if (++lines <= MAX_LINES) {
        const text = format(...values);
        const cut = text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text;
        report({ type: "line", line: { level, text: cut } });
      } else if (lines === MAX_LINES + 1) {
        report({
          type: "line",
          line: { level: "warn", text: `Only the first ${MAX_LINES} lines are shown.` },
        });
      }
    };
  const log = printer("log");
  return { log, info: log, debug: log, dir: log, table: log, warn: printer("warn"), error: printer("error") };
}
