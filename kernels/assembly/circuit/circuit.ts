// Sub-tours and connectivity for a circuit whose successors all differ (Caseau and Laburthe 1997; Francis and
// Stuckey 2014).
//
// A node that cannot be its own successor is on the cycle, and serves as evidence. Every rule is about a set of nodes
// that has few ways out, and explains by the evidence and the edges that the set has lost. With no way out, the side that
// does not hold the evidence is left out of the cycle. With only one node to go to, that node must not lead back in.
// The sets are the chains of fixed successors, and the subtrees of a depth-first search. A call costs O(edges).

import { Constraint } from "../../abi/index.ts";
import { type bool, type i32, min } from "../core/builtins.ts";
import { has, next, size } from "../core/domain.ts";
import { clear, get, hasBit, scratch, set, setBit, spend } from "../core/memory.ts";
import { explainByWithin, nextInto, nodeAt, Pointer } from "../core/pointers.ts";
import { repeatOnChange } from "../core/queue.ts";
import { excludeIndex } from "../core/values.ts";
import { because, explainByAbsent } from "../learn/reasons.ts";
import { isLearning } from "../learn/state.ts";

export enum Circuit {
  /** The successors. The `Index` of each is its self-loop. */
  Pointers,
  /** Where the last search began. Each root shows other subtrees, so they take turns. */
  Root,
  /** The length of a set of nodes. */
  Words,
  Length,
}

/** What a call knows of a node. These follow the working set in the scratch space. */
export enum Visit {
  HasPredecessor,
  /** Its place in the order of the search, from 1; or 0. */
  Place,
  Parent,
  /** The index of the last edge that was tried, and how many are left. */
  Cursor,
  Untried,
  /** The least place that its children's subtrees lead to, and the same with its own edges. */
  LowBelow,
  Low,
  Length,
}

// @inline
function pointerOf(c: i32, node: i32): i32 {
  return get(c, Circuit.Pointers) + node * Pointer.Length;
}

// @inline
function visitOf(c: i32, node: i32): i32 {
  return scratch() + get(c, Circuit.Words) + node * Visit.Length;
}

/** -1 if it is not fixed. */
function successorOf(c: i32, node: i32): i32 {
  const x = get(pointerOf(c, node), Pointer.Variable);
  return size(x) === 1 ? nodeAt(pointerOf(c, node), next(x, 0)) : -1;
}

function isOnCycle(c: i32, node: i32): bool {
  const loop = get(pointerOf(c, node), Pointer.Index);
  return loop < 0 || !has(get(pointerOf(c, node), Pointer.Variable), loop);
}

function explainByOnCycle(c: i32, node: i32): void {
  const loop = get(pointerOf(c, node), Pointer.Index);
  if (loop >= 0) explainByAbsent(get(pointerOf(c, node), Pointer.Variable), loop);
}

/** A node on the cycle that is inside the working set, or outside it; or -1. */
function evidenceOf(c: i32, isInside: bool): i32 {
  let node = get(c, Constraint.Arity) - 1;
  while (node >= 0 && (hasBit(scratch(), node) !== isInside || !isOnCycle(c, node))) node--;
  return node;
}

/** No node of the working set but `exit` leads out of it. */
function explainByClosed(c: i32, exit: i32, evidence: i32): void {
  if (!because()) return;
  explainByOnCycle(c, evidence);
  for (let node = 0; node < get(c, Constraint.Arity); node++)
    if (node !== exit && hasBit(scratch(), node)) explainByWithin(pointerOf(c, node), scratch());
}

/** The working set leads only to `exit`. Closing it would leave out the rest. */
function keepOpen(c: i32, exit: i32): bool {
  const pointer = pointerOf(c, exit);
  let a = nextInto(pointer, scratch(), 0);
  setBit(scratch(), exit);
  const evidence = a < 0 ? -1 : evidenceOf(c, false);
  if (evidence < 0) return true;
  explainByClosed(c, exit, evidence);
  for (; a >= 0; a = nextInto(pointer, scratch(), a + 1))
    if (a !== get(pointer, Pointer.Index) && !excludeIndex(get(pointer, Pointer.Variable), a)) return false;
  return true;
}

