import type { Strip } from "./strip.ts";

/** Combinations, one to a row. */
export interface Listing {
  /** A strip for each variable. */
  readonly strips: readonly Strip[];
  readonly prices: readonly Strip[];
  readonly lines: readonly number[];
  /** Of a cross-table: every label and heading of each variable, whether or not it has a mark. */
  readonly mentions?: readonly (readonly string[])[];
  readonly pricesAreCells?: boolean;
}
