// Inserts each waiting stop where it adds least, but blinks now and then (Christiaens and Vanden Berghe 2020).

import { type bool, f64, type i32, min } from "../../core/builtins.ts";
import { get, getDouble, set, setDouble, setWord, spend, word } from "../../core/memory.ts";
import { below } from "../random.ts";
import { costOf, depotOf, isStop, Node, next, PLAN, Plan, previous } from "./layout.ts";
import { add, fits, move, settle } from "./tour.ts";

/** A stop is tried beside this many of its neighbours. */
const NEAREST = 24;
/** Empty routes are mostly alike, so after the first only one in this many is tried. */
const EMPTY_STRIDE = 16;
/** One place in this many is overlooked. */
const BLINK = 100;

// @inline
function consider(stop: i32, tail: i32): void {
  const head = next(tail);
  const rise = costOf(tail, stop) + costOf(stop, head) - costOf(tail, head);
  if (rise >= getDouble(PLAN, Plan.Rise) || !fits(tail, stop, head) || below(BLINK) === 0) return;
  setDouble(PLAN, Plan.Rise, rise);
  set(PLAN, Plan.Place, tail);
}

/** Tries both ends of every route, and both sides of the stop's neighbours. */
function considerNear(stop: i32): void {
  let tried = 0;
  let empty = 0;
  const phase = below(EMPTY_STRIDE);
  for (let depot = get(PLAN, Plan.Depots); !isStop(depot); depot += get(PLAN, Plan.NodeWords)) {
    if (isStop(previous(depot))) consider(stop, previous(depot));
    if (!isStop(next(depot)) && empty++ > 0 && empty % EMPTY_STRIDE !== phase) continue;
    consider(stop, depot);
    tried++;
  }
  for (let i = min(NEAREST, get(PLAN, Plan.NeighbourCount)), at = get(stop, Node.Neighbours); i > 0; i--) {
    const neighbour = word(at++);
    if (!depotOf(neighbour)) continue;
    consider(stop, neighbour);
    consider(stop, previous(neighbour));
    tried++;
  }
  // The more nodes there are, the fewer of the arcs are in the cache.
  spend(tried * (12 + (get(PLAN, Plan.StopCount) >> 5)) + 2 * empty);
}

function insert(stop: i32, isEager: bool): void {
  const isDue = costOf(stop, stop) >= getDouble(PLAN, Plan.Penalty);
  setDouble(PLAN, Plan.Rise, isEager && !isDue ? getDouble(PLAN, Plan.Penalty) / f64(2) : costOf(stop, stop));
  set(PLAN, Plan.Place, 0);
  considerNear(stop);
  if (isDue && !get(PLAN, Plan.Place))
    for (let tail = get(PLAN, Plan.Depots); tail < get(PLAN, Plan.End); tail += get(PLAN, Plan.NodeWords)) {
      if (depotOf(tail)) consider(stop, tail);
      spend(10);
    }
  const place = get(PLAN, Plan.Place);
  if (!place) return;
  move(stop, place);
  settle(place);
  settle(stop);
}

/** Empties the queue: at random, from the bulkiest, from the farthest or from the nearest, by the paper's odds. */
export function recreate(): void {
  const queue = get(PLAN, Plan.Queue);
  const order = below(11);
  const key = order < 8 ? Node.Bulk : Node.Remoteness;
  const sign = order < 10 ? 1 : -1;
  // Optional stops may be worth a visit together that none is worth alone.
  const isEager = below(8) === 0;
  while (get(PLAN, Plan.QueueEnd) > queue) {
    add(PLAN, Plan.QueueEnd, -1);
    const last = get(PLAN, Plan.QueueEnd);
    let chosen = queue + below(last + 1 - queue);
    for (let at = queue; at <= last && order >= 4; at++)
      if (sign * get(word(at), key) > sign * get(word(chosen), key)) chosen = at;
    const stop = word(chosen);
    setWord(chosen, word(last));
    spend(40 + 2 * (last - queue));
    insert(stop, isEager);
  }
}
