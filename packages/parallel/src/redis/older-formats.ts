// Before format 3, parts were cut on the variables that compiling added too, by numbers that now mean something else.
// What they say of the model's own variables still holds.

import { InputError } from "@arcwise/model";
import type { Restriction } from "@arcwise/solver";
import type { Checkpoint } from "../coordinate/checkpoint.ts";
import type { Question } from "../coordinate/scheduler.ts";
import { type Part, partOf, restrictionsOf } from "../work/parts.ts";

/**
 * Throws unless a task of an older job, and the parts that are left of it, mean the same to every worker of its search.
 * An older worker would also pass over a value that is ruled out, if it keeps that variable as bounds.
 */
export function demandPortable(
  within: readonly Restriction[],
  rest: readonly Part[],
  declared: number,
): void {
  const cuts = rest.flatMap((part) => restrictionsOf(part).slice(within.length));
  if (
    [...within, ...cuts].every(({ variable }) => variable < declared) &&
    !cuts.some(({ excludes }) => excludes)
  )
    return;
  throw new InputError(
    "a worker cannot share this search with a coordinator of an older job format, since they compile its model " +
      "differently; install the same version everywhere",
  );
}

/**
 * A part that names an added variable grows to what it says of the others. Parts may then overlap each other and what
 * has been searched, which loses no best solution but spoils a count: that begins again.
 */
export function upgradeCheckpoint(
  checkpoint: Checkpoint,
  { goal, within }: Pick<Question, "goal" | "within">,
  declared: number,
): Checkpoint {
  const isOwn = ({ variable }: Restriction): boolean => variable < declared;
  if (checkpoint.parts.every((part) => restrictionsOf(part).every(isOwn))) return checkpoint;
  if (goal !== "solve") return { parts: [partOf(within, 1)], count: 0n, best: checkpoint.best };
  return {
    ...checkpoint,
    parts: checkpoint.parts.map((part) => partOf(restrictionsOf(part).filter(isOwn), part.share)),
  };
}
