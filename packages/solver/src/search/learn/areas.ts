// The parts of memory that learning fills. They grow by moving, which needs the engine to be at its root.

import { Slot } from "@arcwise/kernels";
import { Watch } from "@arcwise/kernels/clause/clause.ts";
import { Learning, TrailEntry } from "@arcwise/kernels/learn/state.ts";
import type { Engine } from "../../engine/engine.ts";

export type Area = Learning.Entries | Learning.Antecedents | Learning.Clauses | Learning.WatchLists;

/** Offsets from the word that holds an area's start. */
const TOP = 1;
const LIMIT = 2;

const FIRST_WORDS = 1 << 13;

/** Whether some area has run out of room, which makes whatever was being worked out worthless. */
export function isFull({ mem }: Engine): boolean {
  return mem[Learning.Full] !== 0;
}

export function lengthOf({ mem }: Engine, area: Area): number {
  return mem[area + LIMIT] - mem[area];
}

/** Gives an area new memory, and leaves it empty. */
export function renew(engine: Engine, area: Area, length: number): void {
  const start = engine.reserve(length);
  engine.mem.set([start, start, start + length], area);
  if (area !== Learning.Entries) return;
  for (const list of [Learning.Marked, Learning.Stamps]) {
    const words = length / TrailEntry.Length + 2;
    const at = engine.reserve(words);
    engine.mem.fill(0, at, at + words)[list] = at;
  }
}

export function layAreas(engine: Engine, slots: Int32Array): void {
  renew(engine, Learning.Entries, FIRST_WORDS + slots.length * (TrailEntry.Length / 2));
  for (const area of [Learning.Antecedents, Learning.Clauses, Learning.WatchLists] as const)
    renew(engine, area, FIRST_WORDS);
  renewHeap(engine);
}

/** Gives the heap room for every variable. */
export function renewHeap(engine: Engine): void {
  const heap = engine.reserve(engine.variables.length + 2);
  const { mem } = engine;
  mem.copyWithin(heap, mem[Learning.Heap], mem[Learning.Heap] + mem[Learning.HeapSize] + 1);
  mem[Learning.Heap] = heap;
}

/** Closes the gaps that moving lists have left. Each list gets room to grow by half, and the area to grow threefold. */
export function packWatches(engine: Engine, slots: Int32Array): void {
  const start = engine.mem[Learning.WatchLists];
  const old = engine.mem.slice(start, engine.mem[Learning.WatchLists + TOP]);
  const moved = slots.filter((slot) => engine.mem[slot + Slot.Watches] >= start);
  const lengthAt = (slot: number): number =>
    engine.mem[slot + Slot.WatchEnd] - engine.mem[slot + Slot.Watches];
  const roomAt = (slot: number): number => Watch.Length * Math.ceil((1.5 * lengthAt(slot)) / Watch.Length);
  // The list that found no room may be one of the model's, which are not here yet.
  const total = slots.reduce((words, slot) => words + roomAt(slot), 4 * Watch.Length);
  if (3 * total > lengthOf(engine, Learning.WatchLists)) renew(engine, Learning.WatchLists, 6 * total);
  const { mem } = engine;
  let top = mem[Learning.WatchLists];
  for (const slot of moved) {
    const from = mem[slot + Slot.Watches] - start;
    const [length, room] = [lengthAt(slot), roomAt(slot)];
    mem.set(old.subarray(from, from + length), top);
    mem[slot + Slot.Watches] = top;
    mem[slot + Slot.WatchEnd] = top + length;
    top += room;
    mem[slot + Slot.WatchLimit] = top;
  }
  mem[Learning.WatchTop] = top;
  engine.spend(16 * slots.length + 64 * moved.length + total);
}
