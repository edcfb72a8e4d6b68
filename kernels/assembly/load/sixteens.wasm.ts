// Masks over a small domain. A vector holds a column's values in sixteen rows, and one comparison finds those of a value.

import { bytes } from "../core/address.ts";

/** With more values, it is quicker to set each row's bit. */
const MAX_SIZE = 32;

// @inline
function fourCells(at: usize, step: usize): v128 {
  return i32x4(load<i32>(at), load<i32>(at + step), load<i32>(at + 2 * step), load<i32>(at + 3 * step));
}

/** Fills in whole sixteens of the `rows`, of which `firstRow` must begin one. Returns how many rows that was. */
export function fillSixteens(
  cell: i32,
  arity: i32,
  rows: i32,
  firstRow: i32,
  masks: i32,
  size: i32,
  length: i32,
): i32 {
  const filled = size > MAX_SIZE ? 0 : rows & ~15;
  const step = (4 * arity) as usize;
  for (let row = 0, at = bytes(cell, 0); row < filled; row += 16, at += 16 * step) {
    const values = i8x16.narrow_i16x8_s(
      i16x8.narrow_i32x4_s(fourCells(at, step), fourCells(at + 4 * step, step)),
      i16x8.narrow_i32x4_s(fourCells(at + 8 * step, step), fourCells(at + 12 * step, step)),
    );
    let mask = bytes(masks, 0) + (((firstRow + row) >> 3) as usize);
    for (let a = 0; a < size; a++, mask += (4 * length) as usize)
      store<u16>(mask, i8x16.bitmask(i8x16.eq(values, i8x16.splat(a as i8))));
    // Only a column with stars has a mask for them.
    const stars = i8x16.bitmask(values);
    if (stars !== 0) store<u16>(mask, stars);
  }
  return filled;
}
