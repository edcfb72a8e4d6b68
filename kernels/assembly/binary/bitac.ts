// Bitwise arc consistency (Lecoutre and Vion 2008).
//
// A target keeps the union of what its source's values support. Between two one-word domains that union is
// precomputed for every 6-bit slice of the source, so a revision is three loads, or six. Wider domains
// intersect conflict rows 128 values at a time, and stop once no value is in conflict with them all.
// There is no state to restore. A revision costs O(d²/128).

import { Arc, Bitac, Cause, Header, Slice, Variable } from "../../abi/index.ts";
import { bits, capacity, keep, size, words } from "../core/domain.ts";
import { follow } from "../core/follow.ts";
import { get, scratch, setWord, spend, word } from "../core/memory.ts";
import { getVector, setVector } from "../core/vectors.ts";

/** Where the union for one slice of a domain is. Every empty slice maps to entry 0, so short tables need no padding. */
// @inline
function entry(x: i32, slice: i32): i32 {
  const subset = (bits(x, 0) >>> (slice * Slice.Bits)) & (Slice.Entries - 1);
  return select(slice * Slice.Entries + subset, 0, subset !== 0) * get(x, Variable.SliceStride);
}

// @inline
function reviseSlicedArcs(x: i32, left: i32): i32 {
  let arc = get(x, Variable.SlicedArcs);
  if (left > get(arc, Arc.Threshold)) return 0;
  const domain = bits(x, 0);
  const e0 = entry(x, 0);
  const e1 = entry(x, 1);
  const e2 = entry(x, 2);
  do {
    const unions = get(arc, Arc.Matrix);
    let supported = word(unions + e0) | word(unions + e1) | word(unions + e2);
    if (domain >>> (3 * Slice.Bits) !== 0) {
      supported |= word(unions + entry(x, 3)) | word(unions + entry(x, 4)) | word(unions + entry(x, 5));
    }
    if (!keep(get(arc, Arc.Target), 0, supported)) return get(arc, Arc.Constraint);
    arc += Arc.Length;
  } while (left <= get(arc, Arc.Threshold));
  return 0;
}

/** The candidates that conflict with every value of `x`. */
// @inline
function unsupported(x: i32, conflicts: i32, candidates: v128): v128 {
  let doomed = candidates;
  for (let w = 0; w < words(x) && v128.any_true(doomed); w++) {
    for (let rest = bits(x, w); rest !== 0 && v128.any_true(doomed); rest &= rest - 1) {
      doomed = v128.and(doomed, getVector(conflicts + (((w << 5) + ctz(rest)) << 2), 0));
    }
  }
  return doomed;
}

function reviseMatrix(x: i32, y: i32, matrix: i32): bool {
  setWord(Header.Fuel, word(Header.Fuel) - size(x) * ((words(y) + 3) >> 2));
  for (let w = 0; w < words(y); w += 4) {
    // The load may run past the domain, but the matrix has no conflicts there.
    const doomed = unsupported(x, matrix + w * capacity(x), getVector(y + w, Variable.Bits));
    if (!v128.any_true(doomed)) continue;
    const lanes = scratch();
    setVector(lanes, 0, doomed);
    for (let lane = 0; lane < 4; lane++) {
      if (!keep(y, w + lane, ~word(lanes + lane))) return false;
    }
  }
  return true;
}

/** Revises the arcs that leave `x`, and returns the constraint that failed or 0. */
// @inline
export function reviseArcs(x: i32): i32 {
  const left = size(x);
  const failed = reviseSlicedArcs(x, left);
  if (failed !== 0) return failed;
  for (let arc = get(x, Variable.MatrixArcs); left <= get(arc, Arc.Threshold); arc += Arc.Length) {
    if (!reviseMatrix(x, get(arc, Arc.Target), get(arc, Arc.Matrix))) return get(arc, Arc.Constraint);
  }
  return 0;
}

/** `reviseArcs` for when changes need reasons: each arc logs what it removes, before another can remove more. */
export function reviseLoggedArcs(x: i32): i32 {
  const reason = word(Header.Reason);
  for (let list = Variable.SlicedArcs; list <= Variable.MatrixArcs; list++) {
    for (let arc = get(x, list); size(x) <= get(arc, Arc.Threshold); arc += Arc.Length) {
      const y = get(arc, Arc.Target);
      const matrix = get(arc, Arc.Matrix);
      const before = size(y);
      let supported = 0;
      spend(8);
      if (list === Variable.SlicedArcs) {
        for (let slice = 0; slice * Slice.Bits < capacity(x); slice++)
          supported |= word(matrix + entry(x, slice));
        if ((bits(y, 0) & ~supported) === 0) continue;
      }
      // The constraint that ran last may have taken values too.
      if (get(y, Variable.Cause) !== Cause.None) follow(y, 0);
      if (!(list === Variable.SlicedArcs ? keep(y, 0, supported) : reviseMatrix(x, y, matrix)))
        return get(arc, Arc.Constraint);
      if (size(y) === before) continue;
      setWord(Header.Reason, get(arc, Arc.Constraint));
      follow(y, 0);
      setWord(Header.Reason, reason);
    }
  }
  return 0;
}

/** Both directions, for a constraint that is queued like any other rather than split into arcs. */
export function reviseBitac(c: i32): bool {
  const x = get(c, Bitac.X);
  const y = get(c, Bitac.Y);
  return reviseMatrix(x, y, get(c, Bitac.Forward)) && reviseMatrix(y, x, get(c, Bitac.Backward));
}
