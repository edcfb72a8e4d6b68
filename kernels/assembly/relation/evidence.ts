// What the explainers of tables work from. It depends only on the relation, so they serve every table kernel.

import { Constraint } from "../../abi/index.ts";
import type { i32 } from "../core/builtins.ts";
import { get } from "../core/memory.ts";
import { variableOf } from "../core/slots.ts";
import { explainByLost } from "../learn/losses.ts";

export enum Evidence {
  /** Where each list starts: a literal's row addresses, or a node's edges. For a binary relation, its two matrices. */
  Starts,
  /** The number of the list of all rows, or of the root. */
  Last,
  /** The length of a bitset over all literals. */
  Words,
  Places,
}

/** One column. Literals are numbered as in a `Table`. */
export enum Place {
  Variable,
  /** Its first word in a bitset of literals. */
  Offset,
  /** The literal that stands for a star, or -1. */
  Star,
  Length,
}

export function placeAt(c: i32, i: i32): i32 {
  return get(c, Constraint.Evidence) + Evidence.Places + i * Place.Length;
}

/** The column whose slot has risen, or -1 for a failure. */
export function columnOf(c: i32, slot: i32): i32 {
  if (slot === 0) return -1;
  let i = 0;
  while (get(placeAt(c, i), Place.Variable) !== variableOf(slot)) i++;
  return i;
}

/** `explainByLost` for one column's part of a bitset of literals. */
export function explainByColumn(place: i32, literals: i32): i32 {
  return explainByLost(get(place, Place.Variable), literals + get(place, Place.Offset));
}
