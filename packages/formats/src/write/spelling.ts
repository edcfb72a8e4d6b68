import {
  isOperator,
  isSymbolic,
  type Labels,
  LimitError,
  MAX_SPELT_SIZE,
  type ModelData,
  type Ranges,
  rangesValues,
  STAR,
  speltSizeOf,
  type TermData,
} from "@arcwise/model";
import type { Aliases } from "../xcsp3/aliases.ts";
import { type ArrayRun, findArrays } from "./arrays.ts";
import { leaf } from "./markup.ts";

function isIdentifier(text: string): boolean {
  return /^[A-Za-z]\w*$/.test(text) && !isOperator(text) && text !== "set" && text !== "others";
}

/** How a model's names, values and terms are written. Whatever is no XCSP3 identifier gets an alias. */
export class Spelling {
  readonly aliases: Aliases = { names: new Map(), values: new Map() };
  /** By the index of their first variable. */
  readonly arrays = new Map<number, ArrayRun>();
  readonly data: ModelData;
  readonly #variables: string[] = [];
  readonly #symbols: (string | undefined)[] = [];
  readonly #classes = new Map<string, string>();
  readonly #variableNames: ReadonlySet<string>;
  readonly #symbolsInDomains = new Set<number>();
  /** Every text of the model, which no alias may be mistaken for. */
  readonly #reserved: Set<string>;
  /** The ids in use: each may appear only once in a document. */
  readonly #ids = new Set<string>();
  #aliasCount = 0;

  constructor(data: ModelData) {
    const { variables, symbols, constraints } = data;
    this.data = data;
    this.#variableNames = new Set(variables.map(({ name }) => name));
    const labels = constraints.flatMap(({ name = "", classes = [] }) => [name, ...classes]);
    const runs = findArrays(variables);
    this.#reserved = new Set([...this.#variableNames, ...symbols, ...labels, ...runs.map(({ id }) => id)]);
    for (const run of runs) {
      if (!this.#variableNames.has(run.id) && this.#claim(run.id)) this.arrays.set(run.first, run);
    }
    let arrayEnd = 0;
    for (const [i, { name, domain, symbolic }] of variables.entries()) {
      arrayEnd = Math.max(arrayEnd, i + (this.arrays.get(i)?.count ?? 0));
      this.#variables.push(i < arrayEnd ? name : this.#id(name));
      if (symbolic) for (const code of rangesValues(domain)) this.#symbolsInDomains.add(code);
    }
  }

  variable(index: number): string {
    return this.#variables[index];
  }

  symbol(code: number): string {
    if (this.#symbols[code] === undefined) {
      const text = this.data.symbols[code];
      // A reader could not tell these from a variable, or from a misspelling.
      const misleading = this.#variableNames.has(text) || !this.#symbolsInDomains.has(code);
      this.#symbols[code] = isIdentifier(text) && !misleading ? text : this.#alias(text, this.aliases.values);
    }
    return this.#symbols[code];
  }

  isSymbolic(term: TermData | undefined): boolean {
    return term !== undefined && isSymbolic(term, this.data.variables);
  }

  value(code: number, symbolic: boolean): string {
    return code === STAR ? "*" : symbolic ? this.symbol(code) : `${code}`;
  }

  /** Symbols one by one, and integers as values and ranges. */
  members(set: Ranges, symbolic: boolean): string[] {
    if (symbolic) return rangesValues(set).map((code) => this.symbol(code));
    return Array.from({ length: set.length / 2 }, (_, i) => {
      const [low, high] = [set[2 * i], set[2 * i + 1]];
      return low === high ? `${low}` : `${rangeEnd(low)}..${rangeEnd(high)}`;
    });
  }

  readonly term = (term: TermData): string => {
    if (speltSizeOf(term) > MAX_SPELT_SIZE)
      throw new LimitError(
        "an expression is too long to write, as XCSP3 spells a shared part out at each use; give that part a variable",
      );
    return this.#spell(term);
  };

  readonly #spell = (term: TermData): string => {
    if (typeof term === "number") return `${term}`;
    if ("variable" in term) return this.#variables[term.variable];
    if ("symbol" in term) return this.symbol(term.symbol);
    const operands = term.operands.map(this.#spell);
    // XCSP3 wants two operands or more, and a computed list may have one.
    if (operands.length === 1 && ["add", "mul", "min", "max"].includes(term.operator)) return operands[0];
    if (term.operator !== "in" && term.operator !== "notin") return `${term.operator}(${operands.join()})`;
    return `${term.operator}(${operands[0]},set(${operands.slice(1).join()}))`;
  };

  list(terms: readonly TermData[]): string {
    return terms.map(this.term).join(" ");
  }

  /** A child element that lists terms. */
  part(name: string, terms: readonly TermData[]): string {
    return leaf(name, this.list(terms));
  }

  /** Codes of the type of `term`. */
  values(codes: readonly number[], term: TermData | undefined): string {
    const symbolic = this.isSymbolic(term);
    return codes.map((code) => this.value(code, symbolic)).join(" ");
  }

  /** The id and class attributes of a constraint, each after a space. */
  labels({ name, classes = [] }: Labels): string {
    const id = name === undefined ? "" : ` id="${this.#id(name)}"`;
    return classes.length === 0 ? id : `${id} class="${classes.map((text) => this.#class(text)).join(" ")}"`;
  }

  #class(text: string): string {
    const spelt =
      this.#classes.get(text) ?? (/^[\w-]+$/.test(text) ? text : this.#alias(text, this.aliases.names));
    this.#classes.set(text, spelt);
    return spelt;
  }

  #id(text: string): string {
    return this.#claim(text) ? text : this.#alias(text, this.aliases.names);
  }

  #claim(id: string): boolean {
    if (!isIdentifier(id) || this.#ids.has(id)) return false;
    this.#ids.add(id);
    return true;
  }

  /** A new identifier that still looks like the text. */
  #alias(text: string, table: Map<string, string>): string {
    const stem = text
      .slice(0, 30)
      .replace(/\W+/g, "_")
      .replace(/^(?![A-Za-z])/, "v");
    let alias: string;
    do alias = `${stem}_${++this.#aliasCount}`;
    while (this.#reserved.has(alias));
    table.set(alias, text);
    return alias;
  }
}

function rangeEnd(end: number): string {
  return Number.isFinite(end) ? `${end}` : end < 0 ? "-infinity" : "+infinity";
}
