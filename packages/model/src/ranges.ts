/** A set of integers as sorted, separated, inclusive pairs: `[1, 3, 7, 7]` is {1, 2, 3, 7}. */
export type Ranges = readonly number[];

/** Sorts and merges inclusive pairs given in any order. Empty pairs are dropped. */
export function mergeRanges(pairs: readonly (readonly [number, number])[]): Ranges {
  const merged: number[] = [];
  for (const [low, high] of [...pairs].sort((a, b) => a[0] - b[0])) {
    if (low > high) continue;
    const last = merged.length - 1;
    if (last > 0 && low <= merged[last] + 1) merged[last] = Math.max(merged[last], high);
    else merged.push(low, high);
  }
  return merged;
}

export function rangesOf(values: Iterable<number>): Ranges {
  const ranges: number[] = [];
  const sorted = new Float64Array(Array.isArray(values) ? values : [...values]).sort();
  for (let i = 0; i < sorted.length; i++) {
    const value = sorted[i];
    const last = ranges.length - 1;
    if (last > 0 && value <= ranges[last] + 1) ranges[last] = value;
    else ranges.push(value + 0, value + 0); // Adding 0 turns -0 into 0.
  }
  return ranges;
}

export function rangesSize(ranges: Ranges): number {
  let size = 0;
  for (let i = 0; i < ranges.length; i += 2) size += ranges[i + 1] - ranges[i] + 1;
  return size;
}

export function rangesInclude(ranges: Ranges, value: number): boolean {
  let low = 0;
  let high = ranges.length >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (value > ranges[2 * middle + 1]) low = middle + 1;
    else high = middle;
  }
  return 2 * low < ranges.length && value >= ranges[2 * low];
}

export function rangesValues(ranges: Ranges): number[] {
  const values: number[] = [];
  for (let i = 0; i < ranges.length; i += 2) {
    for (let value = ranges[i]; value <= ranges[i + 1]; value++) values.push(value);
  }
  return values;
}

export function intersectRanges(a: Ranges, b: Ranges): Ranges {
  const common: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const low = Math.max(a[i], b[j]);
    const high = Math.min(a[i + 1], b[j + 1]);
    if (low <= high) common.push(low, high);
    if (a[i + 1] < b[j + 1]) i += 2;
    else j += 2;
  }
  return common;
}

/** Every integer outside `ranges`; the outer ends are infinite. */
export function complementRanges(ranges: Ranges): Ranges {
  const ends: number[] = [];
  for (let i = 0; i <= ranges.length; i += 2) {
    const low = i === 0 ? -Infinity : ranges[i - 1] + 1;
    const high = i === ranges.length ? Infinity : ranges[i] - 1;
    if (low < Infinity && high > -Infinity) ends.push(low, high);
  }
  return ends;
}

export function pairsOf(ranges: Ranges): [number, number][] {
  const pairs: [number, number][] = [];
  for (let i = 0; i < ranges.length; i += 2) pairs.push([ranges[i], ranges[i + 1]]);
  return pairs;
}
