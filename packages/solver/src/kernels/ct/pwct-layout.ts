import { Ct, Explainer, Factor, FactorColumn, Header, Kernel, Pwct } from "@arcwise/kernels";
import type { Image } from "../../engine/image.ts";
import type { Relation } from "../../relations/relation.ts";
import type { Footprint, TableKernel } from "../kernel.ts";
import { findOverlaps, join, type Member, numberSubtuples, withoutRedundant } from "../overlaps.ts";
import { storeIdentity } from "../table-layout.ts";
import { maskFootprint, postMasks } from "./masks.ts";
import { revisePwct } from "./pwct.ts";

/** A table's part in one factor. */
interface Share {
  readonly factor: number;
  readonly count: number;
  readonly subtuples: Int32Array;
}

function layFactor(image: Image, count: number, members: readonly Member[]): number {
  const fields = new Array<number>(Factor.Length).fill(0);
  fields[Factor.Size] = count;
  fields[Factor.Dense] = storeIdentity(image, count);
  fields[Factor.Places] = storeIdentity(image, count);
  fields[Factor.Marks] = image.memory.allocate(count);
  fields[Factor.Members] = image.memory.store([...members.map(({ c }) => c), 0]);
  return image.memory.store(fields);
}

function layPairwise({ memory }: Image, { c, relation }: Member, shares: readonly Share[]): void {
  let [word, used] = [0, 0];
  const columns = shares.map(({ factor, count }) => {
    const width = 32 - Math.clz32(count - 1 || 1);
    if (used + width > 32) [word, used] = [word + 1, 0];
    used += width;
    return [factor, word, used - width, 2 ** width - 1, count];
  });
  const length = word + 1;
  const mask = memory.allocate(memory.words[c + Ct.MaskLength]);
  const rows = memory.allocate(shares.length > 0 ? length * relation.rowsOf("tuples") : 0);
  const pairwise = memory.allocate(Pwct.Columns + shares.length * FactorColumn.Length);
  const mem = memory.words;
  mem[c + Ct.Pairwise] = pairwise;
  mem[pairwise + Pwct.Factors] = shares.length;
  mem[pairwise + Pwct.Subtuples] = rows;
  mem[pairwise + Pwct.RowLength] = length;
  mem[pairwise + Pwct.Mask] = mask;
  mem.set(columns.flat(), pairwise + Pwct.Columns);
  for (const [i, { subtuples }] of shares.entries()) {
    const first = rows + columns[i][FactorColumn.Word];
    const shift = columns[i][FactorColumn.Shift];
    for (let row = 0; row < subtuples.length; row++) mem[first + row * length] |= subtuples[row] << shift;
  }
}

function* layFactors(image: Image, members: readonly Member[]): Generator<void, void> {
  const shares = new Map(members.map((member): [Member, Share[]] => [member, []]));
  for (const overlap of yield* withoutRedundant(yield* findOverlaps(members))) {
    const tables = [...overlap.members];
    const { count, numbers } = numberSubtuples(overlap);
    const factor = layFactor(image, count, tables);
    for (const [i, member] of tables.entries())
      shares.get(member)?.push({ factor, count, subtuples: numbers[i] });
    image.needs.trail += 4;
    yield;
  }
  for (const [member, own] of shares) yield layPairwise(image, member, own);
}

export const pwct: TableKernel = {
  name: "pwct",
  summary: "Compact-Table with full pairwise consistency",
  isPairwise: true,
  footprint(relation: Relation): Footprint {
    const { shared, own } = maskFootprint(relation, "tuples");
    return { shared, own: own + 2 * relation.rowsOf("tuples") };
  },
  lay(image: Image, relation: Relation, scope: readonly number[]): void {
    const c = postMasks(image, relation, "tuples", {
      kernel: Kernel.Pwct,
      twin: revisePwct,
      scope,
      cost: 0,
      queue: Header.Deferred,
      explainer: Explainer.Decisions,
      scratch: 2 * relation.rowsOf("tuples"),
      trail: 16,
    });
    join(image, { c, relation, scope }, layFactors);
  },
};
