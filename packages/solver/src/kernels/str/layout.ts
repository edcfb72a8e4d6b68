import { Column, Explainer, Kernel, Str } from "@arcwise/kernels";
import { queueFor } from "@arcwise/kernels/core/queue.ts";
import type { Image } from "../../engine/image.ts";
import type { Revise } from "../../engine/loop.ts";
import type { Form, Relation } from "../../relations/relation.ts";
import type { Footprint, TableKernel } from "../kernel.ts";
import { join } from "../overlaps.ts";
import { postTable, storeIdentity, storeRows } from "../table-layout.ts";
import { layCounters } from "./pairwise-layout.ts";
import { reviseStr1 } from "./str1.ts";
import { reviseStr2 } from "./str2.ts";
import { reviseStrN } from "./strn.ts";

/** A kernel that keeps a current table of one form of rows. With `isPairwise` it is an eSTR. */
function reduction(
  name: string,
  summary: string,
  kernel: Kernel,
  twin: Revise,
  form: Form,
  isPairwise: boolean = false,
): TableKernel {
  return {
    name,
    summary,
    isPairwise,
    footprint(relation: Relation): Footprint {
      const { arity } = relation;
      const rows = relation.rowsOf(form);
      return { shared: rows * arity, own: Str.Length + arity * Column.Length + rows * (isPairwise ? 3 : 1) };
    },
    lay(image: Image, relation: Relation, scope: readonly number[]): void {
      const stored = storeRows(image, relation, form);
      const position = storeIdentity(image, stored.rowCount);
      const c = postTable(image, relation.sizes, stored, {
        kernel,
        twin,
        scope,
        length: Str.Length,
        cost: stored.rowCount * (isPairwise ? 4 : 1),
        queue: queueFor(stored.rowCount),
        ...(isPairwise && { explainer: Explainer.Decisions }),
        scratch: form === "conflicts" ? 32 * stored.words : 0,
      });
      image.mem[c + Str.Position] = position;
      image.mem[c + Str.Limit] = stored.rowCount;
      if (isPairwise) join(image, { c, relation, scope }, layCounters);
    },
  };
}

export const str1: TableKernel = reduction(
  "str1",
  "simple tabular reduction",
  Kernel.Str1,
  reviseStr1,
  "supports",
);
export const str2: TableKernel = reduction(
  "str2",
  "STR1 that skips unchanged and fully supported columns",
  Kernel.Str2,
  reviseStr2,
  "supports",
);
export const estr1: TableKernel = reduction(
  "estr1",
  "STR1 with full pairwise consistency",
  Kernel.Str1,
  reviseStr1,
  "tuples",
  true,
);
export const estr2: TableKernel = reduction(
  "estr2",
  "STR2 with full pairwise consistency",
  Kernel.Str2,
  reviseStr2,
  "tuples",
  true,
);
export const strn: TableKernel = reduction(
  "strn",
  "STR-Ni: tabular reduction on conflicts",
  Kernel.StrN,
  reviseStrN,
  "conflicts",
);

/** The thesis's STR-h. It decides by counting, and never builds the larger side. */
function smallerSide(relation: Relation): TableKernel {
  return relation.rowsOf("conflicts") < relation.rowsOf("supports") ? strn : str1;
}

export const strh: TableKernel = {
  name: "strh",
  summary: "STR-h: STR1 or STR-Ni, whichever has the smaller table",
  footprint: (relation) => smallerSide(relation).footprint(relation),
  lay: (image, relation, scope) => smallerSide(relation).lay(image, relation, scope),
};
