// The records of the planner for routes. A node is known by the address of its record.

import { Region } from "../../../abi/index.ts";
import type { bool, f64, i32 } from "../../core/builtins.ts";
import { get, getDouble } from "../../core/memory.ts";

/** The one `Plan` is the first record in the memory. */
export const PLAN = Region.Heap;

export enum Plan {
  /** Doubles. The cost of the arcs in use, and what a late arc adds. No valid plan costs more than the ceiling. */
  Cost = 0,
  Penalty = 2,
  Ceiling = 4,
  /** Doubles. A plan is kept if it costs less than the best. */
  Best = 6,
  Temperature = 8,
  /** The nodes lie in a row, with the depots first. */
  Depots = 10,
  Stops,
  End,
  NodeWords,
  Amounts,
  /** How many arcs bring an amount past its limit. */
  Late,
  StopCount,
  NeighbourCount,
  /** Where the moves since the last accepted plan are listed, and where that list ends. */
  Log,
  LogEnd,
  /** The same for the stops that wait to be inserted. */
  Queue,
  QueueEnd,
  /** Counts the ruins. */
  Round,
  /** The best place so far for the stop that is being inserted, and as a double what it adds to the cost. */
  Place,
  Rise = 24,
  /** What the plan pays for the rules that it breaks, as a double, and the first rule, or 0. */
  Fines = 26,
  Rules = 28,
  Words,
}

export enum Node {
  /** A stop that is left out is its own successor. */
  Next,
  Previous,
  /** Where its route starts, or 0 if it is left out. */
  Depot,
  /** The stops on a depot's route. */
  Size,
  /** The last round in which a stop was queued, or a depot's route was ruined. */
  Round,
  /** The record of an arc is at its tail's row plus its head's column. It has doubles: the cost, then each amount's gap. */
  Row,
  Column,
  /** A list of stops, from the nearest. */
  Neighbours,
  /** Its successor in the best plan. */
  Best,
  /** Its ranks by how much of a vehicle it takes, and by its distance from the depots. */
  Bulk,
  Remoteness,
  /** Its number in the problem. */
  Number,
  /** An `Amount` for each starts here. */
  Amounts = 12,
}

/** A load or a time at one node. All but the flag are doubles. */
export enum Amount {
  /** At a depot, the least on leaving and the most on coming back. */
  Low = 0,
  High = 2,
  /** The least that the route so far allows, and the most that the rest of it does. */
  Earliest = 4,
  Latest = 6,
  /** 1 if the next node cannot be reached within its limit. */
  IsLate = 8,
  Words = 10,
}

// @inline
export function next(node: i32): i32 {
  return get(node, Node.Next);
}

// @inline
export function previous(node: i32): i32 {
  return get(node, Node.Previous);
}

// @inline
export function depotOf(node: i32): i32 {
  return get(node, Node.Depot);
}

// @inline
export function isStop(node: i32): bool {
  return node >= get(PLAN, Plan.Stops);
}

// @inline
export function arcOf(tail: i32, head: i32): i32 {
  return get(tail, Node.Row) + get(head, Node.Column);
}

// @inline
export function costOf(tail: i32, head: i32): f64 {
  return getDouble(arcOf(tail, head), 0);
}

/** The least by which an amount grows along an arc. */
// @inline
export function gapOf(tail: i32, head: i32, amount: i32): f64 {
  return getDouble(arcOf(tail, head) + 2 * amount, 2);
}

// @inline
export function amountAt(node: i32, amount: i32): i32 {
  return node + Node.Amounts + amount * Amount.Words;
}
