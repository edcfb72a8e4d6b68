// Tasks, boxes and bins.

import type { ConstraintData, TermData } from "@arcwise/model";
import type { Global, Limit } from "../program.ts";
import type { Arguments, Predicate } from "./arguments.ts";
import { global } from "./global.ts";

/** The arguments are the starts, lengths and heights, whether each task is present, and the capacity. */
function cumulative(args: Arguments): Global {
  const lists = [args.scalars(0), args.scalars(1), args.scalars(2), args.booleans(3)];
  args.demandAsMany(...lists);
  const capacity = [args.scalar(4)];
  return global(
    [...lists, capacity],
    (origins, lengths, heights, present, [operand]) => ({
      kind: "cumulative",
      tasks: origins.map((origin, i) => ({
        origin,
        length: lengths[i],
        height: heights[i],
        present: optional(present[i]),
      })),
      condition: { operator: "le", operand },
    }),
    { takesOffsets: true, limits: () => [[capacity, 0, Infinity]] },
  );
}

function optional(present: TermData): TermData | undefined {
  return present === 1 ? undefined : present;
}

/** The arguments are the origins and sizes, box after box, whether each is present, and whether empty ones count. */
function noOverlap(args: Arguments): Global {
  const [origins, sizes, presences, isStrict] = [
    args.scalars(0),
    args.scalars(1),
    args.booleans(2),
    args.integer(3),
  ];
  args.demandAsMany(origins, sizes);
  const axes = origins.length / presences.length;
  args.demand(origins.length === 0 || Number.isInteger(axes), "needs as many origins for each box");
  const build = (starts: TermData[], lengths: TermData[], present: TermData[]): ConstraintData[] => {
    const boxes = present.map((flag, i) => ({
      origins: starts.slice(i * axes, (i + 1) * axes),
      lengths: lengths.slice(i * axes, (i + 1) * axes),
      present: optional(flag),
    }));
    args.demand(boxes.length < 2 || axes > 0, "has boxes without dimensions");
    return boxes.length < 2 ? [] : [{ kind: "noOverlap", boxes, zeroIgnored: !isStrict }];
  };
  return global([origins, sizes, presences], build, { takesOffsets: true });
}

/** The arguments are a total for each bin, the first bin's index, each item's bin, and each item's size. */
function binPacking(operator: "le" | "eq"): Predicate {
  const read = (args: Arguments): Global => {
    const [totals, start, items, sizes] = [
      args.scalars(0),
      args.integer(1),
      args.scalars(2),
      args.integers(3),
    ];
    args.demandAsMany(items, sizes);
    const totalOf = (part: (a: number, b: number) => number): number =>
      sizes.reduce((total, size) => total + part(0, size), 0);
    const limits = (): Limit[] => [
      [items, start, start + totals.length - 1],
      [totals, totalOf(Math.min), operator === "eq" ? totalOf(Math.max) : Infinity],
    ];
    return global(
      [totals, items],
      (operands, bins) => ({
        kind: "binPacking",
        bins,
        sizes,
        loads: { conditions: operands.map((operand) => ({ operator, operand })), start },
      }),
      { limits },
    );
  };
  return [4, read];
}

function equalBins(args: Arguments): Global {
  const [operand, items, sizes] = [args.integer(0), args.scalars(1), args.integers(2)];
  return global([items], (bins) => ({
    kind: "binPacking",
    bins,
    sizes,
    loads: { condition: { operator: "le", operand } },
  }));
}

export const SCHEDULING: Readonly<Record<string, Predicate>> = {
  arcwise_cumulative: [5, cumulative],
  arcwise_no_overlap: [4, noOverlap],
  fzn_bin_packing: [3, equalBins],
  arcwise_bin_packing_capa: binPacking("le"),
  arcwise_bin_packing_load: binPacking("eq"),
};
