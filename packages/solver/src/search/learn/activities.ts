// The host's side of the learning search's branching: where activities and phases start, and how activities fade.

import { Variable } from "@arcwise/kernels";
import { Learning } from "@arcwise/kernels/learn/state.ts";
import type { Engine } from "../../engine/engine.ts";

const MAX_INCREMENT = 1e100;

/** Starts again from these activities, which should be at most about 1. The engine has no decision in force. */
export function setActivities(engine: Engine, activities: ArrayLike<number>): void {
  const { mem, doubles, variables, learning } = engine;
  mem[Learning.HeapSize] = 0;
  doubles[Learning.Increment >> 1] = 1;
  for (const [variable, x] of variables.entries()) {
    doubles[(x + Variable.Activity) >> 1] = activities[variable];
    mem[x + Variable.Place] = 0;
    learning.offer(x);
  }
  engine.spend(32 * variables.length);
}

/** In units of what a conflict now adds. */
export function activityOf({ doubles, variables }: Engine, variable: number): number {
  return doubles[(variables[variable] + Variable.Activity) >> 1] / doubles[Learning.Increment >> 1];
}

/** Makes every variable a candidate for branching again. */
export function offerAll(engine: Engine): void {
  const { variables, learning } = engine;
  for (const x of variables) learning.offer(x);
  engine.spend(8 * variables.length);
}

/** NaN leaves a phase as it is. */
export function setPhases(engine: Engine, phases: ArrayLike<number>): void {
  const { mem, variables } = engine;
  for (let variable = 0; variable < Math.min(variables.length, phases.length); variable++)
    if (!Number.isNaN(phases[variable]))
      mem[variables[variable] + Variable.Phase] = Math.round(phases[variable]);
  engine.spend(4 * variables.length);
}

/** Has every activity fade to this share, by making later conflicts count for more. */
export function fade({ doubles, variables }: Engine, retention: number): void {
  doubles[Learning.Increment >> 1] /= retention;
  if (doubles[Learning.Increment >> 1] < MAX_INCREMENT) return;
  for (const x of variables) doubles[(x + Variable.Activity) >> 1] /= MAX_INCREMENT;
  doubles[Learning.Increment >> 1] /= MAX_INCREMENT;
}
