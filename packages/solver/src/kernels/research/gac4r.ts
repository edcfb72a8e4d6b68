// GAC-4R and MDD-4R: twin of kernels/assembly/research/gac4r.ts.

import { Constraint, EdgeSide, Side, Supports } from "@arcwise/kernels";
import { prioritise } from "@arcwise/kernels/core/queue.ts";
import { keep } from "../../engine/domain.ts";
import { sideAt, supported, updateSupports } from "./supports.ts";

/** A layer of a diagram is a table of its edges. */
export const LAYER_LENGTH: number = Supports.Sides + EdgeSide.Width * Side.Length;

function filter(mem: Int32Array, side: number): void {
  for (let w = 0; w < mem[side + Side.Words]; w++)
    keep(mem, mem[side + Side.Variable], w, supported(mem, side, w));
}

export function reviseGac4r(mem: Int32Array, c: number): boolean {
  const liveRows = updateSupports(mem, c);
  if (liveRows === 0) return false;
  prioritise(c, liveRows);
  for (let i = 0; i < mem[c + Supports.Width]; i++) filter(mem, sideAt(c, i));
  return true;
}

/** On the way down, nodes without an edge in lose their edges out. On the way up it is the reverse. */
export function reviseMdd4r(mem: Int32Array, c: number): boolean {
  const end = c + mem[c + Constraint.Arity] * LAYER_LENGTH;
  for (let layer = c; layer < end; layer += LAYER_LENGTH) if (updateSupports(mem, layer) === 0) return false;
  for (let layer = end - LAYER_LENGTH; layer >= c; layer -= LAYER_LENGTH) {
    if (updateSupports(mem, layer) === 0) return false;
    filter(mem, sideAt(layer, EdgeSide.Label));
  }
  return true;
}
