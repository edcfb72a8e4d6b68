// Twin of kernels/assembly/core/trail.ts.

import { Header, Trail } from "@arcwise/kernels";

function append(mem: Int32Array, at: number, value: number): void {
  const top = mem[Header.TrailTop];
  mem[top] = at;
  mem[top + 1] = value;
  mem[Header.TrailTop] = top + 2;
}

export function save(mem: Int32Array, at: number): void {
  append(mem, at, mem[at]);
}

/** Sets a word so that backtracking restores it. */
export function trail(mem: Int32Array, at: number, value: number): void {
  append(mem, at, mem[at]);
  mem[at] = value;
}

export function isOfThisLevel(mem: Int32Array, at: number): boolean {
  return at >= mem[Header.LevelStart];
}

export function closeFrame(mem: Int32Array, start: number, end: number): void {
  mem[Header.TrailTop] = end;
  append(mem, Trail.Frame, start);
}

/** Restores every word that was saved since the trail's top was at `mark`. */
export function undo(mem: Int32Array, mark: number): void {
  let top = mem[Header.TrailTop];
  while (top > mark) {
    top -= 2;
    const at = mem[top];
    if (at === Trail.Frame) top = mem[top + 1];
    else mem[at] = mem[top + 1];
  }
  mem[Header.TrailTop] = mark;
}
