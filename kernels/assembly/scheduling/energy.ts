// Overload checking and time-table edge finding (Vilím 2011), explained as by Schutt, Feydy and Stuckey (2013).
//
// A window runs from an earliest start to a latest end. Its energy is estimated in constant time, as that of the
// profile plus what the tasks that start in it must add. Only a window that this shows to be tight is added up exactly.
// With a capacity of 1 this is edge finding on a machine.

import { type bool, type f64, floor, type i32, max, min } from "../core/builtins.ts";
import { get, getDouble, set, setDouble, spend, word } from "../core/memory.ts";
import { because } from "../learn/reasons.ts";
import { buildProfile, energyBefore, stepAt } from "./profile.ts";
import {
  capacityOf,
  endOfTasks,
  explainByHeight,
  explainByHigh,
  explainByLow,
  explainByReach,
  gather,
  lowerTo,
  lowNow,
  Resource,
  raiseTo,
  sort,
  Task,
} from "./tasks.ts";

function energyAt(last: i32, time: f64): f64 {
  return energyBefore(stepAt(last, time), time);
}

/** How long a task runs in a window if it starts as early as it can. */
function earlyOverlap(task: i32, from: f64, to: f64): f64 {
  return min(getDouble(task, Task.LeastDuration), min(getDouble(task, Task.EarliestEnd), to) - from);
}

/** How long it does wherever it starts. */
function overlap(task: i32, from: f64, to: f64): f64 {
  return max(0, min(earlyOverlap(task, from, to), to - getDouble(task, Task.LatestStart)));
}

/** Explains by the other tasks' energy in a window, less as much of `excess` as can be taken from them. */
function explainByEnergy(c: i32, self: i32, from: f64, to: f64, excess: f64): void {
  let left = excess;
  explainByHigh(c + Resource.Capacity, capacityOf(c));
  for (let task = endOfTasks(c) - Task.Length; task >= c + Resource.Tasks; task -= Task.Length) {
    const height = getDouble(task, Task.LeastHeight);
    if (task === self || height === 0) continue;
    const whole = overlap(task, from, to);
    const needed = max(0, whole - floor(left / height));
    left -= (whole - needed) * height;
    if (needed === 0) continue;
    explainByReach(task, to - needed, from + needed);
    explainByLow(task + Task.Duration, needed);
    explainByHeight(task);
  }
  spend(16 * get(c, Resource.Count));
}

/** Keeps every task within the energy that the others leave in a window. */
function squeeze(c: i32, from: f64, to: f64): bool {
  const end = endOfTasks(c);
  let free = capacityOf(c) * (to - from);
  for (let task = c + Resource.Tasks; task < end; task += Task.Length) {
    free -= getDouble(task, Task.LeastHeight) * overlap(task, from, to);
  }
  spend(16 * get(c, Resource.Count));
  set(c, Resource.LastRest, 0);
  set(c, Resource.Rest, get(c, Resource.Count) >> 5);
  if (free < 0) {
    if (because()) explainByEnergy(c, 0, from, to, -free - 1);
    return false;
  }
  for (let task = c + Resource.Tasks; task < end; task += Task.Length) {
    const height = getDouble(task, Task.LeastHeight);
    const time = overlap(task, from, to);
    const room = free + height * time;
    if (time * getDouble(task, Task.MostHeight) > room) {
      const tallest = floor(room / time);
      if (because()) {
        explainByReach(task, to - time, from + time);
        explainByLow(task + Task.Duration, time);
        explainByEnergy(c, task, from, to, (tallest + 1) * time - room - 1);
      }
      if (!lowerTo(task + Task.Height, tallest)) return false;
    }
    if (height * earlyOverlap(task, from, to) <= room) continue;
    const longest = floor(room / height);
    if (to - longest <= lowNow(task)) continue;
    if (because()) {
      explainByLow(task + Task.End, from + longest + 1);
      explainByLow(task + Task.Duration, longest + 1);
      explainByHeight(task);
      explainByEnergy(c, task, from, to, (longest + 1) * height - room - 1);
    }
    if (!raiseTo(task, to - longest)) return false;
  }
  return true;
}

/** Looks for a tight window that ends at a time, over a list by earliest start. None has more than `total` to add. */
function checkWindows(c: i32, list: i32, count: i32, to: f64, profiled: f64, total: f64): bool {
  let added: f64 = 0;
  // The most that one task could add to that, by starting early or by being taller.
  let demand: f64 = 0;
  let at = list + count - 1;
  for (; at >= list; at--) {
    const task = word(at);
    const from = getDouble(task, Task.EarliestStart);
    if (from >= to) continue;
    const free = capacityOf(c) * (to - from) - profiled + getDouble(task, Task.Note);
    if (free >= total) break;
    const latestStart = getDouble(task, Task.LatestStart);
    const height = getDouble(task, Task.LeastHeight);
    const early = min(getDouble(task, Task.LeastDuration), to - from);
    const late = max(0, min(early, to - latestStart));
    added += height * (late - max(0, min(getDouble(task, Task.EarliestEnd), to) - latestStart));
    demand = max(demand, max(height * early, getDouble(task, Task.MostHeight) * late) - height * late);
    if (added + demand > free) return squeeze(c, from, to);
  }
  spend(32 + 8 * (list + count - at));
  return true;
}

/** The kernel is implied by others, so each call that finds nothing has it sit out more of those that follow. */
export function reviseEnergy(c: i32): bool {
  const size = get(c, Resource.Count);
  set(c, Resource.Rest, get(c, Resource.Rest) - 1);
  if (get(c, Resource.Rest) >= 0) return true;
  set(c, Resource.LastRest, min(get(c, Resource.LastRest) + 1 + (size >> 5), 4 * size));
  set(c, Resource.Rest, get(c, Resource.LastRest));
  spend(48 * size);
  const last = buildProfile(c);
  const list = get(c, Resource.Lists) + 2 * size;
  const count = gather(c, list, Task.EarliestStart, Task.LatestStart);
  let total: f64 = 0;
  sort(list, count, Task.EarliestStart);
  for (let at = list; at < list + count; at++) {
    const task = word(at);
    setDouble(task, Task.Note, energyAt(last, getDouble(task, Task.EarliestStart)));
    total += getDouble(task, Task.MostHeight) * max(0, getDouble(task, Task.LeastDuration));
  }
  for (let at = list; at < list + count; at++) {
    const to = getDouble(word(at), Task.LatestEnd);
    if (at > list && to === getDouble(word(at - 1), Task.LatestEnd)) continue;
    if (!checkWindows(c, list, count, to, energyAt(last, to), total)) return false;
  }
  return true;
}
