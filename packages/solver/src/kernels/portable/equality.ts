// A table that says "the flag is set exactly when x = y", or one direction of that, has d² rows, and a kernel that
// needs none of them.

import { Explainer, Kernel } from "@arcwise/kernels";
import { Equality, Forces } from "@arcwise/kernels/equality/equality.ts";
import type { Image } from "../../engine/image.ts";
import { Memo } from "../../memo.ts";
import type { Relation } from "../../relations/relation.ts";
import type { TableKernel } from "../kernel.ts";

interface Reified {
  /** The columns of the flag, x and y. */
  readonly columns: readonly number[];
  readonly ifEqual: number;
  readonly forces: Forces;
  readonly partners: readonly Int32Array[];
}

/** A table that is given by its few conflicts is not listed in full beyond this. */
const MAX_PAIRS = 2 ** 22;

const known = /* @__PURE__ */ new Memo<Reified | undefined>();

/**
 * The pairs of values must allow one set of flags, but for some that allow another and that pair the values off. With
 * the bit 1 for `ifEqual` and 2 for the other flag, these are the two sets for each of `Forces`.
 */
const FLAG_SETS = [
  [2, 1],
  [2, 3],
  [3, 1],
];

function match(relation: Relation, columns: readonly number[], ifEqual: number): Reified | undefined {
  const [flag, x, y] = columns;
  const { sizes } = relation;
  const pairs = sizes[x] * sizes[y];
  const rows = relation.rowsOf("tuples");
  // There are so few equal pairs that the number of rows tells the direction.
  const excess = rows - pairs;
  const forces = excess === 0 ? Forces.Both : excess <= pairs / 2 ? Forces.Equality : Forces.Difference;
  const equalPairs = forces === Forces.Difference ? pairs - excess : excess;
  if (sizes[flag] !== 2 || excess < 0 || equalPairs > Math.min(sizes[x], sizes[y]) || pairs > MAX_PAIRS)
    return undefined;
  const cells = relation.cells("tuples");
  const flags = new Uint8Array(pairs);
  for (let row = 0; row < cells.length; row += 3)
    flags[cells[row + x] * sizes[y] + cells[row + y]] |= cells[row + flag] === ifEqual ? 1 : 2;
  const [ofOthers, ofEquals] = FLAG_SETS[forces];
  const partners = [x, y].map((column) => new Int32Array(sizes[column]).fill(-1));
  for (let pair = 0; pair < pairs; pair++) {
    if (flags[pair] === ofOthers) continue;
    const [a, b] = [Math.floor(pair / sizes[y]), pair % sizes[y]];
    if (flags[pair] !== ofEquals || partners[0][a] >= 0 || partners[1][b] >= 0) return undefined;
    partners[0][a] = b;
    partners[1][b] = a;
  }
  return { columns, ifEqual, forces, partners };
}

export function asReifiedEquality(relation: Relation): Reified | undefined {
  if (relation.arity !== 3 || !(relation.isListedAs("tuples") || relation.isListedAs("conflicts")))
    return undefined;
  // On three Booleans, one vector does as well.
  if (relation.tupleCount <= 8) return undefined;
  return known.get(relation, "", () => {
    for (let i = 0; i < 6; i++) {
      const found = match(relation, [i % 3, (i + 1) % 3, (i + 2) % 3], i & 1);
      if (found) return found;
    }
    return undefined;
  });
}

export const equality: TableKernel = {
  name: "equality",
  summary: "a flag that tells whether two variables are equal",
  footprint: ({ valueCount }) => ({ shared: valueCount, own: Equality.Length }),
  lay(image: Image, relation: Relation, scope: readonly number[]): void {
    const { columns, ifEqual, forces, partners } = asReifiedEquality(relation) as Reified;
    const [flag, x, y] = image.addressesOf(columns.map((column) => scope[column]));
    const lists = image.shared(relation, "partners", () => partners.map((list) => image.memory.store(list)));
    const c = image.post({
      kernel: Kernel.Equality,
      scope,
      length: Equality.Length,
      cost: 8,
      ...(forces === Forces.Difference && { threshold: 1 }),
      explainer: Explainer.Eager,
    });
    image.mem.set([flag, ifEqual, forces, 0, x, lists[0], y, lists[1]], c);
  },
};
