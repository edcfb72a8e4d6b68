import { Explainer, Header, Kernel } from "@arcwise/kernels";
import { Step } from "@arcwise/kernels/scheduling/profile.ts";
import { Measure, Resource, Task as TaskField } from "@arcwise/kernels/scheduling/tasks.ts";
import type { Image } from "../../engine/image.ts";
import { minus, type View } from "../../engine/view.ts";

export interface Task {
  readonly start: View;
  /** Always the start plus the length. */
  readonly end: View;
  readonly length: View;
  /** Never negative, and 0 if the task is absent. */
  readonly height: View;
}

export interface Schedule {
  readonly kernel: Kernel;
  readonly tasks: readonly Task[];
  readonly capacity: View;
  /** For `Kernel.Boxes`. */
  readonly dimensions?: number;
}

function measuresOf({ start, end, length, height }: Task): View[] {
  return [start, end, length, height];
}

/** All that the kernel reads. */
export function viewsOf({ tasks, capacity }: Schedule): View[] {
  return [capacity, ...tasks.flatMap(measuresOf)];
}

function layDirection(image: Image, schedule: Schedule, scope: readonly number[], isReversed: boolean): void {
  const { kernel, capacity, dimensions = 1 } = schedule;
  const tasks = schedule.tasks.map((task) =>
    isReversed ? { ...task, start: minus(task.end), end: minus(task.start) } : task,
  );
  const count = tasks.length;
  const slotOf = (view: View): number => image.slotOf(view, view.sign);
  const wakers = tasks.flatMap((task) => [...measuresOf(task), minus(task.start), minus(task.end)]);
  const c = image.post({
    kernel,
    scope,
    length: Resource.Tasks + count * TaskField.Length,
    cost: kernel === Kernel.Energy ? 0 : 40 * count,
    queue:
      kernel === Kernel.Energy ? Header.Deferred : kernel === Kernel.Boxes ? Header.Urgent : Header.Normal,
    slots: [...wakers, minus(capacity)].map(slotOf),
    explainer: Explainer.Eager,
    scratch: (2 * count + 2) * Step.Length,
    trail: 4 * count,
  });
  const write = (view: View, measure: number): void => {
    const slot = slotOf(view);
    image.mem[measure + Measure.Slot] = slot;
    image.memory.doubles[(measure + Measure.Offset) >> 1] = view.offset;
  };
  write(capacity, c + Resource.Capacity);
  const addresses = tasks.map((task, i) => {
    const address = c + Resource.Tasks + i * TaskField.Length;
    for (const [k, view] of measuresOf(task).entries()) write(view, address + k * Measure.Length);
    return address;
  });
  const lists = image.memory.store([...addresses, ...addresses, ...addresses]);
  image.mem.set([count, lists, dimensions], c + Resource.Count);
}

export function laySchedule(image: Image, schedule: Schedule, scope: readonly number[]): void {
  layDirection(image, schedule, scope, false);
  if (schedule.kernel !== Kernel.Boxes) layDirection(image, schedule, scope, true);
}
