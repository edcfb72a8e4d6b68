import { type Ranges, rangesSize } from "@arcwise/model";

/** A look-up table pays up to this many entries for each value. */
const MAX_SPARSENESS = 64;

/** The values that a variable's indices stand for. Variables with equal domains share one. */
export class Universe {
  readonly id: number;
  readonly ranges: Ranges;
  readonly size: number;
  readonly min: number;
  readonly max: number;
  /** Whether it has no gaps. */
  readonly isDense: boolean;
  #values: Int32Array | undefined;
  #indices: Int32Array | undefined;

  constructor(id: number, ranges: Ranges) {
    this.id = id;
    this.ranges = ranges;
    this.size = rangesSize(ranges);
    this.isDense = ranges.length === 2;
    this.min = ranges[0];
    this.max = ranges[ranges.length - 1];
  }

  get values(): Int32Array {
    if (this.#values) return this.#values;
    const values = new Int32Array(this.size);
    for (let i = 0, a = 0; i < this.ranges.length; i += 2) {
      for (let value = this.ranges[i]; value <= this.ranges[i + 1]; value++) values[a++] = value;
    }
    this.#values = values;
    return values;
  }

  /** A value's index, or -1. */
  indexOf(value: number): number {
    if (value < this.min || value > this.max) return -1;
    if (this.isDense) return value - this.min;
    if (this.max - this.min > MAX_SPARSENESS * this.size) return this.#search(value);
    this.#indices ??= new Int32Array(this.max - this.min + 1).map((_, offset) =>
      this.#search(this.min + offset),
    );
    return this.#indices[value - this.min];
  }

  #search(value: number): number {
    const { values } = this;
    let low = 0;
    let high = values.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[middle] < value) low = middle + 1;
      else high = middle;
    }
    return values[low] === value ? low : -1;
  }
}

export function tupleCountOf(universes: readonly Universe[]): number {
  return universes.reduce((product, { size }) => product * size, 1);
}
