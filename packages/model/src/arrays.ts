import { InputError, LimitError } from "./errors.ts";
import { showValue } from "./show.ts";

/** A length, or a length for each dimension. */
export type Dimensions = number | readonly number[];

/** An item, or arrays of items to any depth. */
export type Nested<T> = T | readonly Nested<T>[];

/** Arrays of `T`, as deep as there are dimensions. */
export type ArrayOf<T, D extends Dimensions> = D extends number
  ? T[]
  : D extends readonly [number, ...infer Rest extends readonly number[]]
    ? ArrayOf<T, Rest>[]
    : D extends readonly []
      ? T
      : Nested<T>[];

const MAX_CELLS = 2 ** 23;

/** An array of a shape, each of whose cells is made from its name, such as `x[1][2]`. */
export function mapCells<T>(name: string, shape: Dimensions, make: (cell: string) => T): Nested<T> {
  const lengths: readonly number[] = Array.isArray(shape) ? shape : [shape];
  let cells = 1;
  for (const length of lengths) {
    if (!Number.isInteger(length) || length < 0)
      throw new InputError(`array ${name} cannot have a length of ${showValue(length)}`);
    cells *= length;
    if (cells > MAX_CELLS) throw new LimitError(`array ${name} has more than ${MAX_CELLS} cells`);
  }
  const fill = (prefix: string, depth: number): Nested<T> =>
    depth === lengths.length
      ? make(prefix)
      : Array.from({ length: lengths[depth] }, (_, i) => fill(`${prefix}[${i}]`, depth + 1));
  return fill(name, 0);
}
