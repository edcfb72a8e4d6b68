import { InputError, type Place, rangesOf, type VariableTerm } from "@arcwise/model";
import { excerpt, OBJECT_BYTES, type Reading } from "../reading.ts";
import { isInteger } from "./numbers.ts";

/** A number as a spreadsheet may format it: `12,500`, `2.0`, `1E+03`, `$5` or `40 kg`. */
const NUMERIC = /^[+−-]?\p{Sc}?\p{Nd}[\p{Nd}.,' ]*([eE][+-]?\d+|[%\p{Sc}]|(?<= )\p{L}{1,3})?$/u;

/** The values found under one column name, in all files. */
export class Column {
  readonly name: string;
  readonly #reading: Reading;
  readonly #header: Place;
  /** The first value that is not an integer, which makes strings of them all. */
  #firstText: (Place & { readonly value: string }) | undefined;
  /** In order of first appearance. */
  readonly #numbers = new Map<string, number>();

  constructor(name: string, reading: Reading) {
    this.name = name;
    this.#reading = reading;
    this.#header = { file: reading.file, line: reading.line };
    reading.reserveVariables(1);
  }

  get values(): string[] {
    return [...this.#numbers.keys()];
  }

  get size(): number {
    return this.#numbers.size;
  }

  /** The place of a value among the column's. */
  numberOf(value: string): number {
    return this.#numbers.get(value) ?? this.#add(value);
  }

  /** Declares the variable, once all files are read. `codes` has the code for each place. */
  declare(): { term: VariableTerm; codes: readonly number[] } {
    const { name, values } = this;
    if (values.length === 0) {
      throw new InputError(`the column ${excerpt(name)} has only *, so its values are unknown`, this.#header);
    }
    const { draft } = this.#reading;
    const text = this.#firstText;
    const symbolic = text !== undefined;
    if (text && (values.some(isInteger) || values.every((value) => NUMERIC.test(value)))) {
      const reason = `${excerpt(text.value)} is not a plain integer, so all of ${excerpt(name)} is read as text`;
      this.#reading.warn(reason, text.line, text.file);
    }
    const codes = values.map((value) => (symbolic ? draft.intern(value) : Number(value) + 0));
    const term = draft.addVariable({ name, domain: rangesOf(codes), symbolic, order: [...new Set(codes)] });
    return { term, codes };
  }

  #add(value: string): number {
    this.#reading.charge(2 * OBJECT_BYTES + 4 * value.length);
    const { file, line } = this.#reading;
    if (!isInteger(value)) this.#firstText ??= { value, file, line };
    return this.#numbers.set(value, this.#numbers.size).size - 1;
  }
}
