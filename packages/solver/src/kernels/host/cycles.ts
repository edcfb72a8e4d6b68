// Shortens a propagation in which bounds rise by many small steps.
//
// Along a chain, the cure is to take the slots in topological order (Goldberg and Radzik 1993). Around a cycle, the
// rules are run on a copy of the bounds until they repeat themselves: each bound of the cycle has risen by some step,
// and its rule would give at least that step more if all its inputs rose by theirs. Then the same rounds can be
// repeated for ever, or until a minimum meets an input that stands still. If each rule would give exactly its step, the
// rounds could have begun any number of steps lower, so the reason need not name the cycle's own bounds (as for
// differences in Feydy, Schutt and Stuckey 2008).

import { Constraint, Explainer, Kernel } from "@arcwise/kernels";
import { upper } from "@arcwise/kernels/core/slots.ts";
import { atLeast } from "@arcwise/kernels/core/values.ts";
import { because, explainBy } from "@arcwise/kernels/learn/reasons.ts";
import type { Image } from "../../engine/image.ts";
import { type Diagnosis, Watchdog, type Watched } from "../../engine/watchdog.ts";
import {
  type Bound,
  boundBy,
  MAX_EXACT,
  RULED,
  type Rule,
  Rules,
  type SlotAtom,
  type Source,
} from "./rules.ts";

/** The premises imply the conclusions, whose bounds are infinite if the premises cannot hold. */
interface Leap {
  readonly premises: readonly SlotAtom[];
  readonly conclusions: readonly SlotAtom[];
  readonly constraints: readonly number[];
}

/** Lists the other inputs of each rule. Two rules of a sum have all its inputs between them, so later ones get none. */
function inputLister(): (rule: Rule) => readonly Bound[] {
  const listings = new Map<Source, number>();
  return ({ source, own }) => {
    if (source.inputs.length > 2) listings.set(source, (listings.get(source) ?? 0) + 1);
    return (listings.get(source) ?? 0) > 2 ? [] : source.inputs.filter((_, i) => i !== own);
  };
}

/** The roots and all that their rules read, with each bound after its inputs unless they are on a cycle. */
function* inputsFirst(roots: Bound[], rulesOf: (bound: Bound) => readonly Rule[]): Generator<void, Bound[]> {
  const order: Bound[] = [];
  const inputsOf = inputLister();
  // An undefined entry says that the bound beneath it is finished.
  const stack: (Bound | undefined)[] = roots.reverse();
  while (stack.length > 0) {
    const bound = stack.pop();
    if (!bound) order.push(stack.pop() as Bound);
    else if (bound.walk !== order) {
      bound.walk = order;
      stack.push(bound, undefined);
      for (const rule of rulesOf(bound)) for (const input of inputsOf(rule)) stack.push(input);
      yield;
    }
  }
  return order;
}

/** Tells whether the rule raised the bound. */
function apply(rule: Rule, bound: Bound, round: number): boolean {
  const value = boundBy(rule);
  if (!(value > bound.value && value < MAX_EXACT)) return false;
  bound.moveTo(value);
  bound.cause = rule;
  bound.round = round;
  return true;
}

/** Some bounds that are still rising after these rounds, with all such that their last rules read. */
function* findCycle(order: readonly Bound[], rounds: number): Generator<void, Bound[]> {
  for (let round = 1, isRising = true; round <= rounds; round++) {
    if (!isRising) return [];
    isRising = false;
    for (const bound of order) {
      for (const rule of bound.rules) isRising = apply(rule, bound, round) || isRising;
      yield;
    }
  }
  const isRising = ({ round }: Bound): boolean => round > rounds / 2;
  const causeOf = (bound: Bound): Rule[] => (isRising(bound) ? [bound.cause as Rule] : []);
  // The first to be finished is on a cycle, rather than after one.
  const first = (yield* inputsFirst(order.filter(isRising), causeOf)).find(isRising);
  return first ? (yield* inputsFirst([first], causeOf)).filter(isRising) : [];
}

