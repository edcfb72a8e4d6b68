// The host's side of the learning search's branching: where activities and phases start, and how activities fade.

import { Learning, Variable } from "@arcwise/kernels";
import { Random } from "@arcwise/model";
import type { Engine } from "../../engine/engine.ts";
import { PARAMETERS } from "../parameters.ts";

const MAX_INCREMENT = 1e100;

/** Until conflicts say otherwise, variables are taken in their order, which a seed other than 0 blurs. */
export function startActivities(engine: Engine, seed: number): void {
  const { doubles, variables } = engine;
  const random = new Random(seed);
  doubles[Learning.Increment >> 1] = 1;
  for (const [i, x] of variables.entries())
    doubles[(x + Variable.Activity) >> 1] = (seed === 0 ? 1 : 1 + random.next()) / (1 + i) / variables.length;
  engine.mem[Learning.HeapSize] = 0;
  offerAll(engine);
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

/** Has every activity fade, by making later conflicts count for more. */
export function fade({ doubles, variables }: Engine): void {
  doubles[Learning.Increment >> 1] /= PARAMETERS.activityRetention;
  if (doubles[Learning.Increment >> 1] < MAX_INCREMENT) return;
  for (const x of variables) doubles[(x + Variable.Activity) >> 1] /= MAX_INCREMENT;
  doubles[Learning.Increment >> 1] /= MAX_INCREMENT;
}
