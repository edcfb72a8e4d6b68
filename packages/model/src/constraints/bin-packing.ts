import type { Condition } from "../arguments.ts";
import { type Assignment, addTo } from "../check/assignment.ts";
import type { ConditionData, Labels, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeCondition, encodeTerms } from "../encode.ts";
import { listOf } from "../lists.ts";
import type { IntegerTerm } from "../operand.ts";
import { operandOf } from "../terms.ts";
import { demand, demandAsMany, demandIntegers, demandStart, validateIntegerCondition } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** What the loads of bins must meet. */
export type LoadsData =
  /** Any integer is a bin, and the load of each that holds an item, even of size 0, meets the condition. */
  | { readonly condition: ConditionData }
  /**
   * The bins are numbered from `start`, one for each condition. Every item is in one of them, and every bin meets
   * its condition, an empty one with a load of 0. XCSP3's limits are `le` conditions, and its loads `eq`.
   */
  | { readonly conditions: readonly ConditionData[]; readonly start: number };

/** Item i goes in the bin `bins[i]`, and a bin's load is the total size of its items. Sizes may be 0 or negative. */
export interface BinPackingData extends Labels {
  readonly kind: "binPacking";
  readonly bins: readonly TermData[];
  readonly sizes: readonly TermData[];
  readonly loads: LoadsData;
}

function conditionsOf(loads: LoadsData): readonly ConditionData[] {
  return "condition" in loads ? [loads.condition] : loads.conditions;
}

/** The terms and rules of `binPacking`. */
export const binPackingShape: Shape<BinPackingData> = {
  terms: ({ bins, sizes, loads }) => [...bins, ...sizes, ...conditionsOf(loads).flatMap(operandOf)],
  validate({ bins, sizes, loads }, variables) {
    demandAsMany("binPacking", bins, "items", sizes, "sizes");
    demandIntegers("binPacking", [...bins, ...sizes], variables);
    for (const condition of conditionsOf(loads)) validateIntegerCondition("binPacking", condition, variables);
    if ("start" in loads) demandStart(loads.start);
  },
};

/** The definition of `binPacking`. */
export function binPackingHolds({ bins, sizes, loads }: BinPackingData, at: Assignment): boolean {
  const used = new Map<bigint, bigint>();
  for (const [i, bin] of bins.entries()) addTo(used, at.value(bin), at.value(sizes[i]));
  if ("condition" in loads) return [...used.values()].every((load) => at.meets(load, loads.condition));
  const { conditions, start } = loads;
  return (
    [...used.keys()].every((bin) => start <= bin && bin < start + conditions.length) &&
    conditions.every((condition, i) => at.meets(used.get(BigInt(start + i)) ?? 0n, condition))
  );
}

/** What the loads must meet: one rule for every bin in use, or a list with an entry for each bin. */
export type Loads =
  | { readonly limit: IntegerTerm }
  | { readonly condition: Condition }
  | { readonly limits: readonly IntegerTerm[] }
  | { readonly loads: readonly IntegerTerm[] }
  | { readonly conditions: readonly Condition[] };

const FORMS_OF_LOADS = ["limit", "condition", "limits", "loads", "conditions"];

function encodeLoads(declared: Declarations, rule: Loads, start: number): LoadsData {
  const [form, ...others] = Object.keys(rule ?? {});
  demand(
    FORMS_OF_LOADS.includes(form) && others.length === 0,
    `binPacking needs an object with just one of ${FORMS_OF_LOADS.join(", ")}`,
  );
  const encode = (condition: Condition): ConditionData => encodeCondition(declared, condition);
  if ("limit" in rule) return { condition: encode(["le", rule.limit]) };
  if ("condition" in rule) return { condition: encode(rule.condition) };
  if ("conditions" in rule) return { conditions: listOf(rule.conditions).map(encode), start };
  const [operator, operands] =
    "limits" in rule ? (["le", rule.limits] as const) : (["eq", rule.loads] as const);
  return { conditions: listOf(operands).map((operand) => encode([operator, operand])), start };
}

/** Encodes `Model.binPacking`. */
export function encodeBinPacking(
  declared: Declarations,
  bins: readonly IntegerTerm[],
  sizes: readonly IntegerTerm[],
  loads: Loads,
  start: number,
): BinPackingData {
  return {
    kind: "binPacking",
    bins: encodeTerms(declared, bins),
    sizes: encodeTerms(declared, sizes),
    loads: encodeLoads(declared, loads, start),
  };
}
