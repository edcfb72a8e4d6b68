import { type Condition, demandFields } from "../arguments.ts";
import { type Assignment, addTo } from "../check/assignment.ts";
import type { ConditionData, Labels, TermData } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeCondition, encodeOptional, encodeTerms } from "../encode.ts";
import { listOf } from "../lists.ts";
import type { IntegerTerm } from "../operand.ts";
import { operandOf, optional } from "../terms.ts";
import { demandIntegers, validateIntegerCondition } from "../validate.ts";
import type { Task } from "./no-overlap.ts";
import type { Shape } from "./shape.ts";

/** A task that uses `height` of a resource at each time t with `origin <= t < origin + length`. */
export interface TaskData {
  readonly origin: TermData;
  /** A task whose length is 0 or less covers no time. */
  readonly length: TermData;
  /** May be negative. */
  readonly height: TermData;
  /** If given, it equals `origin + length`. */
  readonly end?: TermData | undefined;
  /** If given and 0, the task is ignored, and so is its `end`. */
  readonly present?: TermData | undefined;
}

/**
 * At every integer time, the total height of the tasks that cover it meets the condition. That includes the times
 * that no task covers, so 0 must always meet the condition, even with no tasks.
 */
export interface CumulativeData extends Labels {
  readonly kind: "cumulative";
  readonly tasks: readonly TaskData[];
  readonly condition: ConditionData;
}

function termsOfTask({ origin, length, height, end, present }: TaskData): TermData[] {
  return [origin, length, height, ...optional(end), ...optional(present)];
}

/** The terms and rules of `cumulative`. */
export const cumulativeShape: Shape<CumulativeData> = {
  terms: ({ tasks, condition }) => [...tasks.flatMap(termsOfTask), ...operandOf(condition)],
  validate({ tasks, condition }, variables) {
    demandIntegers("cumulative", tasks.flatMap(termsOfTask), variables);
    validateIntegerCondition("cumulative", condition, variables);
  },
};

/** The definition of `cumulative`. */
export function cumulativeHolds({ tasks, condition }: CumulativeData, at: Assignment): boolean {
  const changes = new Map<bigint, bigint>();
  for (const task of tasks) {
    if (at.value(task.present ?? 1) === 0n) continue;
    const [origin, length, height] = at.values([task.origin, task.length, task.height]);
    if (task.end !== undefined && at.value(task.end) !== origin + length) return false;
    if (length <= 0n) continue;
    addTo(changes, origin, height);
    addTo(changes, origin + length, -height);
  }
  let load = 0n;
  for (const [, change] of [...changes].sort(([a], [b]) => Number(a - b))) {
    load += change;
    if (!at.meets(load, condition)) return false;
  }
  return at.meets(0n, condition);
}

/** A task that uses some of a resource while it runs. */
export interface ResourceTask extends Task {
  readonly height: IntegerTerm;
}

/** Encodes `Model.cumulative`. */
export function encodeCumulative(
  declared: Declarations,
  listed: readonly ResourceTask[],
  condition: Condition,
): CumulativeData {
  const tasks = listOf(listed).map((task, i) => {
    demandFields(`task ${i + 1}`, task, "start", "length", "height");
    const [origin, length, height] = encodeTerms(declared, [task.start, task.length, task.height]);
    return {
      origin,
      length,
      height,
      end: encodeOptional(declared, task.end),
      present: encodeOptional(declared, task.present),
    };
  });
  return { kind: "cumulative", tasks, condition: encodeCondition(declared, condition) };
}
