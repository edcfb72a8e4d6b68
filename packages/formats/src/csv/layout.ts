import { InputError } from "@arcwise/model";
import type { TableOptions } from "../options.ts";
import { excerpt } from "../reading.ts";
import { tidy } from "./rows.ts";

/** The names that an option lists, in any letter case. A name that never matches is a mistake. */
export class Names {
  readonly #option: string;
  readonly #wanted: ReadonlyMap<string, string>;
  readonly #seen = new Map<string, string>();

  constructor(option: string, names: readonly string[]) {
    this.#option = option;
    this.#wanted = new Map(names.map((name) => [keyOf(name), name]));
  }

  get isEmpty(): boolean {
    return this.#wanted.size === 0;
  }

  has(name: string): boolean {
    this.#seen.set(keyOf(name), name);
    return this.#wanted.has(keyOf(name));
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
  readonly cost: Names;
  readonly ignore: Names;
  readonly sheets: Names;
  readonly forbid: readonly string[];
  readonly cross: TableOptions["cross"];
  readonly comments: readonly string[];
  readonly #anyWords: ReadonlySet<string>;
  readonly #separators: readonly string[];

  constructor(options: TableOptions) {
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

  /** The values that a cell lists. */
  valuesIn(text: string): string[] {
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

/** How a message names the option that mends a table, ready to be pasted into a shell. */
export function flag(name: string, value: string): string {
  const text = value.replaceAll("\n", "\\n");
  if (/^[\p{L}\p{N}_./=-]+$/u.test(text)) return `the option --${name} ${text}`;
  return `the option --${name} ${/["$`!]|\\(?!n)/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`}`;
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
