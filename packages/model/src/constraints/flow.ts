import { type ByValue, type Condition, demandFields, entriesOf } from "../arguments.ts";
import { type Assignment, total } from "../check/assignment.ts";
import type { Labels, TermData, Value } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeTerm } from "../encode.ts";
import { listOf } from "../lists.ts";
import type { IntegerTerm } from "../operand.ts";
import { showValue } from "../show.ts";
import { demand, demandAsMany, demandIntegers, validateIntegerCondition } from "../validate.ts";
import { encodeTotal, type TotalData, termsOfTotal } from "./knapsack.ts";
import type { Shape } from "./shape.ts";

/**
 * `terms[i]` flows along `arcs[i]`, and at each node what leaves minus what enters is its balance. A flow may be
 * negative, and an arc may be a loop or repeat another.
 */
export interface FlowData extends Labels {
  readonly kind: "flow";
  readonly terms: readonly TermData[];
  /** Nodes are positions in `balances`, from 0. */
  readonly arcs: readonly (readonly [from: number, to: number])[];
  readonly balances: readonly TermData[];
  /** If given, the sum of each flow times its arc's weight meets a condition. */
  readonly cost?: TotalData | undefined;
}

/** The terms and rules of `flow`. */
export const flowShape: Shape<FlowData> = {
  terms: ({ terms, balances, cost }) => [...terms, ...balances, ...(cost ? termsOfTotal(cost) : [])],
  validate({ terms, arcs, balances, cost }, variables) {
    demandAsMany("flow", arcs, "arcs", terms, "flows");
    demandIntegers("flow", [...terms, ...balances, ...(cost?.coefficients ?? [])], variables);
    for (const node of arcs.flat()) {
      demand(Number.isInteger(node) && node in balances, `flow has no balance for node ${node}`);
    }
    if (!cost) return;
    demandAsMany("flow", arcs, "arcs", cost.coefficients, "weights");
    validateIntegerCondition("flow", cost.condition, variables);
  },
};

/** The definition of `flow`. */
export function flowHolds({ terms, arcs, balances, cost }: FlowData, at: Assignment): boolean {
  const unsent = at.values(balances);
  for (const [i, amount] of at.values(terms).entries()) {
    unsent[arcs[i][0]] -= amount;
    unsent[arcs[i][1]] += amount;
  }
  if (unsent.some((amount) => amount !== 0n)) return false;
  return !cost || at.meets(total(at.products(terms, cost.coefficients)), cost.condition);
}

/** An arc of a network. Nodes are named by strings or numbers, and `1` is the same node as `"1"`. */
export interface Arc {
  readonly from: Value;
  readonly to: Value;
  readonly flow: IntegerTerm;
  /** The cost of each unit of flow; 0 by default. */
  readonly weight?: IntegerTerm | undefined;
}

/** Encodes `Model.flow`. */
export function encodeFlow(
  declared: Declarations,
  listed: readonly Arc[],
  supplies: ByValue<Value, IntegerTerm>,
  condition?: Condition,
): FlowData {
  const nodes = new Map<string, number>();
  const numberOf = (node: Value): number => nodes.get(`${node}`) ?? nodes.set(`${node}`, nodes.size).size - 1;
  const network = listOf(listed);
  const arcs = network.map((arc, i) => {
    demandFields(`arc ${i + 1}`, arc, "from", "to", "flow");
    return [numberOf(arc.from), numberOf(arc.to)] as const;
  });
  const given = new Map<number, TermData>();
  for (const [node, balance] of entriesOf(supplies, String)) {
    demand(!given.has(numberOf(node)), `node ${showValue(node)} has two balances`);
    given.set(numberOf(node), encodeTerm(declared, balance));
  }
  const balances = Array.from(nodes.values(), (node) => given.get(node) ?? 0);
  const terms = network.map(({ flow }) => encodeTerm(declared, flow));
  const weights = network.map(({ weight }) => weight ?? 0);
  return {
    kind: "flow",
    terms,
    arcs,
    balances,
    cost: condition === undefined ? undefined : encodeTotal(declared, weights, condition),
  };
}
