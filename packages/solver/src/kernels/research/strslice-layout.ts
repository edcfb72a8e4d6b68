import { Column, Entry, Kernel, Str } from "@arcwise/kernels";
import { queueFor } from "@arcwise/kernels/core/queue.ts";
import type { Image } from "../../engine/image.ts";
import type { Relation } from "../../relations/relation.ts";
import type { Footprint, TableKernel } from "../kernel.ts";
import { postTable } from "../table-layout.ts";
import { type Slice, slice } from "./slicing.ts";
import { reviseStrSlice } from "./strslice.ts";

interface StoredSlice extends Pick<Slice, "patternLength" | "rowCount"> {
  readonly columns: number;
  readonly cells: number;
}

function layEntry(
  image: Image,
  arity: number,
  { patternLength, rowCount, columns, cells }: StoredSlice,
): number {
  const entry = image.memory.allocate(Entry.Length + rowCount);
  const position = entry + Entry.Length;
  const mem = image.mem;
  mem[entry + Entry.Columns] = columns;
  mem[entry + Entry.Pattern] = cells;
  mem[entry + Entry.PatternLength] = patternLength;
  mem[entry + Entry.Position] = position;
  mem[entry + Entry.Limit] = rowCount;
  for (let row = 0; row < rowCount; row++)
    mem[position + row] = cells + patternLength + row * (arity - patternLength);
  return entry;
}

export const strslice: TableKernel = {
  name: "strslice",
  summary: "STR on a sliced table, whose rows share frequent patterns",
  /** That of the rows before slicing, which only makes them smaller. */
  footprint(relation: Relation): Footprint {
    const { arity } = relation;
    const rows = relation.rowsOf("supports");
    return { shared: rows * arity, own: Str.Length + arity * Column.Length + rows };
  },
  lay(image: Image, relation: Relation, scope: readonly number[]): void {
    const { memory } = image;
    const { slices, ...literals } = image.shared(relation, "strslice", () => {
      const sliced = slice(relation);
      const stored = sliced.slices.map(
        (part): StoredSlice => ({
          ...part,
          columns: memory.store(part.columns),
          cells: memory.store(part.cells),
        }),
      );
      return { ...sliced, slices: stored };
    });
    const position = memory.store(slices.map((stored) => layEntry(image, relation.arity, stored)));
    const rowCount = relation.rowsOf("supports");
    const c = postTable(
      image,
      relation.sizes,
      { ...literals, rows: 0, rowCount },
      {
        kernel: Kernel.StrSlice,
        twin: reviseStrSlice,
        scope,
        length: Str.Length,
        cost: rowCount,
        queue: queueFor(rowCount),
        trail: 2 * slices.length,
      },
    );
    image.mem[c + Str.Position] = position;
    image.mem[c + Str.Limit] = slices.length;
  },
};
