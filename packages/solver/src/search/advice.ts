import type { Random } from "@arcwise/model";

/** One of the model's variables and some of its codes, the best first. */
export type Ranking = readonly [variable: number, codes: readonly number[]];

/** What one call says of how to search, as plain data. */
export interface Advice {
  readonly seed?: number | undefined;
  /** Where to start. */
  readonly hint?: readonly Ranking[] | undefined;
  /** These break the ties that objectives leave, an earlier variable before a later one. */
  readonly preferences?: readonly Ranking[] | undefined;
  /** Codes to draw from, each with a positive weight. */
  readonly weights?: readonly (readonly [...Ranking, weights: readonly number[]])[] | undefined;
}

/** The codes to try first, for the variables to take first. */
export type Rankings = ReadonlyMap<number, readonly number[]>;

/** Where a variable is ranked twice, the later codes come after the earlier ones. */
export function mergeRankings(rankings: readonly Ranking[]): Rankings {
  const merged = new Map<number, readonly number[]>();
  for (const [variable, codes] of rankings)
    merged.set(variable, merged.get(variable)?.concat(codes) ?? codes);
  return merged;
}

/** Of any subset of a drawn order, each code is the first as often as its weight says (Efraimidis and Spirakis 2006). */
export function rankingsOf({ hint = [], preferences = [], weights = [] }: Advice, random: Random): Rankings {
  const drawn = weights.map(([variable, codes, odds]): Ranking => {
    const keyed = codes.map((code, i) => [code, -Math.log(1 - random.next()) / odds[i]]);
    return [variable, keyed.sort((a, b) => a[1] - b[1]).map(([code]) => code)];
  });
  return mergeRankings([...hint, ...preferences, ...drawn]);
}

/** Negative if the first solution is preferred to the second, and 0 if neither is. */
export function comparePreferred(preferences: readonly Ranking[], a: Int32Array, b: Int32Array): number {
  for (const [variable, codes] of preferences) {
    const [first, second] = [a, b].map((solution) => codes.indexOf(solution[variable]) >>> 0);
    if (first !== second) return first - second;
  }
  return 0;
}
