import type { BoxData, NoOverlapData } from "@arcwise/model";
import { not, viewOf } from "../engine/view.ts";
import { type Expr, isNarrow } from "../expressions/graph.ts";
import { allOf, anyOf, negationOf, truthOf } from "../expressions/logic.ts";
import { apply, operation } from "../expressions/operations.ts";
import { isTrue } from "../expressions/span.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { requireOnGrid } from "../lowering/time-grid.ts";
import type { Task } from "../problem/globals.ts";

/** A task for each axis, whose height is 1 if the box counts and 0 if not. */
type Box = readonly Task[];

interface BoxTerms {
  readonly starts: readonly Expr[];
  readonly sizes: readonly Expr[];
  readonly counts: Expr;
}

function separate(lowering: Lowering, a: Box, b: Box): void {
  const { problem, scheduling } = lowering;
  const fits = (first: Task, second: Task): boolean =>
    problem.boundsOf(first.end)[0] <= problem.boundsOf(second.start)[1];
  const axes = [...a.keys()].filter((axis) => fits(a[axis], b[axis]) || fits(b[axis], a[axis]));
  if (axes.length === 1) scheduling.sequence(a[axes[0]], b[axes[0]], lowering.condition);
  else
    lowering.requireClause([
      not(a[0].height),
      not(b[0].height),
      ...axes.flatMap((axis) => [scheduling.orderOf(a[axis], b[axis]), scheduling.orderOf(b[axis], a[axis])]),
    ]);
}

/** The boxes that cross any point of an axis fit the space across it (Aggoun and Beldiceanu 1993). */
function requireProjections(lowering: Lowering, boxes: readonly Box[]): void {
  const { problem, definitions, scheduling } = lowering;
  const axes = [...boxes[0].keys()];
  if (!boxes.flat().every(({ end }) => isNarrow(definitions.termOf(end)))) return;
  const extents = axes.map((axis): Expr => {
    const least = boxes.reduce((low, box) => Math.min(low, problem.boundsOf(box[axis].start)[0]), Infinity);
    const ends = boxes.map((box) => definitions.termOf(box[axis].end));
    return operation("sub", definitions.termOf(definitions.viewOf(apply("max", ends), true)), least);
  });
  for (const axis of axes) {
    const across = axes.filter((other) => other !== axis);
    const capacity = apply(
      "mul",
      across.map((other) => extents[other]),
    );
    const heights = boxes.map((box) => {
      const factors = across.map((other) => box[other].length);
      if (!problem.truthOf(box[0].height)) factors.push(box[0].height);
      return apply(
        "mul",
        factors.map((view) => definitions.termOf(view)),
      );
    });
    if (![capacity, ...heights].every(isNarrow)) continue;
    const tasks = boxes.map((box, i) => ({ ...box[axis], height: definitions.viewOf(heights[i]) }));
    scheduling.requireResource(tasks, definitions.viewOf(capacity), lowering.condition, true);
  }
}

/** For boxes whose ends do not fit a variable. */
function* decompose(lowering: Lowering, boxes: readonly BoxTerms[]): Generator<void> {
  const ways = (a: BoxTerms, b: BoxTerms): Expr[] => [
    negationOf(a.counts),
    ...a.starts.map((start, axis) => operation("le", operation("add", start, a.sizes[axis]), b.starts[axis])),
  ];
  for (const [i, a] of boxes.entries())
    for (const b of boxes.slice(0, i)) yield lowering.require(anyOf([...ways(a, b), ...ways(b, a)]));
}

function termsOfBox(
  { origins, lengths, present }: BoxData,
  zeroIgnored: boolean,
  lowering: Lowering,
): BoxTerms {
  const starts = origins.map((term) => lowering.exprOf(term));
  const sizes = lengths.map((term) => lowering.exprOf(term));
  let counts = present === undefined ? 1 : truthOf(lowering.exprOf(present));
  for (const size of zeroIgnored ? sizes : []) if (!isTrue(size)) counts = allOf([counts, size]);
  return { starts, sizes, counts };
}

export function* lowerNoOverlap(data: NoOverlapData, lowering: Lowering): Generator<void> {
  const { problem, scheduling, condition } = lowering;
  const terms = data.boxes
    .map((box) => termsOfBox(box, data.zeroIgnored, lowering))
    .filter(({ counts }) => counts !== 0);
  if (terms.length < 2) return;
  const dimensions = terms[0].starts.length;
  const tasks: Task[] = [];
  let shortest = Infinity;
  for (const { starts, sizes, counts } of terms) {
    for (let axis = 0; axis < dimensions; axis++) {
      const task = lowering.taskOf(starts[axis], sizes[axis], counts);
      if (!task) return yield* decompose(lowering, terms);
      tasks.push(task);
      shortest = Math.min(shortest, problem.lowOf(task.length));
    }
  }
  if (dimensions === 1 && requireOnGrid(lowering, tasks, 1)) return;
  const capacity = viewOf(problem.constant(1));
  const boxes = dimensions > 1 ? terms.map((_, i) => tasks.slice(i * dimensions, (i + 1) * dimensions)) : [];
  if (!scheduling.canOrder(terms.length, dimensions)) {
    const isResource = dimensions === 1 && shortest >= Number(!data.zeroIgnored);
    if (isResource) scheduling.requireResource(tasks, capacity, condition);
    else lowering.requireGlobal({ kind: "boxes", ...scheduling.scheduleOf(tasks, capacity), dimensions });
  } else if (dimensions === 1) scheduling.requireMachine(tasks, condition);
  else for (const [i, a] of boxes.entries()) for (const b of boxes.slice(0, i)) separate(lowering, a, b);
  if (dimensions > 1 && shortest >= 0) requireProjections(lowering, boxes);
}
