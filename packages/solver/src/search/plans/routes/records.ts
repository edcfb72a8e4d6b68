// Writes a problem of routes into a planner's memory.

import { Amount, Node, PLAN, Plan } from "@arcwise/kernels/plan/routes/layout.ts";
import { Rule } from "@arcwise/kernels/plan/routes/rules.ts";
import { MOVE_WORDS } from "@arcwise/kernels/plan/routes/tour.ts";
import type { Memory } from "../../../engine/memory.ts";
import type { Routing } from "./routing.ts";

/** A ruin spreads over at most this many neighbours of a stop. */
const NEIGHBOURS = 64;
/** The neighbour whose distance, beyond that of the nearest, sets the scale of the temperatures. */
const TYPICAL = 8;

export interface Records {
  /** Each node's record. */
  readonly addresses: readonly number[];
  /** About what a poor choice of one arc costs. */
  readonly scale: number;
  /** The part of a plan's cost that the kernels do not count. */
  readonly constant: number;
  /** No valid plan costs more than this. */
  readonly ceiling: number;
}

/** A hard rule costs from one penalty to two, so that a plan is led towards keeping it. */
function writeRules(
  memory: Memory,
  rules: Routing["rules"],
  addresses: readonly number[],
  penalty: number,
): void {
  for (const { weights, limit, most, price } of rules) {
    const terms = [...weights].flatMap(([node, row]) => {
      const at = memory.allocate(2 * row.length);
      memory.doubles.set(row, at / 2);
      return [addresses[node], at];
    });
    const rule = memory.allocate(Rule.Terms + terms.length + 1);
    const { words, doubles } = memory;
    doubles.set(price < Infinity ? [limit, price] : [limit, penalty, penalty / (most - limit)], rule / 2);
    words.set([words[PLAN + Plan.Rules], ...terms], rule + Rule.Next);
    words[PLAN + Plan.Rules] = rule;
  }
}

export function* writeRecords(memory: Memory, routing: Routing): Generator<void, Records> {
  const { size, costs, amounts, rules, depots } = routing;
  const nodes = [...Array(size).keys()];
  const stops = nodes.filter((node) => !depots.includes(node));
  const nodeWords = Node.Amounts + amounts.length * Amount.Words;
  const arcWords = 2 + 2 * amounts.length;
  const neighbourCount = Math.min(NEIGHBOURS, stops.length - 1);
  memory.allocate(Plan.Words);
  const [first, arcs, neighbours, queue, log] = [
    nodeWords,
    size * arcWords,
    neighbourCount,
    1,
    2 * MOVE_WORDS,
  ].map((each) => memory.allocate(size * each));
  const { words, doubles } = memory;
  const addresses = nodes.map(() => 0);
  for (const [i, node] of [...depots, ...stops].entries()) addresses[node] = first + i * nodeWords;

  // With no cost below 0, one broken rule outweighs all the arcs of a valid plan.
  let [least, most] = [0, 0];
  for (const cost of costs)
    if (cost < Infinity) [least, most] = [Math.min(least, cost), Math.max(most, cost)];
  const ceiling = rules.reduce(
    (sum, { price }) => sum + (price < Infinity ? price : 0),
    size * (most - least),
  );
  const penalty = 2 * ceiling + 1;
  // A forbidden arc would cut an amount short, so a stop had better be absent. In a plain tour it had better be there.
  const [absent, forbidden] = amounts.length > 0 ? [penalty, 2 * penalty] : [3 * penalty, penalty];
  const distance = (a: number, b: number): number =>
    Math.min(costs[a * size + b], costs[b * size + a], penalty);
  let spread = 0;
  for (const [node, at] of addresses.entries()) {
    const row = arcs + node * size * arcWords;
    words[at + Node.Number] = node;
    words[at + Node.Row] = row;
    words[at + Node.Column] = node * arcWords;
    words[at + Node.Neighbours] = neighbours + node * neighbourCount;
    for (let head = 0, to = row / 2, arc = node * size; head < size; head++, arc++) {
      doubles[to++] = costs[arc] < Infinity ? costs[arc] - least : head === node ? absent : forbidden;
      for (const { gaps } of amounts) doubles[to++] = gaps[arc];
    }
    for (const [k, { lows, highs }] of amounts.entries())
      doubles.set(
        [lows[node], highs[node], lows[node], highs[node]],
        (at + Node.Amounts + k * Amount.Words) / 2,
      );
    const distances = nodes.map((other) => distance(node, other));
    const near = stops.filter((stop) => stop !== node).sort((a, b) => distances[a] - distances[b]);
    words.set(
      near.slice(0, neighbourCount).map((stop) => addresses[stop]),
      words[at + Node.Neighbours],
    );
    const nearest = near.slice(0, TYPICAL).filter((stop) => distances[stop] < penalty);
    spread += distances[nearest[nearest.length - 1]] - distances[nearest[0]] || 0;
    yield;
  }

  const rank = (field: Node, measure: (stop: number) => number): void => {
    const measures = nodes.map(measure);
    for (const [i, stop] of stops.toSorted((a, b) => measures[a] - measures[b]).entries())
      words[addresses[stop] + field] = i;
  };
  rank(Node.Remoteness, (stop) => Math.min(...depots.map((depot) => distance(depot, stop))));
  // A great load, like a tight window, leaves an amount little room.
  rank(Node.Bulk, (stop) =>
    amounts.reduce((room, { lows, highs }) => room * (1 + highs[stop] - lows[stop]), -1),
  );
  words.set(
    [first, first + depots.length * nodeWords, first + size * nodeWords, nodeWords, amounts.length],
    PLAN + Plan.Depots,
  );
  words.set([stops.length, neighbourCount, log, log, queue, queue], PLAN + Plan.StopCount);
  doubles.set([penalty, ceiling], (PLAN + Plan.Penalty) / 2);
  writeRules(memory, rules, addresses, penalty);
  return { addresses, scale: spread / size || 1, constant: routing.constant + size * least, ceiling };
}
