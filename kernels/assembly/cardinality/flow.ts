// GAC for a cardinality constraint, given the bounds of its counts (Régin 1996).
//
// Each variable is matched with a value, so that every count is within its bounds. The residual graph has a node for
// each value, and a sink. An edge leads from u to v if a variable that is matched with u could take v instead, to the
// sink from a value that has room, and from the sink to a value that has some to spare. A variable can take v only if
// v reaches its mate. What v does reach is a Hall set, and explains the removal (Downing, Feydy and Stuckey 2012).
// The matching is not trailed, as it stays valid above.

import { type bool, ctz, f64, i32 } from "../core/builtins.ts";
import { bits, has, next, words } from "../core/domain.ts";
import { clear, get, hasBit, scratch, set, setBit, setWord, spend, word } from "../core/memory.ts";
import { explainByWithin, nextInto, nodeAt, Pointer } from "../core/pointers.ts";
import { lower, upper } from "../core/slots.ts";
import { excludeIndex } from "../core/values.ts";
import { because, explainByLower, explainByUpper } from "../learn/reasons.ts";

export enum Flow {
  /** The variables. The `Index` of each is its mate. */
  Pointers,
  PointersEnd,
  /** The number of values, and the length of a set of nodes. */
  Sink,
  Words,
  Nodes,
}

export enum FlowNode {
  /** The slots whose lower and upper bound limit the value's count. */
  Least,
  Most,
  /** How many variables are matched with it. */
  Load,
  /** For a search: the node that this one was reached from, and a place in the queue. */
  Parent,
  Queued,
  Length,
}

// @inline
function recordOf(c: i32, node: i32): i32 {
  return c + Flow.Nodes + node * FlowNode.Length;
}

/** The scratch space holds a set of nodes to work with, and then the edges from each node. */
// @inline
function edgesOf(c: i32, node: i32): i32 {
  return scratch() + (node + 1) * get(c, Flow.Words);
}

function mateOf(pointer: i32): i32 {
  return nodeAt(pointer, get(pointer, Pointer.Index));
}

function spareOf(c: i32, node: i32): f64 {
  return f64(get(recordOf(c, node), FlowNode.Load)) - lower(get(recordOf(c, node), FlowNode.Least));
}

function roomOf(c: i32, node: i32): f64 {
  return upper(get(recordOf(c, node), FlowNode.Most)) - get(recordOf(c, node), FlowNode.Load);
}

function addLoad(c: i32, pointer: i32, change: i32): void {
  const record = recordOf(c, mateOf(pointer));
  set(record, FlowNode.Load, get(record, FlowNode.Load) + change);
}

function match(c: i32, pointer: i32, a: i32): void {
  if (get(pointer, Pointer.Index) >= 0) addLoad(c, pointer, -1);
  set(pointer, Pointer.Index, a);
  addLoad(c, pointer, 1);
}

/** Builds the graph. A variable that has lost its mate first takes the value that has most need of it. */
function link(c: i32): void {
  const sink = get(c, Flow.Sink);
  clear(edgesOf(c, 0), (sink + 1) * get(c, Flow.Words));
  for (let pointer = get(c, Flow.Pointers); pointer < get(c, Flow.PointersEnd); pointer += Pointer.Length) {
    const x = get(pointer, Pointer.Variable);
    const mate = get(pointer, Pointer.Index);
    for (let a = mate >= 0 && has(x, mate) ? -1 : next(x, 0), best = -1; a >= 0; a = next(x, a + 1)) {
      const need = i32(spareOf(c, nodeAt(pointer, a)) < 0) + i32(roomOf(c, nodeAt(pointer, a)) > 0);
      if (need <= best) continue;
      best = need;
      match(c, pointer, a);
    }
    const edges = edgesOf(c, mateOf(pointer));
    for (let w = 0; w < words(x); w++) {
      for (let rest = bits(x, w); rest !== 0; rest &= rest - 1)
        setBit(edges, nodeAt(pointer, (w << 5) + ctz(rest)));
    }
  }
  for (let node = 0; node < sink; node++) {
    if (roomOf(c, node) > 0) setBit(edgesOf(c, node), sink);
    if (spareOf(c, node) > 0) setBit(edgesOf(c, sink), node);
  }
}

