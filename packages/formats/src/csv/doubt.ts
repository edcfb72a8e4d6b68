// A table that may mean something other than what it literally says stops the reading.

import { AmbiguousTableError, type Meaning } from "../ambiguity.ts";
import type { TableOptions } from "../options.ts";
import { flagOf } from "./layout.ts";

export interface CellPlace {
  readonly file: string | undefined;
  readonly line: number;
  readonly position: number;
}

export interface Doubt extends CellPlace {
  readonly cause: string;
  /** Each with only the options that it adds. */
  readonly meanings: readonly Meaning[];
}

export function meaning(label: string, options: TableOptions): Meaning {
  const given = Object.entries(options).filter(([, value]) => !Array.isArray(value) || value.length > 0);
  return { label, options: Object.fromEntries(given) };
}

export function literally(label: string): Meaning {
  return { label, options: { literal: true } };
}

export function stop({ file, line, position, cause, meanings }: Doubt, given: TableOptions): never {
  const cell = `${lettersOf(position)}${line}`;
  const advice = meanings.map(({ label, options }) => `if ${label}, use ${flagsOf(options)}`);
  throw new AmbiguousTableError(
    [`cell ${cell}: ${cause}`, ...advice].join("; "),
    { file, line },
    cell,
    meanings.map(({ label, options }) => ({ label, options: addedTo(given, options) })),
  );
}

function lettersOf(position: number): string {
  return position < 0
    ? ""
    : lettersOf(Math.floor(position / 26) - 1) + String.fromCharCode(65 + (position % 26));
}

function flagsOf(options: TableOptions): string {
  const flags = Object.entries(options).flatMap(([option, value]) => {
    if (value === true) return `--${option}`;
    const texts = isRecord(value) ? Object.entries(value).map((pair) => pair.join("=")) : [value].flat();
    return texts.map((text) => flagOf(option === "sheets" ? "sheet" : option, text));
  });
  return `the option${flags.length > 1 ? "s" : ""} ${flags.join(" ")}`;
}

/** Lists and records keep what they held, as they do where a flag is added to a command. */
function addedTo(given: TableOptions, added: TableOptions): TableOptions {
  const entries = Object.entries(added).map(([option, value]) => {
    const earlier = given[option as keyof TableOptions];
    if (Array.isArray(value)) return [option, [earlier ?? [], value].flat()];
    return [option, isRecord(value) && isRecord(earlier) ? { ...earlier, ...value } : value];
  });
  return Object.fromEntries(entries);
}

function isRecord(value: unknown): value is Record<string, string> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
