// Enumerated variables whose values stand for the nodes of a graph.

import { explainByAbsent, explainByEqual } from "../learn/reasons.ts";
import type { i32 } from "./builtins.ts";
import { capacity, next, size } from "./domain.ts";
import { get, hasBit, word } from "./memory.ts";

export enum Pointer {
  Variable,
  /** The node of each value. */
  Nodes,
  /** The index of one value that matters to the kernel, or -1. */
  Index,
  Length,
}

// @inline
export function nodeAt(pointer: i32, a: i32): i32 {
  return word(get(pointer, Pointer.Nodes) + a);
}

/** The first index from `from` on that is left and leads into a set of nodes, or -1. */
export function nextInto(pointer: i32, set: i32, from: i32): i32 {
  let a = from - 1;
  do a = next(get(pointer, Pointer.Variable), a + 1);
  while (a >= 0 && !hasBit(set, nodeAt(pointer, a)));
  return a;
}

/** The reason is that it can lead only into a set of nodes. */
export function explainByWithin(pointer: i32, set: i32): void {
  const x = get(pointer, Pointer.Variable);
  if (size(x) === 1) explainByEqual(x, next(x, 0));
  else for (let a = 0; a < capacity(x); a++) if (!hasBit(set, nodeAt(pointer, a))) explainByAbsent(x, a);
}
