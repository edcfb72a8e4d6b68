// Time-tabling for cumulative: no task runs where the compulsory parts of the others leave it no room. A reason speaks
// of one point in time (Schutt, Feydy, Stuckey and Wallace 2011), or of the rest of a step that a short task must cross,
// so that the work does not follow the horizon. The tasks come tallest first.

import { type bool, type f64, floor, type i32, max, min } from "../core/builtins.ts";
import { getDouble, scratch, spend } from "../core/memory.ts";
import { because } from "../learn/reasons.ts";
import { buildProfile, Step, stepAt } from "./profile.ts";
import {
  capacityOf,
  endOfTasks,
  explainByHeight,
  explainByHigh,
  explainByLow,
  explainByReach,
  lowerTo,
  lowNow,
  Measure,
  Resource,
  raiseTo,
  Task,
} from "./tasks.ts";

/** Explains by other tasks that use at least `needed` from one time to another, and returns by how much they pass it. */
function explainByLoad(c: i32, self: i32, from: f64, to: f64, needed: f64): f64 {
  let surplus = -needed;
  for (let task = c + Resource.Tasks; surplus < 0; task += Task.Length) {
    const height = getDouble(task, Task.LeastHeight);
    spend(4);
    if (task === self || height === 0) continue;
    if (getDouble(task, Task.LatestStart) > from || getDouble(task, Task.EarliestEnd) < to) continue;
    explainByReach(task, from, to);
    explainByHeight(task);
    surplus += height;
  }
  return surplus;
}

/** The reason is that the other tasks leave at most `room` from one time to another. */
function explainByRoom(c: i32, self: i32, from: f64, to: f64, room: f64): void {
  explainByHigh(
    c + Resource.Capacity,
    capacityOf(c) + explainByLoad(c, self, from, to, capacityOf(c) - room),
  );
}

/** Takes a task through the steps that it covers when it starts as early as it can. */
function sweep(c: i32, task: i32, first: i32): bool {
  const latestStart = getDouble(task, Task.LatestStart);
  const earliestEnd = getDouble(task, Task.EarliestEnd);
  const height = getDouble(task, Task.LeastHeight);
  let end = earliestEnd;
  for (let step = first; getDouble(step, Step.Time) < end; step += Step.Length) {
    const to = getDouble(step + Step.Length, Step.Time);
    const inside = max(getDouble(step, Step.Time), latestStart);
    const isCovered = inside < min(to, earliestEnd);
    const room = capacityOf(c) - getDouble(step, Step.Load) + (isCovered ? height : 0);
    spend(6);
    if (isCovered && room < getDouble(task, Task.MostHeight)) {
      if (because()) {
        explainByReach(task, inside, inside + 1);
        explainByRoom(c, task, inside, inside + 1, room);
      }
      if (!lowerTo(task + Task.Height, room)) return false;
    }
    if (room >= height || end <= lowNow(task)) continue;
    const point = min(to, end) - 1;
    const start = getDouble(task, Task.LeastDuration) > 0 ? to : point + 1;
    if (because()) {
      explainByLow(task + Task.End, point + 1);
      if (start > point + 1) explainByLow(task + Task.Duration, 1);
      explainByHeight(task);
      explainByRoom(c, task, point, start, height - 1);
    }
    if (!raiseTo(task, start)) return false;
    end = lowNow(task + Task.End);
  }
  return true;
}

export function reviseTimetable(c: i32): bool {
  const last = buildProfile(c);
  let highest = scratch();
  for (let at = highest; at < last; at += Step.Length) {
    if (getDouble(at, Step.Load) > getDouble(highest, Step.Load)) highest = at;
  }
  const peak = min(getDouble(highest, Step.Load), capacityOf(c) + 1);
  if (peak > getDouble(c + Resource.Capacity, Measure.Low)) {
    const middle = floor((getDouble(highest, Step.Time) + getDouble(highest + Step.Length, Step.Time)) / 2);
    if (because()) explainByLoad(c, 0, middle, middle + 1, peak);
    if (!raiseTo(c + Resource.Capacity, peak)) return false;
  }
  for (let task = endOfTasks(c) - Task.Length; task >= c + Resource.Tasks; task -= Task.Length) {
    const start = getDouble(task, Task.EarliestStart);
    const most = getDouble(task, Task.MostHeight);
    const isSettled =
      start === getDouble(task, Task.LatestStart) && most === getDouble(task, Task.LeastHeight);
    if (isSettled || peak + most <= capacityOf(c)) continue;
    if (!sweep(c, task, stepAt(last, start))) return false;
  }
  return true;
}
