// Bitwise arc consistency: twin of kernels/assembly/binary/bitac.ts.

import { Arc, Bitac, Cause, Header, Slice, Variable } from "@arcwise/kernels";
import { follow } from "@arcwise/kernels/core/follow.ts";
import { dropLowest, lowestBit } from "./bits.ts";
import { bits, keep, size, words } from "./domain.ts";
import { capacity } from "./values.ts";

/** Where the union for one slice of a domain is. Every empty slice maps to entry 0. */
function entry(mem: Int32Array, x: number, slice: number): number {
  const subset = (bits(mem, x, 0) >>> (slice * Slice.Bits)) & (Slice.Entries - 1);
  return subset === 0 ? 0 : (slice * Slice.Entries + subset) * mem[x + Variable.SliceStride];
}

function reviseSlicedArcs(mem: Int32Array, x: number, left: number): number {
  const domain = bits(mem, x, 0);
  const e0 = entry(mem, x, 0);
  const e1 = entry(mem, x, 1);
  const e2 = entry(mem, x, 2);
  for (let arc = mem[x + Variable.SlicedArcs]; left <= mem[arc + Arc.Threshold]; arc += Arc.Length) {
    const unions = mem[arc + Arc.Matrix];
    let supported = mem[unions + e0] | mem[unions + e1] | mem[unions + e2];
    if (domain >>> (3 * Slice.Bits) !== 0) {
      supported |=
        mem[unions + entry(mem, x, 3)] | mem[unions + entry(mem, x, 4)] | mem[unions + entry(mem, x, 5)];
    }
    if (!keep(mem, mem[arc + Arc.Target], 0, supported)) return mem[arc + Arc.Constraint];
  }
  return 0;
}

/** The candidates that conflict with every value of `x`. */
function unsupported(mem: Int32Array, x: number, conflicts: number, candidates: number): number {
  let doomed = candidates;
  for (let w = 0; w < words(mem, x) && doomed !== 0; w++) {
    for (let rest = bits(mem, x, w); rest !== 0 && doomed !== 0; rest = dropLowest(rest)) {
      doomed &= mem[conflicts + (((w << 5) + lowestBit(rest)) << 2)];
    }
  }
  return doomed;
}

function reviseMatrix(mem: Int32Array, x: number, y: number, matrix: number): boolean {
  mem[Header.Fuel] -= size(mem, x) * words(mem, y);
  for (let w = 0; w < words(mem, y); w++) {
    const conflicts = matrix + (w & ~3) * capacity(mem, x) + (w & 3);
    if (!keep(mem, y, w, ~unsupported(mem, x, conflicts, bits(mem, y, w)))) return false;
  }
  return true;
}

/** Revises the arcs that leave `x`, and returns the constraint that failed or 0. */
export function reviseArcs(mem: Int32Array, x: number): number {
  const left = size(mem, x);
  const failed = reviseSlicedArcs(mem, x, left);
  if (failed !== 0) return failed;
  for (let arc = mem[x + Variable.MatrixArcs]; left <= mem[arc + Arc.Threshold]; arc += Arc.Length) {
    if (!reviseMatrix(mem, x, mem[arc + Arc.Target], mem[arc + Arc.Matrix])) return mem[arc + Arc.Constraint];
  }
  return 0;
}

/** `reviseArcs` for when changes need reasons: each arc logs what it removes, before another can remove more. */
export function reviseLoggedArcs(mem: Int32Array, x: number): number {
  const reason = mem[Header.Reason];
  for (let list = Variable.SlicedArcs; list <= Variable.MatrixArcs; list++) {
    for (let arc = mem[x + list]; size(mem, x) <= mem[arc + Arc.Threshold]; arc += Arc.Length) {
      const y = mem[arc + Arc.Target];
      const matrix = mem[arc + Arc.Matrix];
      const before = size(mem, y);
      let supported = 0;
      mem[Header.Fuel] -= 8;
      if (list === Variable.SlicedArcs) {
        for (let slice = 0; slice * Slice.Bits < capacity(mem, x); slice++)
          supported |= mem[matrix + entry(mem, x, slice)];
        if ((bits(mem, y, 0) & ~supported) === 0) continue;
      }
      // The constraint that ran last may have taken values too.
      if (mem[y + Variable.Cause] !== Cause.None) follow(y, 0);
      if (!(list === Variable.SlicedArcs ? keep(mem, y, 0, supported) : reviseMatrix(mem, x, y, matrix)))
        return mem[arc + Arc.Constraint];
      if (size(mem, y) === before) continue;
      mem[Header.Reason] = mem[arc + Arc.Constraint];
      follow(y, 0);
      mem[Header.Reason] = reason;
    }
  }
  return 0;
}

export function reviseBitac(mem: Int32Array, c: number): boolean {
  const x = mem[c + Bitac.X];
  const y = mem[c + Bitac.Y];
  return reviseMatrix(mem, x, y, mem[c + Bitac.Forward]) && reviseMatrix(mem, y, x, mem[c + Bitac.Backward]);
}