/** The working set has no way out. Leaves out its nodes, or the others, as the root is on the opposite side. */
function leaveOut(c: i32, isInside: bool): bool {
  const stranded = evidenceOf(c, isInside);
  let isExplained = false;
  if (stranded >= 0) {
    explainByClosed(c, -1, evidenceOf(c, !isInside));
    if (isLearning()) explainByOnCycle(c, stranded);
    return false;
  }
  for (let node = 0; node < get(c, Constraint.Arity); node++) {
    if (hasBit(scratch(), node) !== isInside || successorOf(c, node) === node) continue;
    if (!isExplained) explainByClosed(c, -1, evidenceOf(c, !isInside));
    isExplained = true;
    const x = get(pointerOf(c, node), Pointer.Variable);
    for (let a = next(x, 0); a >= 0; a = next(x, a + 1))
      if (a !== get(pointerOf(c, node), Pointer.Index) && !excludeIndex(x, a)) return false;
  }
  return true;
}

function preventSubtours(c: i32): bool {
  const count = get(c, Constraint.Arity);
  for (let node = 0; node < count; node++)
    if (successorOf(c, node) >= 0) set(visitOf(c, successorOf(c, node)), Visit.HasPredecessor, 1);
  for (let node = 0; node < count; node++) {
    if (get(visitOf(c, node), Visit.HasPredecessor) !== 0 || successorOf(c, node) < 0) continue;
    let end = node;
    clear(scratch(), get(c, Circuit.Words));
    for (; successorOf(c, end) >= 0 && !hasBit(scratch(), end); end = successorOf(c, end))
      setBit(scratch(), end);
    if (!keepOpen(c, end)) return false;
  }
  return true;
}

/** Makes a working set of the nodes that the search has come to from a place on. */
function gather(c: i32, from: i32): void {
  clear(scratch(), get(c, Circuit.Words));
  for (let node = 0; node < get(c, Constraint.Arity); node++)
    if (get(visitOf(c, node), Visit.Place) >= from) setBit(scratch(), node);
}

/** Edges are tried in a circle from the node's own number, so that in a dense graph the first leads somewhere new. */
function open(c: i32, node: i32, place: i32, parent: i32): void {
  const visit = visitOf(c, node);
  set(visit, Visit.Place, place);
  set(visit, Visit.Parent, parent);
  set(visit, Visit.Cursor, node);
  set(visit, Visit.Untried, size(get(pointerOf(c, node), Pointer.Variable)));
  set(visit, Visit.LowBelow, place);
  set(visit, Visit.Low, place);
}

function connect(c: i32, root: i32): bool {
  let places = 1;
  let node = root;
  open(c, root, 1, -1);
  while (true) {
    const visit = visitOf(c, node);
    const pointer = pointerOf(c, node);
    let low = get(visit, Visit.Low);
    const isSettled = low === 1 && places === get(c, Constraint.Arity);
    spend(10);
    if (!isSettled && get(visit, Visit.Untried) > 0) {
      const x = get(pointer, Pointer.Variable);
      let a = next(x, get(visit, Visit.Cursor) + 1);
      if (a < 0) a = next(x, 0);
      set(visit, Visit.Untried, get(visit, Visit.Untried) - 1);
      const target = nodeAt(pointer, a);
      const place = get(visitOf(c, target), Visit.Place);
      set(visit, Visit.Cursor, a);
      if (place !== 0) set(visit, Visit.Low, min(low, place));
      else {
        open(c, target, ++places, node);
        node = target;
      }
      continue;
    }
    if (node === root) break;
    if (low === get(visit, Visit.Place)) {
      gather(c, low);
      if (!leaveOut(c, true)) return false;
    }
    node = get(visit, Visit.Parent);
    const parent = visitOf(c, node);
    low = min(low, get(parent, Visit.LowBelow));
    set(parent, Visit.LowBelow, low);
    set(parent, Visit.Low, min(low, get(parent, Visit.Low)));
    if (low < get(parent, Visit.Place)) continue;
    gather(c, low + 1);
    if (!keepOpen(c, node)) return false;
  }
  gather(c, 1);
  return leaveOut(c, false);
}

export function reviseCircuit(c: i32): bool {
  const count = get(c, Constraint.Arity);
  repeatOnChange();
  clear(visitOf(c, 0), count * Visit.Length);
  if (!preventSubtours(c)) return false;
  for (let turn = 1; turn <= count; turn++) {
    const root = (get(c, Circuit.Root) + turn) % count;
    if (!isOnCycle(c, root)) continue;
    set(c, Circuit.Root, root);
    return connect(c, root);
  }
  return true;
}
