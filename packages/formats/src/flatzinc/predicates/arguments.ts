import { type Ranges, UnsupportedError } from "@arcwise/model";
import { malformed } from "../../reading.ts";
import type { Relation } from "../program.ts";
import { FLOAT, IntegerSet, type Value } from "../syntax/values.ts";
import { type Scalar, Unknown } from "../unknown.ts";

/** A predicate's number of arguments, and what it makes of them. */
export type Predicate = readonly [arity: number, read: (args: Arguments) => Relation];

export function refuseFloats(what: string): never {
  throw new UnsupportedError(`floats are not supported: ${what}`);
}

/** The arguments of a call, by position and by the type that each must have. */
export class Arguments {
  readonly #name: string;
  readonly #values: readonly Value[];

  constructor(name: string, values: readonly Value[]) {
    this.#name = name;
    this.#values = values;
  }

  /** Refuses the call unless the condition holds. */
  demand(holds: boolean, problem: string): void {
    if (!holds) malformed(`${this.#name} ${problem}`);
  }

  /** Refuses arrays of unequal length. */
  demandAsMany(...lists: readonly (readonly unknown[])[]): void {
    this.demand(
      lists.every(({ length }) => length === lists[0].length),
      "has arrays of different lengths",
    );
  }

  integer(place: number): number {
    return this.#integer(this.#values[place], place, "an integer");
  }

  scalar(place: number): Scalar {
    const value = this.#values[place];
    return value instanceof Unknown ? value : this.#integer(value, place, "an integer or a variable");
  }

  boolean(place: number): Scalar {
    return this.#boolean(this.#values[place], place, "a Boolean");
  }

  set(place: number): Ranges {
    return this.#set(this.#values[place], place, "a set of integers");
  }

  integers(place: number): readonly number[] {
    const wanted = "an array of integers";
    const values = this.#list(place, wanted);
    for (const value of values) this.#integer(value, place, wanted);
    return values as readonly number[];
  }

  scalars(place: number): readonly Scalar[] {
    const wanted = "an array of integers and variables";
    const values = this.#list(place, wanted);
    for (const value of values) if (!(value instanceof Unknown)) this.#integer(value, place, wanted);
    return values as readonly Scalar[];
  }

  booleans(place: number): readonly Scalar[] {
    const wanted = "an array of Booleans";
    const values = this.#list(place, wanted);
    for (const value of values) this.#boolean(value, place, wanted);
    return values as readonly Scalar[];
  }

  sets(place: number): Ranges[] {
    const wanted = "an array of sets";
    return this.#list(place, wanted).map((value) => this.#set(value, place, wanted));
  }

  #list(place: number, wanted: string): readonly Value[] {
    const value = this.#values[place];
    return Array.isArray(value) ? value : this.#refuse(value, place, wanted);
  }

  #integer(value: Value, place: number, wanted: string): number {
    if (typeof value !== "number") this.#refuse(value, place, wanted);
    if (Number.isSafeInteger(value)) return value;
    throw new UnsupportedError(`argument ${place + 1} of ${this.#name} has an integer of more than 53 bits`);
  }

  #boolean(value: Value, place: number, wanted: string): Scalar {
    const isBoolean =
      value instanceof Unknown ? value.min >= 0 && value.max <= 1 : value === 0 || value === 1;
    return isBoolean ? (value as Scalar) : this.#refuse(value, place, wanted);
  }

  #set(value: Value, place: number, wanted: string): Ranges {
    if (!(value instanceof IntegerSet)) this.#refuse(value, place, wanted);
    for (const end of value.ranges) this.#integer(end, place, wanted);
    return value.ranges;
  }

  #refuse(value: Value, place: number, wanted: string): never {
    if (value === FLOAT) refuseFloats(`argument ${place + 1} of ${this.#name} has one`);
    malformed(`argument ${place + 1} of ${this.#name} must be ${wanted}`);
  }
}
