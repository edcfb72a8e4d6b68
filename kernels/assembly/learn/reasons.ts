// How a kernel says why it made a change: by listing atoms that are true, and that imply it under the constraint.
//
// A kernel either explains at once, with `if (because()) explainBy(…)` just before it prunes or fails, or leaves a note
// with `hint` and has an explainer of its own, which is called only for the changes that a conflict turns out to need.

import { Header, Slot, Variable } from "../../abi/index.ts";
import { assert, type bool, f64, i32 } from "../core/builtins.ts";
import { capacity, valueAt, words } from "../core/domain.ts";
import { get, set, setWord, word } from "../core/memory.ts";
import { lower, negated, viewOf } from "../core/slots.ts";
import { Antecedent, isLearning, Learning, overflow, TrailEntry } from "./state.ts";

export function append(entry: i32, bound: i32): void {
  const top = word(Learning.AntecedentTop);
  set(top, Antecedent.Entry, entry);
  set(top, Antecedent.Bound, bound);
  // The spare entry ends the list, until the next one is appended.
  set(top + Antecedent.Length, Antecedent.Entry, 0);
  if (top + 3 * Antecedent.Length < word(Learning.AntecedentLimit)) {
    setWord(Learning.AntecedentTop, top + Antecedent.Length);
  } else overflow(Learning.Antecedents);
}

/** Starts the reason for the changes that follow, and tells whether one is wanted. */
export function because(): bool {
  if (!isLearning()) return false;
  append(0, 0);
  setWord(Header.Hint, word(Learning.AntecedentTop));
  return true;
}

// @inline
export function hint(note: i32): void {
  setWord(Header.Hint, note);
}

/** The entry that made an atom true, or 0 if it was so before the first decision. */
// @inline
export function entryOf(slot: i32, bound: f64): i32 {
  let entry = get(slot, Slot.Entry);
  while (entry !== 0 && f64(get(entry, TrailEntry.Old)) >= bound) entry = get(entry, TrailEntry.Previous);
  return entry;
}

/** Explains by `slot ≥ bound`. The weaker the bound, the more general the clause that is learnt. */
export function explainBy(slot: i32, bound: f64): void {
  const entry = entryOf(slot, bound);
  assert(lower(slot) >= bound && entry < word(Learning.Now));
  if (entry !== 0) append(entry, i32(bound));
}

export function explainByAtMost(slot: i32, bound: f64): void {
  explainBy(negated(slot), -bound);
}

/** A slot's bound just before a given entry. */
export function lowerBefore(slot: i32, moment: i32): f64 {
  let bound = word(slot);
  for (let entry = get(slot, Slot.Entry); entry >= moment; entry = get(entry, TrailEntry.Previous)) {
    bound = get(entry, TrailEntry.Old);
  }
  return f64(bound);
}

/** A slot's bound when the change that is being explained was made. Outside an explainer, that is now. */
// @inline
export function lowerThen(slot: i32): f64 {
  return lowerBefore(slot, word(Learning.Now));
}

export function explainByLower(slot: i32): void {
  explainBy(slot, lowerThen(slot));
}

export function explainByUpper(slot: i32): void {
  explainByLower(negated(slot));
}

/** While learning, an enumerated variable has views unless it has at most two values. Then its bounds serve. */
export function absenceSlot(x: i32, a: i32): i32 {
  return get(x, Variable.Views) !== 0 ? negated(viewOf(x, a)) : a === 0 ? x : negated(x);
}

export function absenceBound(x: i32, a: i32): f64 {
  return get(x, Variable.Views) !== 0 ? 0 : a === 0 ? f64(valueAt(x, 0)) + 1 : 1 - f64(valueAt(x, 1));
}

/** Whether an enumerated variable had lost its value number `a`. */
export function wasAbsent(x: i32, a: i32): bool {
  return lowerThen(absenceSlot(x, a)) >= absenceBound(x, a);
}

export function explainByAbsent(x: i32, a: i32): void {
  explainBy(absenceSlot(x, a), absenceBound(x, a));
}

/** The reason is that an enumerated variable has only its value number `a`. */
export function explainByEqual(x: i32, a: i32): void {
  if (get(x, Variable.Views) !== 0) explainBy(viewOf(x, a), 1);
  else if (capacity(x) === 2) explainByAbsent(x, 1 - a);
}

/** Explains by all that a variable had lost. */
export function explainByDomain(x: i32): void {
  if (words(x) === 0 || get(x, Variable.Views) === 0) {
    explainByLower(x);
    explainByUpper(x);
    return;
  }
  const start = word(Learning.AntecedentTop);
  for (let a = 0; a < capacity(x); a++) {
    if (wasAbsent(x, a)) explainByAbsent(x, a);
    else if (lowerThen(viewOf(x, a)) > 0) {
      setWord(Learning.AntecedentTop, start);
      set(start, Antecedent.Entry, 0);
      explainByEqual(x, a);
      return;
    }
  }
}
