// The host's side of kernels/assembly/load/rows.ts.

import { Target } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import * as portable from "@arcwise/kernels/load/rows.ts";
import type { Image } from "../../engine/image.ts";
import { instantiateLoader, type Loader } from "../../engine/wasm.ts";

/** Cells are copied in about this many at a time, so that they stay in the cache. Masks need whole sixteens of rows. */
const BATCH_CELLS = 1 << 14;

/** Fewer cells than a batch do not repay starting the Wasm. */
function loaderFor(image: Image, cellCount: number): Loader {
  const { wasm } = image.memory;
  if (wasm && cellCount >= BATCH_CELLS) return image.shared(wasm, "loader", () => instantiateLoader(wasm));
  bind(image.mem);
  return portable;
}

/** Runs a task on all the rows. `targets` has the fields of a `Target` for each column. */
export function loadRows(
  image: Image,
  task: keyof Loader,
  cells: Int32Array,
  targets: readonly number[],
  length: number,
): void {
  const { memory } = image;
  const arity = targets.length / Target.Length;
  const batch = Math.min(cells.length, Math.ceil(BATCH_CELLS / (16 * arity)) * 16 * arity);
  // The words past the last allocation are borrowed, and must be zeros again afterwards.
  const start = memory.used + targets.length;
  memory.reach(start + batch);
  const mem = memory.words;
  const run = loaderFor(image, cells.length)[task];
  mem.set(targets, memory.used);
  for (let from = 0; from < cells.length; from += batch) {
    const some = cells.subarray(from, from + batch);
    mem.set(some, start);
    run(start, start + some.length, memory.used, arity, from / arity, length);
  }
  mem.fill(0, memory.used, start + batch);
}
