// What the host does to the queues.

import { Cause, Constraint, Header, Queue, Slot } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import { abandon, entail, isEmpty, pop, wake } from "@arcwise/kernels/core/queue.ts";
import { trail } from "@arcwise/kernels/core/trail.ts";

export function push(mem: Int32Array, queue: number, item: number): void {
  const tail = mem[queue + Queue.Tail];
  mem[mem[queue + Queue.Items] + tail] = item;
  mem[queue + Queue.Tail] = (tail + 1) & mem[queue + Queue.Mask];
}

/** Keeps the rises of these slots from the loop, until each is released. `list` has room for one more. */
export function hold(mem: Int32Array, slots: readonly number[], list: number): void {
  bind(mem);
  const isHeld = new Uint8Array(mem.length / Slot.Length);
  for (const slot of slots) {
    isHeld[slot / Slot.Length] = 1;
    if (mem[slot + Slot.Before] === Slot.NotQueued) mem[slot + Slot.Before] = mem[slot];
  }
  const others: number[] = [];
  while (!isEmpty(Header.Raised)) others.push(pop(Header.Raised));
  for (const slot of others) if (!isHeld[slot / Slot.Length]) push(mem, Header.Raised, slot);
  mem.set([...slots, 0], list);
  mem[Header.Held] = slots.length > 0 ? list : 0;
}

/** Queues the next slot that is held, and tells whether there was one. */
export function release(mem: Int32Array): boolean {
  const at = mem[Header.Held];
  if (at === 0) return false;
  push(mem, Header.Raised, mem[at]);
  mem[Header.Held] = mem[at + 1] === 0 ? 0 : at + 1;
  return true;
}

export function clearQueues(mem: Int32Array): void {
  while (release(mem));
  bind(mem);
  abandon(0);
}

/** Queues a constraint even if it was entailed, because the host has changed it. The queues must be empty. */
export function schedule(mem: Int32Array, c: number): void {
  bind(mem);
  mem[c + Constraint.Idle] = 1;
  wake(c, Cause.Anyone);
}

/** Makes a constraint's condition false until the search backtracks. Binary tables and binary clauses take no notice. */
export function switchOff(mem: Int32Array, c: number): void {
  bind(mem);
  entail(c);
  trail(c, Constraint.ConditionSlot, Header.Zero);
  trail(c, Constraint.ConditionBound, 0x7fff_ffff);
}
