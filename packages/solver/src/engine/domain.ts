// Enumerated domains, by index. What shrinks one returns false if it became empty. Unlike the readers in
// kernels/assembly/core/domain.ts these are given their memory, as a search reads those of several engines in turn.

import { Cause, Header, Variable } from "@arcwise/kernels";
import { hasBit, lowestBit, popcount } from "./bits.ts";
import { push } from "./queue.ts";

export function size(mem: Int32Array, x: number): number {
  return mem[x + Variable.Size];
}

export function words(mem: Int32Array, x: number): number {
  return mem[x + Variable.Words];
}

export function bits(mem: Int32Array, x: number, w: number): number {
  return mem[x + Variable.Bits + w];
}

export function has(mem: Int32Array, x: number, a: number): boolean {
  return hasBit(mem, x + Variable.Bits, a);
}

/** Keeps only the values of word `w` that are in `mask`. */
export function keep(mem: Int32Array, x: number, w: number, mask: number): boolean {
  const lost = bits(mem, x, w) & ~mask;
  return lost === 0 || lose(mem, x, w, lost);
}

/** It writes the trail itself: through the kernels' `keep`, binary twins take half as long again. */
function lose(mem: Int32Array, x: number, w: number, lost: number): boolean {
  const top = mem[Header.TrailTop];
  mem[top] = x + Variable.Size;
  mem[top + 1] = size(mem, x);
  mem[top + 2] = x + Variable.Bits + w;
  mem[top + 3] = bits(mem, x, w);
  mem[Header.TrailTop] = top + 4;
  mem[x + Variable.Size] -= popcount(lost);
  mem[x + Variable.Bits + w] ^= lost;
  if (mem[x + Variable.Cause] === Cause.None) push(mem, Header.Changed, x);
  mem[x + Variable.Cause] = mem[Header.Running];
  return size(mem, x) > 0;
}

export function remove(mem: Int32Array, x: number, a: number): boolean {
  return keep(mem, x, a >> 5, ~(1 << a));
}

export function assign(mem: Int32Array, x: number, a: number): boolean {
  for (let w = 0; w < words(mem, x); w++) keep(mem, x, w, w === a >> 5 ? 1 << a : 0);
  return size(mem, x) > 0;
}

/** The least index that is `from` or more, or -1. */
export function next(mem: Int32Array, x: number, from: number): number {
  let mask = -1 << from;
  for (let w = from >> 5; w < words(mem, x); w++) {
    const found = bits(mem, x, w) & mask;
    if (found !== 0) return (w << 5) + lowestBit(found);
    mask = -1;
  }
  return -1;
}

export function first(mem: Int32Array, x: number): number {
  let w = 0;
  while (bits(mem, x, w) === 0) w++;
  return (w << 5) + lowestBit(bits(mem, x, w));
}

export function last(mem: Int32Array, x: number): number {
  let w = words(mem, x) - 1;
  while (bits(mem, x, w) === 0) w--;
  return (w << 5) + 31 - Math.clz32(bits(mem, x, w));
}
