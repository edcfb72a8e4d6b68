// Evaluates an expression on many tuples at a time, so that walking the graph costs little for each.

import { rangesInclude } from "@arcwise/model";
import { type Node, partsOf } from "./graph.ts";
import { power } from "./span.ts";

/** NaN marks a division by zero, and every operator passes it on: that is what `0 * a[i]` is for. */
function apply(node: Node, out: Float64Array, columns: readonly Float64Array[], count: number): void {
  const { operator, numbers } = node;
  const [a, b, c] = columns;
  const [low, high] = numbers;
  let i = 0;
  // biome-ignore format: one loop to a line reads as a table
  switch (numbers.length === 2 && operator === "in" ? "between" : operator) {
    case "between": for (; i < count; i++) out[i] = (Number(a[i] >= low) & Number(a[i] <= high)) + 0 * a[i]; return;
    case "in": for (; i < count; i++) out[i] = Number(rangesInclude(numbers, a[i])) + 0 * a[i]; return;
    case "not": for (; i < count; i++) out[i] = 1 - a[i]; return;
    case "abs": for (; i < count; i++) out[i] = Math.abs(a[i]); return;
    case "add": for (; i < count; i++) out[i] = a[i] + b[i]; return;
    case "mul": for (; i < count; i++) out[i] = a[i] * b[i]; return;
    case "div": for (; i < count; i++) out[i] = b[i] === 0 ? Number.NaN : Math.trunc(a[i] / b[i]); return;
    case "mod": for (; i < count; i++) out[i] = a[i] % b[i]; return;
    case "pow": for (; i < count; i++) out[i] = power(a[i], b[i]) + 0 * (a[i] + b[i]); return;
    case "if": for (; i < count; i++) out[i] = (a[i] !== 0 ? b[i] : c[i]) + 0 * (a[i] + b[i] + c[i]); return;
  }
  out.fill(operator === "sum" ? node.constant : operator === "min" ? Infinity : -Infinity);
  for (const [k, column] of columns.entries()) {
    const factor = numbers[k];
    if (operator === "sum") for (i = 0; i < count; i++) out[i] += factor * column[i];
    else if (operator === "min") for (i = 0; i < count; i++) out[i] = Math.min(out[i], column[i]);
    else for (i = 0; i < count; i++) out[i] = Math.max(out[i], column[i]);
  }
}

/** Fill `inputs`, one array for each variable of the scope, then `run`. */
export interface Evaluator {
  readonly inputs: readonly Float64Array[];
  /** The values of the first `count` tuples; NaN where a tuple divides by zero. */
  run(count: number): Float64Array;
}

/** Allocating a typed array's own buffer takes longer than filling it, so columns are cut from larger ones. */
const SLAB_LENGTH = 8192;
let slab: Float64Array | undefined;

function newColumn(length: number): Float64Array {
  if (!slab || slab.length < length) slab = new Float64Array(Math.max(SLAB_LENGTH, length));
  const column = slab.subarray(0, length);
  slab = slab.subarray(length);
  return column;
}

/** The term is safe, and has a scope. */
export function evaluatorOf(term: Node, batch: number): Evaluator {
  const scope = term.scope as number[];
  const inputs = scope.map(() => newColumn(batch));
  const parts = partsOf(term);
  const outs = parts.map(({ operator, variable }) =>
    operator === "variable" ? inputs[scope.indexOf(variable)] : newColumn(batch),
  );
  const columns = parts.map(({ operands }) =>
    operands.map((operand) =>
      typeof operand === "number" ? newColumn(batch).fill(operand) : outs[operand.place],
    ),
  );
  return {
    inputs,
    run(count: number): Float64Array {
      for (const [i, part] of parts.entries())
        if (part.operator !== "variable") apply(part, outs[i], columns[i], count);
      return outs[parts.length - 1];
    },
  };
}