/** `steps` has how far each bound of a cycle has risen since each of their sums had the excess in `before`. */
function leapOf(steps: ReadonlyMap<Bound, number>, before: ReadonlyMap<Source, number>): Leap | undefined {
  let repeats = Infinity;
  let isExact = true;
  for (const [bound, step] of steps) {
    const { source, own } = bound.cause as Rule;
    const { inputs, weights, excess } = source;
    const gains =
      own < 0
        ? []
        : [excess - (before.get(source) as number) - weights[own] * (step + (steps.get(inputs[own]) ?? 0))];
    for (const [i, input] of own < 0 ? inputs.entries() : []) {
      if (steps.has(input)) gains.push((steps.get(input) as number) - step);
      else repeats = Math.min(repeats, Math.floor((input.value + weights[i] - bound.value) / step));
    }
    if (step === 0 || repeats < 1 || !gains.every((gain) => gain >= 0)) return undefined;
    isExact &&= gains.every((gain) => gain === 0);
  }
  const cycle = [...steps.keys()];
  const inputsOf = inputLister();
  const given = cycle.flatMap(({ cause }) => inputsOf(cause as Rule)).filter((input) => !steps.has(input));
  return {
    premises: [
      ...[...before.keys()].flatMap(({ premises }) => premises),
      ...[...given, ...(isExact ? [] : cycle)].map(({ slot, real }): SlotAtom => [slot, real]),
    ],
    conclusions: [...steps].map(([{ slot, value }, step]) => [slot, value + repeats * step]),
    constraints: [...before.keys()].map(({ c }) => c),
  };
}

/** Runs a cycle's rules alone from the real bounds, and looks for their period as Brent (1980) does. */
function* findLeap(
  order: readonly Bound[],
  cycle: readonly Bound[],
  rounds: number,
): Generator<void, Leap | undefined> {
  for (const bound of order) bound.moveTo(bound.real);
  for (let round = 1; round <= rounds; ) {
    const starts = cycle.map(({ value }) => value);
    const before = new Map(cycle.map(({ cause }) => [(cause as Rule).source, (cause as Rule).source.excess]));
    for (const end = 2 * round; round < end; round++) {
      for (const bound of cycle) {
        apply(bound.cause as Rule, bound, round);
        yield;
      }
      const leap = leapOf(new Map(cycle.map((bound, i) => [bound, bound.value - starts[i]])), before);
      if (leap) return leap;
    }
  }
  return undefined;
}

/** Returns false if the leap passes an upper bound. */
function take({ premises, conclusions }: Leap): boolean {
  if (because()) for (const [slot, bound] of premises) explainBy(slot, bound);
  return conclusions.every(
    ([slot, bound]) => bound < Infinity && atLeast(slot, Math.min(bound, upper(slot) + 1)),
  );
}

function* diagnose(engine: Watched, allowance: number, culprits: number[]): Generator<void, Diagnosis> {
  const { posted } = engine;
  const rules = new Rules(engine);
  for (const [id, { kernel }] of posted.entries.entries())
    if (RULED.includes(kernel)) yield rules.read(posted.addresses[id], kernel);
  const rough = yield* inputsFirst([...rules.bounds.values()], (bound) => bound.rules);
  // Within a cycle, the rules that matter now decide the order.
  const order = yield* inputsFirst(rough, (bound) =>
    bound.rules.filter((rule) => boundBy(rule) >= bound.value),
  );
  const cycle = yield* findCycle(order, 2 + Math.floor(allowance / 4 / (order.length + 1)));
  const leap = cycle.length > 0 && (yield* findLeap(order, cycle, 4 + allowance / 2 / cycle.length));
  const slots = order.map(({ slot }) => slot);
  if (!leap) return { order: slots };
  const prune = (): boolean => {
    culprits.length = 0;
    for (const c of leap.constraints)
      for (const variable of posted.scopeOf(engine.mem[c + Constraint.Id])) culprits.push(variable);
    return take(leap);
  };
  return { order: slots, prune };
}

/** Call it once every constraint has been laid. Its record is only what a leap is blamed on. */
export function layCycleCheck(image: Image): void {
  const culprits: number[] = [];
  const c = image.post({
    kernel: Kernel.Host,
    twin: () => true,
    scope: [],
    culprits,
    length: Constraint.Fields,
    cost: 0,
    threshold: 0,
    explainer: Explainer.Eager,
  });
  const room = 2 * image.variables.length;
  const list = image.memory.allocate(room + 1);
  const { mem, posted } = image;
  const terms = posted.addresses.reduce(
    (total, address, id) =>
      total + (RULED.includes(posted.entries[id].kernel) ? mem[address + Constraint.Arity] : 0),
    0,
  );
  image.watchdog = () =>
    new Watchdog({ c, list, room, terms }, (engine, allowance) => diagnose(engine, allowance, culprits));
}
