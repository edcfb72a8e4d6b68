import { Explainer, Header, Kernel, Slot } from "@arcwise/kernels";
import { Step } from "@arcwise/kernels/scheduling/profile.ts";
import { Measure, Resource, Task } from "@arcwise/kernels/scheduling/tasks.ts";
import type { Image } from "../../engine/image.ts";
import type { View } from "../../engine/view.ts";
import type { Global } from "../../problem/globals.ts";

type Schedule = Global<"timetable" | "energy" | "boxes">;

const KERNELS = { timetable: Kernel.Timetable, energy: Kernel.Energy, boxes: Kernel.Boxes };
const QUEUES = { timetable: Header.Normal, energy: Header.Deferred, boxes: Header.Urgent } as const;

/** With a `sign` of -1, time runs backwards: a task starts at minus its end. */
function layDirection(image: Image, schedule: Schedule, sign: number): void {
  const { kind, tasks, capacity, scope } = schedule;
  const count = tasks.length;
  const slots: number[] = [];
  const offsets: number[] = [];
  const add = (view: View, factor: number): void => {
    slots.push(image.slotOf(view, factor * view.sign));
    offsets.push(factor * view.offset);
  };
  for (let i = 0; i < count; i++) {
    const { start, end, length, height } = tasks[i];
    add(sign > 0 ? start : end, sign);
    add(sign > 0 ? end : start, sign);
    add(length, 1);
    add(height, 1);
  }
  add(capacity, 1);
  const wakers = slots.with(-1, slots[4 * count] ^ Slot.Length);
  for (let i = 0; i < 4 * count; i += 4) wakers.push(slots[i] ^ Slot.Length, slots[i + 1] ^ Slot.Length);
  const c = image.post({
    kernel: KERNELS[kind],
    scope,
    length: Resource.Tasks + count * Task.Length,
    cost: kind === "energy" ? 0 : 40 * count,
    queue: QUEUES[kind],
    slots: wakers,
    explainer: Explainer.Eager,
    scratch: (2 * count + 2) * Step.Length,
    trail: 4 * count,
  });
  const lists = image.memory.allocate(3 * count);
  const { words: mem, doubles } = image.memory;
  for (let i = 0; i < slots.length; i++) {
    const task = c + Resource.Tasks + (i >> 2) * Task.Length;
    const measure = i < 4 * count ? task + (i & 3) * Measure.Length : c + Resource.Capacity;
    mem[measure + Measure.Slot] = slots[i];
    doubles[(measure + Measure.Offset) >> 1] = offsets[i];
    if (i < 4 * count && (i & 3) < 3) mem[lists + (i & 3) * count + (i >> 2)] = task;
  }
  mem.set([count, lists, kind === "boxes" ? schedule.dimensions : 1], c + Resource.Count);
}

export function laySchedule(image: Image, schedule: Schedule): void {
  layDirection(image, schedule, 1);
  if (schedule.kind !== "boxes") layDirection(image, schedule, -1);
}
