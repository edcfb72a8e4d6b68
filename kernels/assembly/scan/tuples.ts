// Reads a run of plain tuples, such as (1,20,*)(-3,4,5). It stops before the first that is anything else, and leaves
// that one, and every message, to the reader's own scanner. This is a module of its own, and its addresses count bytes.

import { Scan } from "../../abi/index.ts";

enum Code {
  Newline = 10,
  Space = 32,
  Open = 40,
  Close = 41,
  Star = 42,
  Comma = 44,
  Minus = 45,
  Zero = 48,
}

const STAR: i32 = i32.MIN_VALUE;
/** A 1 in each byte, in each pair of bytes, and in each four. */
const BYTES: u64 = u64.MAX_VALUE / 0xff;
const PAIRS: u64 = u64.MAX_VALUE / 0xffff;
const FOURS: u64 = u64.MAX_VALUE / 0xffff_ffff;

/** The value of up to eight digits, which are in the highest bytes with the first of them lowest. */
// @inline
function decimal(digits: u64): i32 {
  const pairs = ((digits * (1 + (10 << 8))) >> 8) & (PAIRS * 0xff);
  const fours = ((pairs * (1 + (100 << 16))) >> 16) & (FOURS * 0xffff);
  return ((fours * (1 + ((10000 as u64) << 32))) >> 32) as i32;
}

/** Returns the address after the tuple whose first value is at `start`, or 0. */
// @inline
function scanTuple(start: usize, cells: usize, end: usize): usize {
  let at = start;
  for (let cell = cells; cell < end; cell += 4) {
    const lead = load<u8>(at);
    if (lead === Code.Star) {
      store<i32>(cell, STAR);
      at++;
    } else {
      if (lead === Code.Minus) at++;
      // Eight bytes are read at once, as a branch on the length of a number cannot be predicted.
      const digits = load<u64>(at) ^ (BYTES * Code.Zero);
      const length = ctz(((digits + BYTES * 0x76) | digits) & (BYTES * 0x80)) >> 3;
      const value = decimal(digits << (64 - 8 * length));
      // A number that does not print as it was written may be a symbol.
      const isPadded = i32((digits & 0xff) === 0) & (i32(length > 1) | i32(lead === Code.Minus));
      if ((isPadded | i32(length === 0)) !== 0) return 0;
      store<i32>(cell, select(-value, value, lead === Code.Minus));
      at += length as usize;
    }
    if (load<u8>(at++) !== select<i32>(Code.Close, Code.Comma, cell + 4 === end)) return 0;
  }
  return at;
}

/** Like `scanTuple` for values of one digit. Eight are read at once, each with its comma, and may be written too far. */
// @inline
function scanDigits(start: usize, cells: usize, arity: usize): bool {
  let commas = arity - 1;
  let flaws = i32((load<u8>(start + 2 * commas) as u32) - Code.Zero > 9);
  for (let i: usize = 0; i < arity; i += 8, commas -= 8) {
    const pairs = i16x8.sub(v128.load(start + 2 * i), i16x8.splat(((Code.Comma << 8) | Code.Zero) as i16));
    flaws |= i16x8.bitmask(i16x8.gt_u(pairs, i16x8.splat(9))) & ((1 << (min<usize>(commas, 8) as i32)) - 1);
    const digits = v128.and(pairs, i16x8.splat(0xff));
    v128.store(cells + 4 * i, i32x4.extend_low_i16x8_u(digits));
    v128.store(cells + 4 * i, i32x4.extend_high_i16x8_u(digits), 16);
  }
  return flaws === 0;
}

/** The text ends with a zero. Returns where it stopped, and leaves the counts of cells and of lines at `Scan`. */
export function scanTuples(start: usize, cells: usize, arity: i32): usize {
  let at = start;
  let cell = cells;
  let lines = 0;
  for (;;) {
    const code = load<u8>(at);
    if (code === Code.Open) {
      const close = at + 2 * (arity as usize);
      const isShort = close < cells && load<u8>(close) === Code.Close && scanDigits(at + 1, cell, arity);
      const next = isShort ? close + 1 : scanTuple(at + 1, cell, cell + 4 * (arity as usize));
      if (next === 0) break;
      at = next;
      cell += 4 * (arity as usize);
    } else if (code === Code.Space || code === Code.Newline) {
      lines += i32(code === Code.Newline);
      at++;
    } else break;
  }
  store<i32>(Scan.Cells, ((cell - cells) >> 2) as i32);
  store<i32>(Scan.Lines, lines);
  return at;
}
