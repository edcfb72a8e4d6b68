// Compact-Table's live rows: a list of the 128-row blocks that are not yet empty.
//
// The first update at each search level filters the list into a frame on the trail, and later ones filter that
// frame in place. So backtracking restores two pointers, and dropping an empty block needs no branch.

import { Block, Ct, CtColumn } from "../../abi/index.ts";
import { bits, keep, size, words } from "../core/domain.ts";
import { get, scratch, set, setWord, word } from "../core/memory.ts";
import { closeFrame, isOfThisLevel, openFrame, save, trail, trailBoth } from "../core/trail.ts";
import { getVector, setVector } from "../core/vectors.ts";

/** Where the next version of the live list goes. */
// @inline
export function beginRewrite(c: i32): i32 {
  if (isOfThisLevel(get(c, Ct.Live))) return get(c, Ct.Live);
  save(c, Ct.Live);
  save(c, Ct.LiveEnd);
  return openFrame();
}

// @inline
export function endRewrite(c: i32, start: i32, end: i32): void {
  if (start !== get(c, Ct.Live)) closeFrame(start, end);
  set(c, Ct.Live, start);
  set(c, Ct.LiveEnd, end);
}

// @inline
export function isEmpty(c: i32): bool {
  return get(c, Ct.Live) === get(c, Ct.LiveEnd);
}

// @inline
export function countBits(block: v128): i32 {
  return (popcnt(i64x2.extract_lane(block, 0)) + popcnt(i64x2.extract_lane(block, 1))) as i32;
}

/** The live rows of a block that are in a mask. */
// @inline
export function within(block: i32, mask: i32): v128 {
  return v128.and(getVector(block, Block.Bits), getVector(mask + get(block, Block.Offset), 0));
}

/** Writes the live blocks from `start` on, with only their rows in the union of the listed masks, or outside it. */
// @inline
function rewrite(c: i32, start: i32, masks: i32, count: i32, isOutside: bool): i32 {
  const firstMask = word(masks);
  let to = start;
  for (let from = get(c, Ct.Live), end = get(c, Ct.LiveEnd); from < end; from += Block.Length) {
    const offset = get(from, Block.Offset);
    let union = getVector(firstMask + offset, 0);
    for (let i = 1; i < count; i++) union = v128.or(union, getVector(word(masks + i) + offset, 0));
    const rows = getVector(from, Block.Bits);
    const kept = isOutside ? v128.andnot(rows, union) : v128.and(rows, union);
    setVector(to, Block.Bits, kept);
    set(to, Block.Offset, offset);
    to = select(to + Block.Length, to, v128.any_true(kept));
  }
  return to;
}

// Each case has a function of its own, so that its loop is compiled for it alone.
function keepInOne(c: i32, start: i32, masks: i32): i32 {
  return rewrite(c, start, masks, 1, false);
}

function keepInside(c: i32, start: i32, masks: i32, count: i32): i32 {
  return rewrite(c, start, masks, count, false);
}

function keepOutside(c: i32, start: i32, masks: i32, count: i32): i32 {
  return rewrite(c, start, masks, count, true);
}

// @inline
function intersect(c: i32, masks: i32, count: i32, isOutside: bool): void {
  const start = beginRewrite(c);
  if (isOutside) endRewrite(c, start, keepOutside(c, start, masks, count));
  else endRewrite(c, start, count === 1 ? keepInOne(c, start, masks) : keepInside(c, start, masks, count));
}

/** Drops the rows of the mask whose address is at `at`. */
export function dropRows(c: i32, at: i32): void {
  intersect(c, at, 1, true);
}

/** Works from the removed values or from the remaining ones, whichever are fewer. */
// @inline
function updateColumn(c: i32, column: i32, x: i32): void {
  const byRemoved = get(column, CtColumn.LastSize) - size(x) < size(x);
  const masks = scratch();
  let end = masks;
  for (let w = 0; w < words(x); w++) {
    const removed = get(column + w, CtColumn.LastBits) ^ bits(x, w);
    for (let rest = select(removed, bits(x, w), byRemoved); rest !== 0; rest &= rest - 1) {
      setWord(end++, get(column, CtColumn.Masks) + ((w << 5) + ctz(rest)) * get(c, Ct.MaskLength));
    }
    if (removed !== 0) trail(column + w, CtColumn.LastBits, bits(x, w));
  }
  trail(column, CtColumn.LastSize, size(x));
  if (get(column, CtColumn.Stars) !== 0 && !byRemoved) setWord(end++, get(column, CtColumn.Stars));
  if (end > masks) intersect(c, masks, end - masks, byRemoved);
}

/** Drops the rows that are no longer valid. Returns the column that changed, if only one did. */
// @inline
export function updateTable(c: i32): i32 {
  let changed = 0;
  const end = get(c, Ct.ColumnsEnd);
  for (let column = c + Ct.Columns; column < end; column += get(column, CtColumn.Length)) {
    const x = get(column, CtColumn.Variable);
    if (size(x) === get(column, CtColumn.LastSize)) continue;
    updateColumn(c, column, x);
    changed = changed === 0 ? column : -1;
  }
  return changed;
}

/** Removes values that have no live row, which the next update therefore need not hear of. */
// @inline
export function keepInColumn(column: i32, x: i32, w: i32, mask: i32): void {
  if ((bits(x, w) & ~mask) === 0) return;
  keep(x, w, mask);
  trailBoth(column + w + CtColumn.LastBits, bits(x, w), column + CtColumn.LastSize, size(x));
}
