import type { Value } from "./data.ts";
import type { Draft } from "./draft.ts";
import { InputError, LimitError } from "./errors.ts";
import { Operand } from "./formula.ts";
import { decode } from "./model-data.ts";
import { rangesInclude, rangesSize, rangesValues } from "./ranges.ts";
import { SHOWN, showValue } from "./show.ts";

const MAX_LISTED_VALUES = 2 ** 24;

/** An unknown of a model. Made by `Model.variable`, `Model.boolean` and `Model.array`. */
export class Variable<T extends Value = Value> extends Operand<T> {
  /** Unique within its model. */
  readonly name: string;
  readonly #draft: Draft;
  readonly #index: number;
  #values: readonly T[] | undefined;

  /** @internal */
  constructor(draft: Draft, index: number) {
    super();
    this.name = draft.variables[index].name;
    this.#draft = draft;
    this.#index = index;
  }

  /** The declared values, in the order they were listed. */
  get values(): readonly T[] {
    if (this.#values) return this.#values;
    const { domain, order } = this.#draft.variables[this.#index];
    if (this.size > MAX_LISTED_VALUES)
      throw new LimitError(`${this.name} has ${this.size} values, too many to list`);
    const codes = order ?? rangesValues(domain);
    this.#values = Object.freeze(codes.map((code) => decode(this.#draft, this.#index, code) as T));
    return this.#values;
  }

  /** How many values were declared. */
  get size(): number {
    return rangesSize(this.#draft.variables[this.#index].domain);
  }

  /** The variable's name. */
  override toString(): string {
    return this.name;
  }

  /** @internal */
  get [SHOWN](): string {
    return `variable ${this.name}`;
  }

  /** @internal The variable's place in `draft`, which must be its own model's. */
  static indexIn(draft: Draft, variable: Variable): number {
    if (!(variable instanceof Variable)) throw new InputError(`${showValue(variable)} is not a variable`);
    if (variable.#draft !== draft) throw new InputError(`variable ${variable.name} belongs to another model`);
    return variable.#index;
  }

  /** @internal The code of a declared value. */
  codeOf(value: Value): number {
    const { domain, symbolic } = this.#draft.variables[this.#index];
    const code = symbolic ? this.#draft.findSymbol(value as string) : (value as number);
    if (code !== undefined && Number.isInteger(code) && rangesInclude(domain, code)) return code;
    throw new InputError(`${showValue(value)} is not a value of ${this.name}`);
  }
}
