// Bounds, as slots that only rise. A variable's address is also the slot of its least value.

import { Constraint, Header, Slot, Variable } from "../../abi/index.ts";
import { isLearning, Learning, Mark, overflow, TrailEntry } from "../learn/state.ts";
import { type bool, f64, i32, min } from "./builtins.ts";
import { get, set, setWord, word } from "./memory.ts";
import { pushIf } from "./queue.ts";
import { isOfThisLevel, save, trail } from "./trail.ts";

/** The slot of minus the same thing. The atom `slot ≥ bound` is false when `negated(slot) ≥ 1 - bound`. */
// @inline
export function negated(slot: i32): i32 {
  return slot ^ Slot.Length;
}

/** A double, so that sums of bounds cannot overflow. */
// @inline
export function lower(slot: i32): f64 {
  return f64(word(slot));
}

// @inline
export function upper(slot: i32): f64 {
  return f64(-word(negated(slot)));
}

// @inline
export function isPoint(slot: i32): bool {
  return word(slot) === -word(negated(slot));
}

// @inline
export function holds(slot: i32, bound: i32): bool {
  return word(slot) >= bound;
}

// @inline
export function fails(slot: i32, bound: i32): bool {
  return -word(negated(slot)) < bound;
}

// @inline
export function conditionHolds(c: i32): bool {
  return holds(get(c, Constraint.ConditionSlot), get(c, Constraint.ConditionBound));
}

// @inline
export function conditionFails(c: i32): bool {
  return fails(get(c, Constraint.ConditionSlot), get(c, Constraint.ConditionBound));
}

// @inline
export function variableOf(slot: i32): i32 {
  const owner = get(slot, Slot.Owner);
  return owner !== 0 ? owner : slot & ~Slot.Length;
}

/** The slot of the view "x has its value number `a`". */
// @inline
export function viewOf(x: i32, a: i32): i32 {
  return get(x, Variable.Views) + a * Slot.Pair;
}

/** Whether a slot of the enumerated variable `x` belongs to one of its values. */
// @inline
export function isView(x: i32, slot: i32): bool {
  return (slot & ~Slot.Length) !== x;
}

// @inline
export function isNegation(slot: i32): bool {
  return (slot & Slot.Length) !== 0;
}

// @inline
export function indexOfView(x: i32, slot: i32): i32 {
  return (slot - get(x, Variable.Views)) >> 4;
}

// @inline
function log(slot: i32): void {
  const entry = word(Learning.EntryTop);
  set(entry, TrailEntry.Slot, slot);
  set(entry, TrailEntry.Old, word(slot));
  set(entry, TrailEntry.Previous, get(slot, Slot.Entry));
  set(entry, TrailEntry.Level, word(Learning.Level));
  set(entry, TrailEntry.Reason, word(Header.Reason));
  set(entry, TrailEntry.Hint, word(Header.Hint));
  set(entry, TrailEntry.Mark, Mark.None);
  set(slot, Slot.Entry, entry);
  setWord(Learning.EntryTop, entry + TrailEntry.Length);
  if (entry + TrailEntry.Length === word(Learning.EntryLimit)) overflow(Learning.Entries);
}

/** Bounds can creep a billion times in one propagation, so they are saved once a level. */
function saveBounds(slot: i32, bound: i32): void {
  const x = slot & ~Slot.Length;
  if (!isOfThisLevel(get(x, Variable.SavedAt))) {
    trail(x, Variable.SavedAt, word(Header.TrailTop));
    save(x, Variable.Size);
    save(x, Slot.Bound);
    save(negated(x), Slot.Bound);
  }
  set(x, Variable.Size, i32(min(upper(slot) - bound + 1, 0x7fff_ffff)));
}

/** Raises one slot and nothing else. The bound is above its present one, and not above its upper one. */
export function raise(slot: i32, bound: i32): void {
  if (isLearning()) log(slot);
  else if (get(slot, Slot.Owner) === 0) saveBounds(slot, bound);
  else save(slot, Slot.Bound);
  const listeners = get(slot, Slot.Reactions) | (get(slot, Slot.WatchEnd) - get(slot, Slot.Watches));
  if (listeners !== 0 && get(slot, Slot.Before) === Slot.NotQueued) {
    set(slot, Slot.Before, word(slot));
    pushIf(Header.Raised, slot, 1);
  }
  setWord(slot, bound);
}
