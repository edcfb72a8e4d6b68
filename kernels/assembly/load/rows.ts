// Turns rows of value indices into Compact-Table's masks and packed rows. This is a module of its own, and also runs
// as JavaScript. Each function takes the cells from `cells` to `end`, and the `Target` of each of `arity` columns.

import { Target } from "../../abi/index.ts";
import type { i32 } from "../core/builtins.ts";
import { get, setBit, setWord, word } from "../core/memory.ts";

/** A star, which is -1, comes after the column's values. */
// @inline
function literalAt(cell: i32, target: i32): i32 {
  const a = word(cell);
  return a < 0 ? get(target, Target.Star) : a;
}

/** Sets each row's bit in the masks of its values. */
export function fillMasks(cells: i32, end: i32, targets: i32, arity: i32, firstRow: i32, length: i32): void {
  const targetsEnd = targets + arity * Target.Length;
  for (let cell = cells, row = firstRow; cell < end; row++) {
    const offset = row >> 5;
    const bit = 1 << row;
    for (let target = targets; target < targetsEnd; target += Target.Length) {
      const at = get(target, Target.Start) + literalAt(cell++, target) * length + offset;
      setWord(at, word(at) | bit);
    }
  }
}

/** Sets the bits of each row's values in its packed row. */
export function packRows(cells: i32, end: i32, targets: i32, arity: i32, firstRow: i32, length: i32): void {
  const targetsEnd = targets + arity * Target.Length;
  for (let cell = cells, offset = firstRow * length; cell < end; offset += length) {
    for (let target = targets; target < targetsEnd; target += Target.Length)
      setBit(get(target, Target.Start) + offset, get(target, Target.Shift) + literalAt(cell++, target));
  }
}
