import { InputError } from "@arcwise/model";
import type { TableOptions } from "../options.ts";
import { excerpt } from "../reading.ts";
import { looksOfName } from "./looks.ts";
import { tidy } from "./rows.ts";

const SKIPPED_KINDS: readonly string[] = ["totals", "units", "hidden", "struck"];
const OVERLAP_RULES: readonly string[] = ["lowest", "specific", "last"];

/** The names that an option lists, in any letter case and spacing. A name that never matches is a mistake. */
export class Names {
  readonly #option: string;
  readonly #wanted: ReadonlyMap<string, string>;
  readonly #seen = new Map<string, string>();

  constructor(option: string, names: readonly string[]) {
    this.#option = option;
    this.#wanted = new Map(names.map((name) => [looksOfName(tidy(name)), name]));
  }

  get isEmpty(): boolean {
    return this.#wanted.size === 0;
  }

  has(name: string): boolean {
    this.#seen.set(looksOfName(name), name);
    return this.#wanted.has(looksOfName(name));
  }

  /** Whether `has` has been asked about one of the names. */
  get isFound(): boolean {
    return [...this.#wanted.keys()].some((key) => this.#seen.has(key));
  }

  /** Refuses a name that `has` was never asked about. */
  demandFound(kind: string): void {
    for (const [key, name] of this.#wanted) {
      if (key !== "" && !this.#seen.has(key))
        throw notFound(this.#option, name, kind, [...this.#seen.values()]);
    }
  }
}

/** The options that say how tables are laid out, once checked. */
export class Layout {
  readonly options: TableOptions;
  readonly literal: boolean;
  readonly stacked: boolean;
  readonly cost: Names;
  readonly ranges: Names;
  readonly where: Names;
  readonly skip: ReadonlySet<string>;
  readonly ignore: Names;
  readonly sheets: Names;
  readonly forbid: readonly string[];
  readonly cross: TableOptions["cross"];
  readonly comments: readonly string[];
  readonly #anyWords: ReadonlySet<string>;
  readonly #separators: readonly string[];
  readonly #exceptWords: readonly string[];
  readonly #wantedWords: ReadonlyMap<string, string>;
  readonly #same: ReadonlyMap<string, string>;
  readonly #unusedSame: Set<string>;

  constructor(options: TableOptions) {
    this.options = options;
    this.literal = switchOf(options, "literal");
    this.stacked = switchOf(options, "stacked");
    this.skip = new Set(choicesOf(options, "skip", SKIPPED_KINDS));
    choicesOf(options, "overlap", OVERLAP_RULES);
    this.ranges = new Names("ranges", listOf(options, "ranges"));
    const conditions = pairsOf(options, "where");
    this.where = new Names("where", [...conditions.keys()]);
    this.#wantedWords = new Map([...conditions].map(([name, word]) => [looksOfName(name), word]));
    this.#same = pairsOf(options, "same");
    this.#unusedSame = new Set(this.#same.keys());
    // "all but" is tried before "all".
    this.#exceptWords = listOf(options, "except")
      .map(keyOf)
      .sort((a, b) => b.length - a.length);
    this.cost = new Names("cost", listOf(options, "cost"));
    this.ignore = new Names("ignore", listOf(options, "ignore", true));
    this.sheets = new Names("sheet", listOf(options, "sheets"));
    this.forbid = listOf(options, "forbid");
    this.comments = listOf(options, "comment");
    this.#anyWords = new Set(listOf(options, "any", true).map(keyOf));
    this.#separators = listOf(options, "split").map((separator) => separator.replace("\\n", "\n"));
    const { cross } = options;
    const names =
      typeof cross === "object" && cross && !Array.isArray(cross) ? Object.values(cross) : [cross];
    if (cross !== undefined && names.some((name) => typeof name !== "string" || name.trim() === ""))
      throw new InputError("the cross option must be a name, or an object with a name for each table");
    this.cross = cross;
  }

  isAny(text: string): boolean {
    return text === "*" || (this.#anyWords.size > 0 && this.#anyWords.has(keyOf(text)));
  }

  /** What follows the word of exception with which a cell starts, if it has one. */
  exceptedBy(text: string): string | undefined {
    if (this.#exceptWords.length === 0) return undefined;
    const cell = text.replace(/\s+/g, " ");
    const splitsWord = (at: number): boolean => /^\p{L}{2}/u.test(cell.slice(at - 1));
    const word = this.#exceptWords.find(
      (word) => keyOf(cell.slice(0, word.length)) === word && !splitsWord(word.length),
    );
    return word === undefined ? undefined : cell.slice(word.length);
  }

  /** What the `where` option wants of this column. */
  wordFor(name: string): string {
    return this.#wantedWords.get(looksOfName(name)) ?? "";
  }

  /** The name or value that a text is read as. */
  sameAs(text: string): string {
    if (this.#same.size === 0) return text;
    let common = text;
    // One may be the same as a second, and that as a third.
    for (let step = 0; step < this.#same.size && this.#same.has(common); step++) {
      this.#unusedSame.delete(common);
      common = this.#same.get(common) as string;
    }
    return common;
  }

  demandSameFound(): void {
    for (const text of this.#unusedSame)
      throw notFound("same", `${text}=${this.#same.get(text)}`, "column or value", []);
  }

  /** The values that a cell lists. */
  valuesIn(text: string): string[] {
    if (this.#separators.length === 0) return text.trim() === "" ? [] : [text.trim()];
    let values = [text];
    for (const separator of this.#separators) values = values.flatMap((value) => value.split(separator));
    return [...new Set(values.map((value) => value.trim()).filter(Boolean))];
  }
}

function keyOf(name: string): string {
  return tidy(name).toLowerCase().replace(/\s+/g, " ");
}

function listOf(options: TableOptions, name: keyof TableOptions, mayBeEmpty: boolean = false): string[] {
  const list = [options[name] ?? []].flat();
  if (list.every((item) => typeof item === "string" && (mayBeEmpty || item !== ""))) return list as string[];
  throw new InputError(
    `the ${name} option must be a string or a list of strings${mayBeEmpty ? "" : ", none empty"}`,
  );
}

function switchOf(options: TableOptions, name: keyof TableOptions): boolean {
  const { [name]: value = false } = options;
  if (typeof value !== "boolean") throw new InputError(`the ${name} option must be true or false`);
  return value;
}

function choicesOf(options: TableOptions, name: keyof TableOptions, choices: readonly string[]): string[] {
  const list = listOf(options, name);
  const stranger = list.find((item) => !choices.includes(item));
  if (stranger === undefined) return list;
  throw new InputError(`the ${name} option takes ${some(choices, Infinity)}, and not ${excerpt(stranger)}`);
}

function pairsOf(options: TableOptions, name: "same" | "where"): Map<string, string> {
  const record = options[name] ?? {};
  const pairs = Object.entries(record);
  if (
    typeof record !== "object" ||
    Array.isArray(record) ||
    pairs.flat().some((text) => typeof text !== "string" || tidy(text) === "")
  )
    throw new InputError(`the ${name} option must be an object of strings, none empty`);
  return new Map(pairs.map(([key, text]) => [tidy(key), tidy(text)]));
}

/** How a message names the option that mends a table. */
export function flag(name: string, value: string): string {
  return `the option ${flagOf(name, value)}`;
}

/** Ready to be pasted into a shell. */
export function flagOf(name: string, value: string): string {
  const text = value.replaceAll("\n", "\\n");
  if (/^[\p{L}\p{N}_./=-]+$/u.test(text)) return `--${name} ${text}`;
  return `--${name} ${/["$`!]|\\(?!n)/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`}`;
}

/** The first few of some texts, for a message. */
export function some(texts: readonly string[], most: number = 3): string {
  const shown = texts.slice(0, most).map(excerpt).join(", ");
  return texts.length > most ? `${shown} and ${texts.length - most} more` : shown;
}

export function notFound(option: string, name: string, kind: string, known: readonly string[]): InputError {
  const names = known.filter(Boolean);
  const others = names.length > 0 ? `; the ${kind}s are ${some(names, 12)}` : "";
  return new InputError(`${flag(option, name)} names no ${kind}${others}`);
}
