// What the learning search keeps in memory.

import { Learning } from "../../abi/index.ts";
import type { bool, i32 } from "../core/builtins.ts";
import { setWord, word } from "../core/memory.ts";

export { Learning };

/** One rise of a slot. */
export enum TrailEntry {
  Slot,
  /** The bound before it. */
  Old,
  /** The entry before it on the same slot, or 0. */
  Previous,
  Level,
  Reason,
  Hint,
  /** For an analysis: how much of the rise matters, and a `Mark`. */
  Needed,
  Mark,
  Length,
}

export enum Mark {
  None,
  InNogood,
  /** The nogood implies it, up to `TrailEntry.Needed`. */
  Implied,
  NotImplied,
}

/** An atom that is part of a reason, by the entry that made it true. */
export enum Antecedent {
  Entry,
  Bound,
  Length,
}

/** Whether changes must come with reasons. */
// @inline
export function isLearning(): bool {
  return word(Learning.Level) > 0;
}

/** Stops the logging. The host then goes back to the root, and makes the area larger. */
export function overflow(area: i32): void {
  setWord(Learning.Full, area);
  setWord(Learning.Level, 0);
}
