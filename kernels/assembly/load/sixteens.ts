// JavaScript has no vectors, so it leaves every row to the caller. See sixteens.wasm.ts.

import type { i32 } from "../core/builtins.ts";

export function fillSixteens(
  _cell: i32,
  _arity: i32,
  _rows: i32,
  _firstRow: i32,
  _masks: i32,
  _size: i32,
  _length: i32,
): i32 {
  return 0;
}
