// Tables that can be read as they stand, but were probably meant otherwise. Each doubt is a warning that names the
// option which gives the other meaning. None changes the model.

import { excerpt, type Reading } from "../reading.ts";
import { type Column, isInteger } from "./column.ts";
import { markColumnsOf, ownCrossName, repeatedRowOf } from "./cross.ts";
import { commentPrefixOf } from "./grid.ts";
import type { Use } from "./join.ts";
import { flag } from "./layout.ts";
import { crossAdvice, hasColumn, type Table } from "./table.ts";

const ANY_WORD = /^[(<]?(any|anything|all|either|both|don['’]t care|alle|beliebig|tous|todos)[)>]?$/i;
const SEPARATOR = /[;|\n,/&+]| or | and /;
const FORBIDDING_NAME = /forbid|exclu[ds]|incompatib|conflict|banned|prohibit|disallow|not.?allowed/i;
const VERDICT_NAME = /^(is.)?(allowed|forbidden|valid|compatible|permitted|possible|ok)\??$/i;
const TOTAL = /^((grand |sub-?)?totals?|sum):?$/i;

/** A warning, its line, and the values that it accounts for. */
type Doubt = readonly [reason: string, line: number | undefined, ...explained: string[]];

/** Warns of what one table shows. Gives the values that the warnings account for. */
export function doubtTable(
  uses: readonly Use[],
  columns: ReadonlyMap<string, Column>,
  tables: readonly Table[],
  reading: Reading,
): string[] {
  const { table } = uses[0];
  const doubts = [
    commentIn(table),
    crossTableIn(uses, columns, tables),
    forbiddingIn(table),
    strayRowIn(table, columns),
    unjoinedSheet(table, tables),
    ...uses.flatMap((use) => [anyWordIn(use), listIn(use)]),
  ].filter((doubt) => doubt !== undefined);
  for (const [reason, line] of doubts) reading.warn(reason, line, table.grid.file);
  return doubts.flatMap(([, , ...explained]) => explained);
}

function commentIn({ grid }: Table): Doubt | undefined {
  const [{ name, entries }] = grid.strips;
  // Under a comment that is taken for the header stands the real header, which is no number.
  const inHeader = commentPrefixOf(name) && !isInteger(entries[0].text);
  const isUsual = entries.every(({ text }) => text[0] === entries[0].text[0]);
  const found = inHeader
    ? { text: name, line: grid.line }
    : !isUsual && entries.find(({ text }) => commentPrefixOf(text));
  if (!found) return undefined;
  const option = flag("comment", commentPrefixOf(found.text) as string);
  const role = inHeader ? "the name of a column" : "a value";
  return [
    `${excerpt(found.text)} is read as ${role}; if the row is a comment, use ${option}`,
    found.line,
    found.text,
  ];
}

function crossTableIn(
  uses: readonly Use[],
  columns: ReadonlyMap<string, Column>,
  tables: readonly Table[],
): Doubt | undefined {
  const { grid, name, strips, mentions } = uses[0].table;
  if (mentions) return undefined;
  const others = tables.filter((other) => other.grid !== grid);
  const unjoined = strips.slice(1).filter((strip) => !others.some((other) => hasColumn(other, strip.name)));
  const tableName = others.length > 0 ? name : undefined;
  for (const column of unjoined.length > 1 ? columns.values() : []) {
    const heads = unjoined.filter((strip) => column.has(strip.name));
    if (heads.length > 1 && !hasColumn(uses[0].table, column.name))
      return [crossAdvice(heads, tableName, column.name), grid.line];
  }
  const marks = markColumnsOf(grid);
  if (marks.length === 0 || !marks.every((strip) => unjoined.includes(strip))) return undefined;
  // A cross-table has one row for each label.
  const labels = strips.filter(({ position }) => position < marks[0].position);
  return repeatedRowOf(labels) < 0
    ? [crossAdvice(marks, tableName, ownCrossName(grid) ?? "NAME"), grid.line]
    : undefined;
}

function forbiddingIn({ name, isForbidden, strips, grid }: Table): Doubt | undefined {
  if (!isForbidden && FORBIDDING_NAME.test(name))
    return [`the rows are read as allowed; if they are forbidden, use ${flag("forbid", name)}`, grid.line];
  const verdict = strips.find((strip) => VERDICT_NAME.test(strip.name) && strip.entries.length === 2);
  if (!verdict) return undefined;
  const advice =
    "remove the rows that are not, or list them in a table of their own with the option --forbid";
  return [
    `every row is read as ${isForbidden ? "forbidden" : "allowed"}, whatever ${excerpt(verdict.name)} says; ${advice}`,
    grid.line,
  ];
}

/** A row of totals, or the header of a second table below a gap. */
function strayRowIn(
  { grid: { strips, lines } }: Table,
  columns: ReadonlyMap<string, Column>,
): Doubt | undefined {
  const total = strips[0].entries.find(({ text }) => TOTAL.test(text));
  if (total) {
    const advice = `if the row only adds up the others, use ${flag("comment", total.text)}`;
    return [`${excerpt(total.text)} is read as a value; ${advice}`, total.line, total.text];
  }
  const second = lines.find(
    (line, row) => line > lines[row - 1] + 1 && strips.some((strip) => columns.has(strip.at(row).text)),
  );
  if (second === undefined) return undefined;
  return [
    "this row is read as values; if it heads another table, give that a file or sheet of its own",
    second,
  ];
}

function unjoinedSheet(table: Table, tables: readonly Table[]): Doubt | undefined {
  const isJoined = tables.some(
    (other) => other !== table && table.strips.some(({ name }) => hasColumn(other, name)),
  );
  if (!table.grid.sheet || tables.length === 1 || isJoined) return undefined;
  const advice = "if it holds no table, name the sheets that do with the option --sheet";
  return [`this sheet shares no column with another table; ${advice}`, table.grid.line];
}

function anyWordIn({ strip, choices }: Use): Doubt | undefined {
  const entry = strip.entries.find(({ text }, i) => choices[i].length > 0 && ANY_WORD.test(text));
  if (!entry) return undefined;
  const reason = `${excerpt(entry.text)} is read as one value of ${excerpt(strip.name)}`;
  return [`${reason}; if it stands for every value, use ${flag("any", entry.text)}`, entry.line, entry.text];
}

/** Commas and slashes are common within one value, so they need a part that is a value by itself. */
function listIn({ strip, choices, column }: Use): Doubt | undefined {
  for (const [i, { text, line }] of strip.entries.entries()) {
    const separator = SEPARATOR.exec(text)?.[0];
    if (!separator || choices[i].length !== 1 || !column.has(text)) continue;
    const parts = text.split(separator).map((part) => part.trim());
    const known = parts.filter((part) => column.has(part)).length;
    const isEvident =
      /[;|]/.test(separator) || known >= (parts.every((part) => /^\d+$/.test(part)) ? parts.length : 1);
    if (!isEvident || parts.includes("")) continue;
    const reason = `${excerpt(text)} is read as one value of ${excerpt(strip.name)}`;
    const alike = strip.entries.map((entry) => entry.text).filter((other) => other.includes(separator));
    return [`${reason}; if it lists several, use ${flag("split", separator)}`, line, ...alike.slice(0, 1000)];
  }
  return undefined;
}
