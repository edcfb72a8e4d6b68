import { type ConditionData, type CumulativeData, complementRanges } from "@arcwise/model";
import { isAtLeast, type View } from "../engine/view.ts";
import { type Expr, isNarrow } from "../expressions/graph.ts";
import { sumOf } from "../expressions/linear.ts";
import { allOf } from "../expressions/logic.ts";
import { operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { requireOnGrid } from "../lowering/time-grid.ts";
import type { Task } from "../problem/globals.ts";

/** The most load that the condition allows, if it allows all from 0 to there. */
function capacityOf(condition: ConditionData, lowering: Lowering): Expr | undefined {
  if ("set" in condition) {
    const set = condition.operator === "in" ? condition.set : complementRanges(condition.set);
    return set.length === 2 && set[0] <= 0 ? set[1] : undefined;
  }
  const { operator, operand } = condition;
  if (operator !== "le" && operator !== "lt") return undefined;
  return operation("sub", lowering.exprOf(operand), Number(operator === "lt"));
}

/** Orders the tasks that are too tall to run together. Returns whether that leaves nothing for the capacity to say. */
function sequenceTall(lowering: Lowering, tasks: readonly Task[], capacity: View): boolean {
  const { problem, definitions, scheduling, condition } = lowering;
  const [least, most] = problem.boundsOf(capacity);
  const byHeight = tasks
    .filter(({ length }) => problem.boundsOf(length)[0] > 0)
    .map((task) => {
      const [low, high] = problem.boundsOf(task.height);
      // A height such as 0 or 5 is that of an optional task.
      const isTwoValued = problem.universes[task.height.variable].size === 2;
      return { task, high, height: low > 0 ? low : isTwoValued ? high : 1 };
    })
    .sort((a, b) => b.height - a.height);
  const clash = (i: number, j: number): boolean => byHeight[i].height + byHeight[j].height > most;
  const alone = (i: number): Task => {
    const { task, height } = byHeight[i];
    return { ...task, height: definitions.indicatorOf(isAtLeast(task.height, height)) };
  };
  // The tallest few all clash, and each of the rest can clash only with some of those.
  let size = 1;
  while (size < byHeight.length && clash(size - 1, size)) size++;
  if (size < 2 || !scheduling.canOrder(size)) return false;
  const isMachine = size === tasks.length && byHeight.every(({ high }) => high <= least);
  const clique = Array.from({ length: size }, (_, i) => alone(i));
  scheduling.requireMachine(clique, condition);
  for (let j = size; j < byHeight.length && scheduling.canOrder(j + 1); j++)
    for (let i = 0; clash(i, j); i++) scheduling.sequence(clique[i], alone(j), condition);
  return isMachine;
}

export function* lowerCumulative(data: CumulativeData, lowering: Lowering): Generator<void> {
  const { problem, definitions, scheduling } = lowering;
  const terms = data.tasks.map((task) => {
    const [start, length, height] = [task.origin, task.length, task.height].map((term) =>
      lowering.exprOf(term),
    );
    const present = lowering.atomOf(task.present ?? 1);
    const end = operation("add", start, length);
    const stated = task.end === undefined ? end : lowering.exprOf(task.end);
    if (stated !== end)
      lowering.under(present, () => lowering.requireIn(operation("sub", end, stated), [0, 0]));
    const factor = definitions.termOf(definitions.indicatorOf(present));
    return { start, length, end, height: operation("mul", factor, height) };
  });
  lowering.requireCondition(0, data.condition);
  const limit = capacityOf(data.condition, lowering);
  const tasks = terms.map(({ start, length, height }) => lowering.taskOf(start, length, height)) as Task[];
  const isPlain = tasks.every((task) => task && problem.boundsOf(task.height)[0] >= 0);
  if (limit !== undefined && isPlain && isNarrow(limit)) {
    const capacity = definitions.viewOf(limit);
    const used = tasks.filter(
      ({ length, height }) => problem.truthOf(length) !== false && problem.truthOf(height) !== false,
    );
    const total = used.reduce((sum, { height }) => sum + problem.boundsOf(height)[1], 0);
    if (total <= Math.max(0, problem.boundsOf(capacity)[0])) return;
    if (typeof limit === "number" && requireOnGrid(lowering, used, limit)) return;
    if (!sequenceTall(lowering, used, capacity))
      scheduling.requireResource(used, capacity, lowering.condition);
    return;
  }
  // The load changes only where a task starts or ends.
  for (const time of terms.flatMap(({ start, end }) => [start, end])) {
    const loads = terms.map(({ start, end, height }) =>
      operation("mul", height, allOf([operation("le", start, time), operation("lt", time, end)])),
    );
    yield lowering.requireCondition(sumOf(loads), data.condition);
  }
}
