import type { Ranges } from "@arcwise/model";
import type { Scalar } from "../unknown.ts";

export class IntegerSet {
  readonly ranges: Ranges;
  /** The ends of `low..high` as they were written, which an empty index set needs. */
  readonly ends: readonly [number, number] | undefined;

  constructor(ranges: Ranges, ends?: readonly [number, number]) {
    this.ranges = ranges;
    this.ends = ends;
  }
}

export class Annotation {
  readonly name: string;
  readonly values: readonly Value[];

  constructor(name: string, values: readonly Value[]) {
    this.name = name;
    this.values = values;
  }
}

/** A float, or a set of them. Only an annotation may hold one, so its value is not kept. */
export const FLOAT: unique symbol = Symbol("float");

export type Value = Scalar | IntegerSet | Annotation | string | typeof FLOAT | readonly Value[];