/** Leaves what a node reaches in the working set, and tells whether that is everything. */
function reach(c: i32, from: i32): bool {
  const reached = scratch();
  const sink = get(c, Flow.Sink);
  let last = 0;
  clear(reached, get(c, Flow.Words));
  setBit(reached, from);
  set(recordOf(c, 0), FlowNode.Queued, from);
  for (let head = 0; head <= last && last < sink; head++) {
    const node = get(recordOf(c, head), FlowNode.Queued);
    for (let w = 0; w < get(c, Flow.Words); w++) {
      let fresh = word(edgesOf(c, node) + w) & ~word(reached + w);
      setWord(reached + w, word(reached + w) | fresh);
      for (; fresh !== 0; fresh &= fresh - 1) {
        set(recordOf(c, (w << 5) + ctz(fresh)), FlowNode.Parent, node);
        set(recordOf(c, ++last), FlowNode.Queued, (w << 5) + ctz(fresh));
      }
    }
  }
  spend(4 * last);
  return last === sink;
}

/**
 * The variables that are matched in the working set must stay there. Either they fill it, or the rest needs all others.
 */
function explainByHallSet(c: i32): void {
  if (!because()) return;
  const reached = scratch();
  const sink = get(c, Flow.Sink);
  for (let pointer = get(c, Flow.Pointers); pointer < get(c, Flow.PointersEnd); pointer += Pointer.Length)
    if (hasBit(reached, mateOf(pointer))) explainByWithin(pointer, reached);
  for (let node = 0; node < sink; node++) {
    if (hasBit(reached, node) === hasBit(reached, sink)) continue;
    if (hasBit(reached, node)) explainByUpper(get(recordOf(c, node), FlowNode.Most));
    else explainByLower(get(recordOf(c, node), FlowNode.Least));
  }
}

/** Sends one unit along a path, and tells whether there is one. */
function augment(c: i32, from: i32, to: i32): bool {
  const target = scratch();
  const sink = get(c, Flow.Sink);
  reach(c, from);
  if (!hasBit(target, to)) return false;
  for (let node = to; node !== from; node = get(recordOf(c, node), FlowNode.Parent)) {
    const parent = get(recordOf(c, node), FlowNode.Parent);
    if (node === sink || parent === sink) continue;
    let pointer = get(c, Flow.Pointers);
    clear(target, get(c, Flow.Words));
    setBit(target, node);
    while (mateOf(pointer) !== parent || nextInto(pointer, target, 0) < 0) pointer += Pointer.Length;
    match(c, pointer, nextInto(pointer, target, 0));
  }
  link(c);
  return true;
}

export function reviseFlow(c: i32): bool {
  const reached = scratch();
  const sink = get(c, Flow.Sink);
  link(c);
  for (let node = 0; node < sink; node++) {
    while (roomOf(c, node) < 0 || spareOf(c, node) < 0) {
      if (roomOf(c, node) < 0 ? augment(c, node, sink) : augment(c, sink, node)) continue;
      explainByHallSet(c);
      return false;
    }
  }
  for (let node = 0; node < sink; node++) {
    let source = reach(c, node) ? sink : 0;
    while (source < sink && (hasBit(reached, source) || !hasBit(edgesOf(c, source), node))) source++;
    if (source === sink) continue;
    explainByHallSet(c);
    for (let pointer = get(c, Flow.Pointers); pointer < get(c, Flow.PointersEnd); pointer += Pointer.Length) {
      if (hasBit(reached, mateOf(pointer))) continue;
      for (let a = nextInto(pointer, reached, 0); a >= 0; a = nextInto(pointer, reached, a + 1))
        if (nodeAt(pointer, a) === node && !excludeIndex(get(pointer, Pointer.Variable), a)) return false;
    }
  }
  return true;
}
