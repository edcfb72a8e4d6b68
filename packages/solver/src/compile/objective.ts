import { Sum } from "@arcwise/kernels/linear/sum.ts";
import { type ObjectiveData, UnsupportedError, variablesIn } from "@arcwise/model";
import { defineNValues } from "../constraints/n-values.ts";
import type { Engine } from "../engine/engine.ts";
import type { Image } from "../engine/image.ts";
import { type Core, fold, operation, totalOf } from "../expressions/core.ts";
import { BoundsPropagator } from "../kernels/host/bounds.ts";
import { layInequality } from "../kernels/portable/linear.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { NO_CONSTRAINT, type Problem } from "../lowering/problem.ts";
import { simplifySum, type WeightedSum } from "../lowering/sums.ts";
import type { PendingCost } from "../presolve/pass.ts";

/** The objective in one image, as a cost to minimise: its own value, or for a maximum the negative. */
export interface Cost {
  /** The constraint that holds the cost to its bound. */
  readonly address: number;
  /** The slot of each term of `Objective.spread`, on the side that raises the cost. */
  readonly spreadSlots?: readonly number[] | undefined;
  /** The least cost that the domains allow. */
  least(engine: Engine): number;
  /** The cost of the solution at hand: exact, or `Infinity` if it is above 2^53. Any other overflow is refused. */
  value(engine: Engine): number;
  /** Sets the bound, which is not trailed. The caller must then schedule the constraint. */
  limitTo(engine: Engine, most: number): void;
}

export interface Objective {
  readonly sign: 1 | -1;
  /** The cost, if it is linear. */
  readonly sum: WeightedSum | undefined;
  /** The same with its totals spelt out. */
  readonly spread: WeightedSum | undefined;
  /** Each variable, with 1 if its high values are likely to cost less and -1 if its low ones are. */
  readonly directions: readonly (readonly [number, number])[];
  /** Filled as the problem is laid out. */
  readonly costs: WeakMap<Image, Cost>;
}

/** The refusal of an objective whose best value a double may not hold. */
export function objectiveOverflow(): UnsupportedError {
  return new UnsupportedError("the objective: its best value depends on a value of more than 53 bits");
}

function laySumCost(image: Image, { terms, constant }: WeightedSum): Cost {
  const address = layInequality(image, terms, Infinity);
  const slots = terms.map((term) => image.slotOf(term, term.coefficient));
  const least = ({ mem }: Engine): number =>
    terms.reduce((total, { coefficient }, i) => total + Math.abs(coefficient) * mem[slots[i]], constant);
  return {
    address,
    least,
    value: least,
    limitTo(engine: Engine, most: number): void {
      engine.doubles[(address + Sum.High) >> 1] = most - constant;
    },
  };
}

function layExpressionCost(image: Image, term: Core): Cost {
  const propagator = new BoundsPropagator(image, term, -Infinity, Infinity);
  return {
    address: propagator.address,
    least: ({ mem }) => propagator.span(mem).low,
    value({ mem }: Engine): number {
      const { low, high } = propagator.span(mem);
      if (low === high) return low;
      if (low === Number.MAX_SAFE_INTEGER) return Infinity;
      throw objectiveOverflow();
    },
    limitTo(_: Engine, most: number): void {
      propagator.high = most;
    },
  };
}

function aggregateOf(objective: ObjectiveData, lowering: Lowering): Core {
  const { definitions } = lowering;
  const products = lowering.productsOf(objective);
  if (objective.aggregate === "sum") return totalOf(products);
  if (objective.aggregate !== "nValues") {
    const operators = { product: "mul", minimum: "min", maximum: "max" } as const;
    return fold(operators[objective.aggregate], products);
  }
  const scope = products.map((term) => definitions.variableOf(term));
  return definitions.leafOf(defineNValues(scope, lowering));
}

/** An objective that presolve may still rewrite. */
export interface LoweredObjective extends PendingCost {
  readonly sign: 1 | -1;
  readonly term: Core;
}

function signOf({ goal }: ObjectiveData): 1 | -1 {
  return goal === "minimize" ? 1 : -1;
}

/** Holds the first objectives at their costs, and lowers the next. Of the rest, only that none divides by zero. */
export function lowerObjectives(
  objectives: readonly ObjectiveData[],
  held: readonly number[],
  lowering: Lowering,
): LoweredObjective {
  const { problem, definitions } = lowering;
  for (const [i, cost] of held.entries()) {
    const value = signOf(objectives[i]) * cost + 0;
    lowering.requireIn(lowering.penalised(objectives[i], aggregateOf(objectives[i], lowering)), [
      value,
      value,
    ]);
  }
  const [data, ...later] = objectives.slice(held.length);
  for (const objective of later) lowering.productsOf(objective);
  const sign = signOf(data);
  const aggregate = lowering.penalised(data, aggregateOf(data, lowering));
  const signed = sign > 0 ? aggregate : operation("sub", 0, aggregate);
  const linear = definitions.sumOf(signed);
  const sum = linear && simplifySum(problem, linear);
  const term = sum ? signed : definitions.withNarrowPartsNamed(signed);
  return { sign, sum, term, least: -Infinity };
}

export function postObjective(
  problem: Problem,
  { sign, sum, spread = sum, term, least }: LoweredObjective,
): Objective {
  problem.origin = NO_CONSTRAINT;
  const scope = sum?.terms.map(({ variable }) => variable) ?? variablesIn([term]);
  const directionOf = (i: number): number =>
    !sum ? -sign : sum.terms[i].equals === undefined ? -Math.sign(sum.terms[i].coefficient) : 0;
  const costs = new WeakMap<Image, Cost>();
  problem.add({
    name: sum ? "sum" : "bounds",
    scope,
    enumerates: sum?.terms.flatMap(({ variable, equals }) => (equals === undefined ? [] : variable)),
    hostOnly: !sum,
    isCost: true,
    lay(image: Image): void {
      const cost = sum ? laySumCost(image, sum) : layExpressionCost(image, term);
      const spreadSlots = image.learns
        ? spread?.terms.map((part) => image.slotOf(part, part.coefficient))
        : undefined;
      costs.set(image, { ...cost, spreadSlots, least: (engine) => Math.max(least, cost.least(engine)) });
    },
  });
  return { sign, sum, spread, directions: scope.map((variable, i) => [variable, directionOf(i)]), costs };
}
