// Unit propagation on clauses of atoms, with two watched atoms (Moskewicz et al. 2001) and blockers (Chu, Harwood
// and Stuckey 2009).
//
// A clause is looked at only when one of its first two atoms becomes false. That watch then moves to an atom that is
// not false, sought from where the last search ended (Gent 2013). Nothing is undone on backtracking. No two atoms of
// a clause have the same slot.

import { Clause, Constraint, Header, Outcome, Slot } from "../../abi/index.ts";
import { type bool, f64, type i32 } from "../core/builtins.ts";
import { get, set, setWord, spend, word } from "../core/memory.ts";
import { fails, holds, negated } from "../core/slots.ts";
import { impose } from "../core/values.ts";
import { explainBy } from "../learn/reasons.ts";
import { Learning, overflow } from "../learn/state.ts";

export { Clause };

export enum Atom {
  Slot,
  Bound,
  Length,
}

export enum Watch {
  /** The bound at which the watched atom is false. */
  Threshold,
  /** Another atom of the clause. While that is true, the clause need not be read. */
  BlockerSlot,
  BlockerBound,
  /** Negated if the clause has only those two atoms. */
  Clause,
  Length,
}

// @inline
function copyWatch(from: i32, to: i32): void {
  set(to, Watch.Threshold, get(from, Watch.Threshold));
  set(to, Watch.BlockerSlot, get(from, Watch.BlockerSlot));
  set(to, Watch.BlockerBound, get(from, Watch.BlockerBound));
  set(to, Watch.Clause, get(from, Watch.Clause));
}

/** Every list has room for the model's own clauses, so only learnt ones make it move. */
function growWatches(slot: i32): bool {
  const start = get(slot, Slot.Watches);
  const length = get(slot, Slot.WatchEnd) - start;
  const moved = word(Learning.WatchTop);
  const limit = moved + 2 * (length + Watch.Length);
  if (limit > word(Learning.WatchLimit)) {
    overflow(Learning.WatchLists);
    return false;
  }
  for (let i = 0; i < length; i++) setWord(moved + i, word(start + i));
  setWord(Learning.WatchTop, limit);
  set(slot, Slot.Watches, moved);
  set(slot, Slot.WatchEnd, moved + length);
  set(slot, Slot.WatchLimit, limit);
  return true;
}

// @inline
function watch(atom: i32, blocker: i32, c: i32): bool {
  const slot = negated(get(atom, Atom.Slot));
  if (get(slot, Slot.WatchEnd) === get(slot, Slot.WatchLimit) && !growWatches(slot)) return false;
  const end = get(slot, Slot.WatchEnd);
  set(end, Watch.Threshold, 1 - get(atom, Atom.Bound));
  set(end, Watch.BlockerSlot, get(blocker, Atom.Slot));
  set(end, Watch.BlockerBound, get(blocker, Atom.Bound));
  set(end, Watch.Clause, c);
  set(slot, Slot.WatchEnd, end + Watch.Length);
  return true;
}

/** Starts to watch a clause's first two atoms. */
export function attach(c: i32): void {
  const atoms = c + Clause.Atoms;
  const marked = get(c, Constraint.Arity) === 2 ? -c : c;
  set(c, Clause.Cursor, 2 * Atom.Length);
  for (let i = 0; i <= Atom.Length; i += Atom.Length) watch(atoms + i, atoms + Atom.Length - i, marked);
}

/** Drops a slot's watches of the clauses at `from` and beyond. */
export function detachFrom(slot: i32, from: i32): void {
  let kept = get(slot, Slot.Watches);
  for (let at = kept; at < get(slot, Slot.WatchEnd); at += Watch.Length) {
    const c = get(at, Watch.Clause);
    if (c >= from || -c >= from) continue;
    copyWatch(at, kept);
    kept += Watch.Length;
  }
  set(slot, Slot.WatchEnd, kept);
}

// @inline
export function swapAtoms(a: i32, b: i32): void {
  const slot = get(a, Atom.Slot);
  const bound = get(a, Atom.Bound);
  set(a, Atom.Slot, get(b, Atom.Slot));
  set(a, Atom.Bound, get(b, Atom.Bound));
  set(b, Atom.Slot, slot);
  set(b, Atom.Bound, bound);
}

/** An atom after the first two that is not false, or 0. */
// @inline
function findReplacement(c: i32): i32 {
  const atoms = c + Clause.Atoms;
  const end = atoms + get(c, Constraint.Arity) * Atom.Length;
  const start = atoms + get(c, Clause.Cursor);
  let atom = start;
  while (fails(get(atom, Atom.Slot), get(atom, Atom.Bound))) {
    atom += Atom.Length;
    if (atom === end) atom = atoms + 2 * Atom.Length;
    if (atom === start) return 0;
  }
  set(c, Clause.Cursor, atom - atoms);
  return atom;
}

/** Visits the clauses with a watched atom that the slot's rise has made false. Returns one that failed, or 0. */
// @inline
export function visitWatches(slot: i32, before: i32, now: i32): i32 {
  const end = get(slot, Slot.WatchEnd);
  let kept = get(slot, Slot.Watches);
  let failed = 0;
  let fuel = end - kept;
  for (let at = kept; at < end; at += Watch.Length) {
    const threshold = get(at, Watch.Threshold);
    let otherSlot = get(at, Watch.BlockerSlot);
    let otherBound = get(at, Watch.BlockerBound);
    const c = get(at, Watch.Clause);
    if (!holds(otherSlot, otherBound) && threshold <= now && threshold > before && failed === 0) {
      if (c > 0) {
        fuel += 24;
        const isFirst = get(c + Clause.Atoms, Atom.Slot) === negated(slot);
        const watched = c + Clause.Atoms + (isFirst ? 0 : Atom.Length);
        const other = c + Clause.Atoms + (isFirst ? Atom.Length : 0);
        otherSlot = get(other, Atom.Slot);
        otherBound = get(other, Atom.Bound);
        const replacement = holds(otherSlot, otherBound) ? 0 : findReplacement(c);
        if (replacement !== 0) {
          if (watch(replacement, other, c)) {
            swapAtoms(watched, replacement);
            continue;
          }
          failed = Outcome.Full;
        }
      }
      if (failed === 0 && !holds(otherSlot, otherBound) && (c < 0 || get(c, Constraint.Idle) !== 0)) {
        const clause = c > 0 ? c : -c;
        setWord(Header.Reason, clause);
        if (fails(otherSlot, otherBound)) failed = clause;
        else impose(otherSlot, otherBound);
      }
    }
    set(kept, Watch.Threshold, threshold);
    set(kept, Watch.BlockerSlot, otherSlot);
    set(kept, Watch.BlockerBound, otherBound);
    set(kept, Watch.Clause, c);
    kept += Watch.Length;
  }
  set(slot, Slot.WatchEnd, kept);
  spend(fuel);
  return failed;
}

/** Every atom but the one on `slot` was false. */
export function explainClause(c: i32, slot: i32): void {
  const end = c + Clause.Atoms + get(c, Constraint.Arity) * Atom.Length;
  for (let atom = c + Clause.Atoms; atom < end; atom += Atom.Length) {
    if (get(atom, Atom.Slot) !== slot)
      explainBy(negated(get(atom, Atom.Slot)), f64(1 - get(atom, Atom.Bound)));
  }
}
