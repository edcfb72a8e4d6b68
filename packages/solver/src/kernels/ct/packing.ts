import { Ct, Narrow } from "@arcwise/kernels";
import { lowestBit, setBit } from "../../engine/bits.ts";
import type { Image } from "../../engine/image.ts";
import { loadRows } from "./loading.ts";

const MAX_WIDTH = 16;

/** Where each column goes in a packed row. */
export interface Packing {
  readonly width: number;
  readonly fields: readonly Field[];
}

interface Field {
  readonly word: number;
  readonly shift: number;
  /** The bit after the column's values, or 0 if it has no stars. */
  readonly star: number;
}

/** Rows are padded to half a vector, or to one, two or four. */
export function packedLength(width: number): number {
  return Math.max(Narrow.Width, 2 ** Math.ceil(Math.log2(width)));
}

/** A narrow row is one word of 64 bits. In any other, no column straddles two words of 32. */
export function planPacking(sizes: readonly number[], starred: readonly boolean[]): Packing | undefined {
  const lengths = sizes.map((size, i) => size + Number(starred[i]));
  if (lengths.some((length) => length > 32)) return undefined;
  const isNarrow = lengths.reduce((sum, length) => sum + length) <= 64;
  let [word, shift] = [0, 0];
  const fields = lengths.map((length, i): Field => {
    if (!isNarrow && shift + length > 32) [word, shift] = [word + 1, 0];
    shift += length;
    return { word, shift: shift - length, star: starred[i] ? 1 << sizes[i] : 0 };
  });
  return word < MAX_WIDTH ? { width: isNarrow ? Narrow.Width : word + 1, fields } : undefined;
}

/** Marks where the columns of a narrow table start, and where their stars are. */
export function markNarrow(mem: Int32Array, c: number, { fields }: Packing): void {
  for (const { shift, star } of fields) {
    setBit(mem, c + Ct.NarrowStarts, shift);
    if (star !== 0) setBit(mem, c + Ct.NarrowStars, shift + lowestBit(star));
  }
}

export function storePackedRows(image: Image, cells: Int32Array, { width, fields }: Packing): number {
  const length = packedLength(width);
  const rows = image.memory.allocate((cells.length / fields.length) * length);
  const targets = fields.flatMap(({ word, shift, star }) => [rows + word, shift, lowestBit(star)]);
  loadRows(image, "packRows", cells, targets, length);
  return rows;
}
