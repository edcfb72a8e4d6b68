import { stridesOf } from "../relations/listing.ts";
import { tupleCountOf, type Universe } from "../relations/universe.ts";
import type { Evaluator } from "./evaluate.ts";

export const BATCH = 512;

/** Writes a column's values for the tuples from rank `from` on. Each value lasts for `stride` tuples. */
function fillColumn(
  column: Float64Array,
  count: number,
  values: Int32Array,
  stride: number,
  from: number,
): void {
  let a = Math.floor(from / stride) % values.length;
  let left = stride - (from % stride);
  for (let k = 0; k < count; k++) {
    column[k] = values[a];
    if (--left > 0) continue;
    left = stride;
    if (++a === values.length) a = 0;
  }
}

/** Evaluates every tuple of the universes in order, and hands each batch of results over with its first rank. */
function tabulate(
  { inputs, run }: Evaluator,
  universes: readonly Universe[],
  take: (results: Float64Array, from: number, count: number) => void,
): void {
  const tupleCount = tupleCountOf(universes);
  const strides = stridesOf(universes.map(({ size }) => size));
  for (let from = 0; from < tupleCount; from += BATCH) {
    const count = Math.min(BATCH, tupleCount - from);
    for (let i = 0; i < inputs.length; i++)
      fillColumn(inputs[i], count, universes[i].values, strides[i], from);
    take(run(count), from, count);
  }
}

/** 1 for each tuple whose result is neither 0 nor undefined. */
export function tabulateTruth(evaluator: Evaluator, universes: readonly Universe[]): Uint8Array {
  const flags = new Uint8Array(tupleCountOf(universes));
  tabulate(evaluator, universes, (results, from, count) => {
    for (let k = 0; k < count; k++) flags[from + k] = Number(Math.abs(results[k]) > 0);
  });
  return flags;
}

/** Rows of codes: each tuple that has a result, followed by it. */
export function tabulateGraph(evaluator: Evaluator, universes: readonly Universe[]): Int32Array {
  const { inputs } = evaluator;
  const rows = new Int32Array(tupleCountOf(universes) * (inputs.length + 1));
  let cell = 0;
  tabulate(evaluator, universes, (results, _, count) => {
    for (let k = 0; k < count; k++) {
      if (Number.isNaN(results[k])) continue;
      for (let i = 0; i < inputs.length; i++) rows[cell++] = inputs[i][k];
      rows[cell++] = results[k];
    }
  });
  return rows.subarray(0, cell);
}
