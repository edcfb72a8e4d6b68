import type { ConstraintData } from "@arcwise/model";
import type { Backend } from "../options.ts";
import type { Relation } from "../relations/relation.ts";

/** Constraints that one kernel runs and, for tables, that share one relation. */
export interface ConstraintGroup {
  /** How many constraints the kernel runs. */
  readonly count: number;
  /** The names of those that have one. */
  readonly names: readonly string[];
  /** The largest number of variables. */
  readonly arity: number;
  /** The rows after normalising, for a table. */
  readonly rows?: number;
  readonly listedAs?: "supports" | "conflicts" | "diagram";
  /** The share of tuples that are forbidden, where that can be counted. */
  readonly tightness?: number;
  readonly kernel: string;
  readonly backend: Backend;
  readonly reason: string;
  readonly memoryBytes: number;
}

/** A group as the compiler leaves it. Describing it can be slow, so that waits until someone asks. */
export interface LaidGroup {
  readonly relation: Relation | undefined;
  readonly kernel: string;
  readonly backend: Backend;
  readonly reason: string;
  readonly origins: number[];
  count: number;
  arity: number;
  words: number;
}

export function countPart(group: LaidGroup, origin: number, arity: number, words: number): void {
  if (group.count++ === 0 || origin !== group.origins[group.origins.length - 1]) group.origins.push(origin);
  if (arity > group.arity) group.arity = arity;
  group.words += words;
}

function describeRelation(relation: Relation): Pick<ConstraintGroup, "rows" | "listedAs" | "tightness"> {
  const { listed, arity, tupleCount } = relation;
  const tightness = relation.rowsOf("conflicts") / tupleCount;
  return {
    ...(listed && { rows: listed.cells.length / arity }),
    listedAs: listed ? (listed.positive ? "supports" : "conflicts") : "diagram",
    ...(tightness <= 1 && { tightness }),
  };
}

export function describeGroup(
  { origins, count, arity, relation, kernel, backend, reason, words }: LaidGroup,
  constraints: readonly ConstraintData[],
): ConstraintGroup {
  return {
    count,
    names: [...new Set(origins.flatMap((origin) => constraints[origin]?.name ?? []))],
    arity,
    ...(relation && describeRelation(relation)),
    kernel,
    backend,
    reason,
    memoryBytes: 4 * words,
  };
}
