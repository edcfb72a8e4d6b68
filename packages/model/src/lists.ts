import { InputError } from "./errors.ts";
import { showValue } from "./show.ts";

/** Whether it is an array, a set, a range or the like. A string is not. */
export function isList(items: unknown): items is Iterable<unknown> {
  return typeof items === "object" && items !== null && Symbol.iterator in items;
}

/** The items as an array, with a clear error for what is not a list. */
export function listOf<T>(items: Iterable<T>): readonly T[] {
  if (!isList(items)) throw new InputError(`${showValue(items)} is not a list`);
  return Array.isArray(items) ? items : [...items];
}

/** The columns of a rectangular matrix: `columns(shift)[d]` lists `shift[n][d]` for every `n`. */
export function columns<T>(matrix: readonly (readonly T[])[]): T[][] {
  const rows = listOf(matrix).map(listOf);
  const width = rows[0]?.length ?? 0;
  if (rows.some((row) => row.length !== width)) throw new InputError("the matrix is not rectangular");
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column]));
}
