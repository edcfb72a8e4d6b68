// Shares the work between strategies. It counts fuel and not time, so that the same seed gives the same run.

import { LimitError } from "@arcwise/model";
import type { Engine } from "../../engine/engine.ts";
import { capacity, isEnumerated } from "../../engine/values.ts";
import { isPlainSearch } from "../../options.ts";
import type { Stop } from "../search.ts";
import { AnnotationStrategy } from "./annotations.ts";
import { CoreStrategy } from "./cores.ts";
import { LearningStrategy } from "./learning.ts";
import { LocalStrategy } from "./local.ts";
import { NeighbourhoodStrategy } from "./neighbourhoods.ts";
import { isCount, makeupOf } from "./outlook.ts";
import { RelaxationStrategy } from "./relaxation.ts";
import { SharedLearner } from "./shared-learner.ts";
import type { Context, Strategy } from "./strategy.ts";
import type { TreeStrategy } from "./tree.ts";

/** A turn takes this much fuel, or this share of all so far if that is more. */
const SHORTEST_TURN = 2 ** 23;
const TURN_SHARE = 1 / 64;
const FOCUS = 8;
/** The strategy that lowers the cost fastest gets up to this many more shares. */
const REWARD = 4;
/** What is left of a strategy's record after its next turn. */
const MEMORY = 0.6;
/** What a strategy loses while its code is being compiled. */
const WARM_UP = 2 ** 26;
const PART_FUEL = 4096;
const VALUE_FUEL = 1024;
const BYTE_FUEL = 4;

interface Entry {
  readonly strategy: Strategy;
  /** The work that it has done, each turn divided by its share then. The one that is furthest behind goes next. */
  debt: number;
  /** From 0 to 1: how its recent turns have lowered the cost, against the best of their time. */
  merit: number;
}

function strategiesOf(context: Context, tree: TreeStrategy): Strategy[] {
  const { options, compiled } = context.root;
  if (isPlainSearch(options)) return [tree];
  const makeup = makeupOf(compiled.problem);
  const shared = new SharedLearner(context);
  const learning = new LearningStrategy(context, shared, makeup, tree.pace);
  const { searches = [], isFree } = options.annotations ?? {};
  const phased = searches.length > 0 ? [new AnnotationStrategy(context, shared)] : [];
  if (phased.length > 0 && !isFree) return phased;
  if (options.search === "learn") return [learning];
  return [
    tree,
    ...phased,
    learning,
    new LocalStrategy(context, shared, makeup),
    new NeighbourhoodStrategy(context),
    new RelaxationStrategy(context, shared),
    new CoreStrategy(context),
  ].filter(({ name }) => !options.without?.includes(name));
}

/** Roughly what it takes to lay the problem out again, with slots for every value. */
function setUpOf({ mem, variables, posted, bytes }: Engine): number {
  const values = variables.reduce((total, x) => total + (isEnumerated(mem, x) ? capacity(mem, x) : 0), 0);
  return WARM_UP + PART_FUEL * (posted.length + variables.length) + VALUE_FUEL * values + BYTE_FUEL * bytes;
}

/** How many set-ups' worth of work each strategy waits for, if not one. A modeller's own search is worth an early try. */
function delaysOf({ root }: Context, strategies: readonly Strategy[]): Readonly<Record<string, number>> {
  const delays = { tree: 0, cores: isCount(root.compiled) ? 1 / 2 : 2 };
  const isAnnotated = strategies.some(({ name }) => name === "annotations");
  return isAnnotated ? { ...delays, annotations: 1 / 4, learning: 1 / 4, local: 2 } : delays;
}

/** Runs until the incumbent is final. */
export function* runPortfolio(context: Context, tree: TreeStrategy): Generator<Stop, void> {
  const { incumbent, focus, root } = context;
  const shareOf = ({ name, promise }: Strategy): number => (focus.has(name) ? FOCUS : 1) * (promise || 1);
  // The others must first be laid out, so the tree search starts with that much in hand.
  const setUp = setUpOf(root.compiled.engine);
  const strategies = strategiesOf(context, tree);
  const delays = delaysOf(context, strategies);
  let entries = strategies.map(
    (strategy): Entry => ({
      strategy,
      debt: ((delays[strategy.name] ?? 1) * setUp) / shareOf(strategy),
      merit: 0,
    }),
  );
  for (let total = 0, bestRate = 0; !incumbent.isFinal; ) {
    const ready = entries.filter(({ strategy }) => strategy.promise > 0);
    if (ready.length === 0) ready.push({ strategy: tree, debt: 0, merit: 0 });
    const next = ready.reduce((a, b) => (b.debt < a.debt ? b : a));
    // One that has had to wait does not get to catch up.
    for (const entry of entries) entry.debt = Math.max(entry.debt, next.debt);
    try {
      const { cost } = incumbent;
      const work = yield* next.strategy.turn(Math.max(SHORTEST_TURN, TURN_SHARE * total));
      const rate = cost < Infinity ? (cost - incumbent.cost) / (work + 1) : 0;
      total += work;
      bestRate = Math.max(rate, bestRate * MEMORY ** (1 / ready.length));
      next.merit += (1 - MEMORY) * ((rate && rate / bestRate) - next.merit);
      next.debt += work / shareOf(next.strategy) / (1 + REWARD * next.merit);
    } catch (error) {
      // The tree search needs the least memory, and can go on alone.
      if (!(error instanceof LimitError) || next.strategy === tree || entries.length === 1) throw error;
      entries = entries.filter(({ strategy }) => strategy === tree);
      root.dropLearners();
    }
  }
}
