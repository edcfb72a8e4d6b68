// What the host does to the queues.

import { Cause, Constraint, Header, Queue } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import { abandon, entail, wake } from "@arcwise/kernels/core/queue.ts";
import { trail } from "@arcwise/kernels/core/trail.ts";

export function push(mem: Int32Array, queue: number, item: number): void {
  const tail = mem[queue + Queue.Tail];
  mem[mem[queue + Queue.Items] + tail] = item;
  mem[queue + Queue.Tail] = (tail + 1) & mem[queue + Queue.Mask];
}

export function clearQueues(mem: Int32Array): void {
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
