// A row's rank is its place among all tuples. Where ranks fit in 31 bits, they are far quicker to sort than rows are.

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

export const MAX_RANKS = 2 ** 31;

/** Column i has `sizes[i]` codes from `least[i]` on. Undefined if a row has a star, or any other code. */
export function rankRows(
  rows: Int32Array,
  least: readonly number[],
  sizes: readonly number[],
): Int32Array | undefined {
  const arity = sizes.length;
  const ranks = new Int32Array(rows.length / arity);
  for (let row = 0, at = 0; row < ranks.length; row++) {
    let rank = 0;
    for (let i = 0; i < arity; i++) {
      const a = (rows[at++] - least[i]) | 0;
      const size = sizes[i];
      if (a < 0 || a >= size) return undefined;
      rank = (Math.imul(rank, size) + a) | 0;
    }
    ranks[row] = rank;
  }
  return ranks;
}

export function isRising(ranks: Int32Array): boolean {
  for (let i = 1; i < ranks.length; i++) if (ranks[i] <= ranks[i - 1]) return false;
  return true;
}

/** One stable pass of counting sort. */
function distribute(from: Int32Array, to: Int32Array, shift: number): void {
  const starts = new Int32Array(DIGITS + 1);
  for (let i = 0; i < from.length; i++) starts[((from[i] >> shift) & (DIGITS - 1)) + 1]++;
  for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < from.length; i++) to[starts[(from[i] >> shift) & (DIGITS - 1)]++] = from[i];
}

/** Sorts ranks below `count` and drops duplicates. `ranks` is overwritten. */
export function sortRanks(ranks: Int32Array, count: number): Int32Array {
  let sorted = ranks;
  if (ranks.length < DIGITS) ranks.sort();
  else {
    let spare: Int32Array = new Int32Array(ranks.length);
    for (let shift = 0; 2 ** shift < count; shift += DIGIT_BITS) {
      distribute(sorted, spare, shift);
      [sorted, spare] = [spare, sorted];
    }
  }
  let kept = 1;
  for (let i = 1; i < sorted.length; i++) if (sorted[i] !== sorted[kept - 1]) sorted[kept++] = sorted[i];
  return sorted.subarray(0, kept);
}

/** The rows of value indices that have these rising ranks. Each is the one before, plus the difference with its carries. */
export function unrank(ranks: Int32Array, sizes: readonly number[]): Int32Array {
  const arity = sizes.length;
  const cells = new Int32Array(ranks.length * arity);
  const indices = sizes.map(() => 0);
  for (let row = 0, at = 0, last = 0; row < ranks.length; last = ranks[row++]) {
    for (let i = arity - 1, carry = ranks[row] - last; carry > 0; i--) {
      const sum = indices[i] + carry;
      carry = (sum / sizes[i]) | 0;
      indices[i] = sum - carry * sizes[i];
    }
    for (let i = 0; i < arity; i++) cells[at++] = indices[i];
  }
  return cells;
}
