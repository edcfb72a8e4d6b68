// Branching for the learning search: the most active variable (Moskewicz et al. 2001, with the exponential bumps of
// Eén and Sörensson 2003), towards the value that it last had (Pipatsrisawat and Darwiche 2007).

import { Header, Reason, Slot, Variable } from "../../abi/index.ts";
import { type bool, f64, type i32 } from "../core/builtins.ts";
import { last, next, rank, valueAt, words } from "../core/domain.ts";
import { get, getDouble, set, setDouble, setWord, spend, word } from "../core/memory.ts";
import {
  fails,
  holds,
  indexOfView,
  isNegation,
  isPoint,
  isView,
  negated,
  variableOf,
  viewOf,
} from "../core/slots.ts";
import { save } from "../core/trail.ts";
import { impose, isFixed } from "../core/values.ts";
import { Learning, TrailEntry } from "./state.ts";

// @inline
function activityOf(x: i32): f64 {
  return getDouble(x, Variable.Activity);
}

// @inline
function put(x: i32, place: i32): void {
  setWord(word(Learning.Heap) + place, x);
  set(x, Variable.Place, place);
}

function siftUp(x: i32, from: i32): void {
  const heap = word(Learning.Heap);
  let place = from;
  for (; place > 1 && activityOf(word(heap + (place >> 1))) < activityOf(x); place >>= 1) {
    put(word(heap + (place >> 1)), place);
  }
  put(x, place);
}

/** Makes a variable a candidate for branching, unless it is one. */
export function offer(x: i32): void {
  if (get(x, Variable.Place) !== 0) return;
  setWord(Learning.HeapSize, word(Learning.HeapSize) + 1);
  siftUp(x, word(Learning.HeapSize));
}

function dropTop(): void {
  const heap = word(Learning.Heap);
  const size = word(Learning.HeapSize) - 1;
  const top = word(heap + 1);
  const x = word(heap + size + 1);
  let place = 1;
  for (let child = 2; child <= size; child = 2 * place) {
    if (child < size && activityOf(word(heap + child + 1)) > activityOf(word(heap + child))) child++;
    if (activityOf(word(heap + child)) <= activityOf(x)) break;
    put(word(heap + child), place);
    place = child;
  }
  put(x, place);
  set(top, Variable.Place, 0);
  setWord(Learning.HeapSize, size);
  spend(64);
}

/** Credits an atom's variable with a conflict, once however many of its atoms take part. */
export function bump(slot: i32, bound: i32): void {
  const x = variableOf(slot);
  if (get(x, Variable.LastConflict) === word(Learning.Conflicts)) return;
  set(x, Variable.LastConflict, word(Learning.Conflicts));
  set(x, Variable.PivotSlot, slot);
  set(x, Variable.PivotBound, bound);
  setDouble(x, Variable.Activity, activityOf(x) + getDouble(Learning.Increment, 0));
  if (get(x, Variable.Place) !== 0) siftUp(x, get(x, Variable.Place));
}

/** Opens a level on an atom that is neither true nor false. The host has opened one on the trail. */
export function decide(slot: i32, bound: i32): void {
  save(Learning.AntecedentTop, 0);
  setWord(Learning.Level, word(Learning.Level) + 1);
  setWord(Header.Reason, Reason.Decision);
  impose(slot, bound);
}

/** Whether an atom on `x` is true when `x` takes its phase. */
function agreesWithPhase(x: i32, slot: i32, bound: i32): bool {
  const phase = get(x, Variable.Phase);
  if (isView(x, slot)) return (valueAt(x, indexOfView(x, slot)) === phase) !== isNegation(slot);
  return (isNegation(slot) ? -phase : phase) >= bound;
}

/** Branches on the atom that `x` last had in a conflict if that is open, and either way towards its phase. */
function branchOn(x: i32): void {
  const phase = get(x, Variable.Phase);
  const slot = get(x, Variable.PivotSlot);
  const bound = get(x, Variable.PivotBound);
  if (slot !== 0 && !holds(slot, bound) && !fails(slot, bound)) {
    if (agreesWithPhase(x, slot, bound)) decide(slot, bound);
    else decide(negated(slot), 1 - bound);
  } else if (words(x) !== 0 && get(x, Variable.Views) !== 0) {
    const a = next(x, rank(x, f64(phase)));
    decide(viewOf(x, a < 0 ? last(x) : a), 1);
  } else if (phase <= word(x)) decide(negated(x), -word(x));
  else if (phase < -word(negated(x))) decide(negated(x), -phase);
  else decide(x, -word(negated(x)));
}

/** Takes the next decision. Returns false if every variable is fixed. */
export function branch(): bool {
  for (; word(Learning.HeapSize) > 0; dropTop()) {
    const x = word(word(Learning.Heap) + 1);
    if (isFixed(x)) continue;
    branchOn(x);
    return true;
  }
  return false;
}

/** Undoes the entries of the levels after `level`. The host has undone the trail. */
export function backjump(level: i32): void {
  const savesPhases = word(Learning.KeepsPhases) === 0;
  const top = word(Learning.EntryTop);
  let entry = top - TrailEntry.Length;
  for (
    ;
    entry >= word(Learning.Entries) && get(entry, TrailEntry.Level) > level;
    entry -= TrailEntry.Length
  ) {
    const slot = get(entry, TrailEntry.Slot);
    const x = variableOf(slot);
    if (savesPhases && isPoint(slot)) {
      if (!isView(x, slot)) set(x, Variable.Phase, word(x));
      else if (!isNegation(slot)) set(x, Variable.Phase, valueAt(x, indexOfView(x, slot)));
    }
    setWord(slot, get(entry, TrailEntry.Old));
    set(slot, Slot.Entry, get(entry, TrailEntry.Previous));
    offer(x);
  }
  spend(3 * (top - entry));
  setWord(Learning.EntryTop, entry + TrailEntry.Length);
  setWord(Learning.Level, level);
  setWord(Learning.Refused, 0);
}
