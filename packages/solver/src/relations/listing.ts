/** In a normalised row, matches every value of its column. */
export const ANY_INDEX = -1;

/** Rows of value indices, sorted and distinct. */
export interface Listing {
  readonly cells: Int32Array;
  /** Whether the rows are allowed rather than forbidden. */
  readonly positive: boolean;
  /** Whether any cell is `ANY_INDEX`, if that is known. */
  readonly isStarred?: boolean;
}

/** The first column in which a row differs from the one before it, or the arity. */
export function divergence(cells: Int32Array, arity: number, row: number): number {
  let i = 0;
  while (i < arity && cells[row * arity + i] === cells[(row - 1) * arity + i]) i++;
  return i;
}

/** Lists the tuples whose flag is `wanted`, given one flag for each tuple in order. */
export function flaggedRows(
  flags: Uint8Array,
  wanted: number,
  count: number,
  sizes: readonly number[],
): Int32Array {
  const last = sizes.length - 1;
  const lastSize = sizes[last];
  const cells = new Int32Array(count * sizes.length);
  const prefix = new Int32Array(last);
  for (let rank = 0, cell = 0; cell < cells.length; ) {
    for (let a = 0; a < lastSize; a++) {
      if (flags[rank++] !== wanted) continue;
      for (let i = 0; i < last; i++) cells[cell++] = prefix[i];
      cells[cell++] = a;
    }
    for (let i = last - 1; i >= 0 && ++prefix[i] === sizes[i]; i--) prefix[i] = 0;
  }
  return cells;
}

/** The smaller side of a relation, given 1 or 0 for each tuple in order. */
export function smallerListing(allowed: Uint8Array, sizes: readonly number[]): Listing {
  let supports = 0;
  for (let rank = 0; rank < allowed.length; rank++) supports += allowed[rank];
  const positive = 2 * supports <= allowed.length;
  return {
    cells: flaggedRows(allowed, Number(positive), positive ? supports : allowed.length - supports, sizes),
    positive,
  };
}

/** Writes `flag` at the rank of each star-free row. A column's `stride` is the distance between its values. */
export function flagRows(
  flags: Uint8Array,
  flag: number,
  cells: Int32Array,
  strides: readonly number[],
): void {
  for (let cell = 0; cell < cells.length; ) {
    let rank = 0;
    for (let i = 0; i < strides.length; i++) rank += strides[i] * cells[cell++];
    flags[rank] = flag;
  }
}

export function stridesOf(sizes: readonly number[]): number[] {
  const strides = sizes.map(() => 1);
  for (let i = sizes.length - 2; i >= 0; i--) strides[i] = strides[i + 1] * sizes[i + 1];
  return strides;
}
