import { MAX_ENUMERATED } from "../problem/variables.ts";
import type { Restriction } from "../search/restriction.ts";

/**
 * Every click reads the whole pool. So it is halved when it has more solutions than this, and than a few for each value
 * of the widest variable; or when they have too many codes in all.
 */
const MAX_WITNESSES = 1024;
const WITNESSES_PER_VALUE = 4;
const MAX_CODES = 2 ** 21;

export function obeys(codes: Int32Array, restrictions: readonly Restriction[]): boolean {
  for (const { variable, min, max, excludes = false } of restrictions) {
    if ((codes[variable] >= min && codes[variable] <= max) === excludes) return false;
  }
  return true;
}

/** Solutions that have been found. Each proves all of its values under any choices that it obeys. */
export class Witnesses {
  readonly #pool: Int32Array[] = [];
  readonly #capacity: number;

  /** `sizes` has the number of values of each variable. */
  constructor(sizes: readonly number[]) {
    const widest = sizes.reduce((most, size) => (size > most && size <= MAX_ENUMERATED ? size : most), 0);
    const wanted = Math.max(MAX_WITNESSES, WITNESSES_PER_VALUE * widest);
    this.#capacity = Math.max(4, Math.min(wanted, MAX_CODES / sizes.length));
  }

  add(codes: Int32Array): void {
    if (this.#pool.push(codes) <= this.#capacity) return;
    // The oldest were found under the fewest choices, and the newest are near the present ones.
    const quarter = this.#pool.length >> 2;
    this.#pool.splice(quarter, 2 * quarter);
  }

  obeying(restrictions: readonly Restriction[]): Int32Array[] {
    return this.#pool.filter((codes) => obeys(codes, restrictions));
  }

  some(restrictions: readonly Restriction[]): boolean {
    return this.#pool.some((codes) => obeys(codes, restrictions));
  }
}
