// Users' own kernels, behind an interface that says nothing of the memory layout.

import { Constraint, Kernel } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import { repeatOnChange } from "@arcwise/kernels/core/queue.ts";
import { save } from "@arcwise/kernels/core/trail.ts";
import { InputError } from "@arcwise/model";
import { has, next, remove, size } from "../engine/domain.ts";
import type { Image } from "../engine/image.ts";
import type { Relation } from "../relations/relation.ts";
import type { Footprint, TableKernel } from "./kernel.ts";

/** A variable's remaining values, each known by an index from 0 to `capacity - 1`. */
export interface Domain {
  readonly capacity: number;
  readonly size: number;
  has(index: number): boolean;
  /** The least remaining index that is `from` or more, or -1. */
  next(from: number): number;
  /** Returns false if that leaves the domain empty. */
  remove(index: number): boolean;
}

/** 32-bit integers that go back to their earlier values when the search backtracks. */
export interface Cells {
  get(index: number): number;
  set(index: number, value: number): void;
}

/** One table constraint, normalised: two or more distinct variables, and distinct sorted rows without stars. */
export interface KernelContext {
  readonly domains: readonly Domain[];
  /** Row after row of value indices. Other constraints may share it, so it must not be changed. */
  readonly rows: Int32Array;
  /** Makes cells that all start at `initial`. Call it from `create`. */
  cells(count: number, initial?: number): Cells;
}

/** A table kernel of your own, for `registerKernel`. */
export interface CustomKernel {
  /** Letters, digits, `_` and `-`. */
  readonly name: string;
  /** One line for `arcwise kernels`. */
  readonly summary?: string;
  /** Which rows the kernel wants; `"supports"` by default. */
  readonly rows?: "supports" | "conflicts";
  /**
   * Returns the constraint's propagator. That is called at the start and after any domain shrinks, by its own
   * hand too. It removes values that have no support, and returns false if the constraint cannot hold.
   */
  create(context: KernelContext): () => boolean;
}

function checkIndex(index: number, count: number, what: string): void {
  if (!(index >= 0 && index < count && Number.isInteger(index)))
    throw new InputError(`there is no ${what} ${index}, only 0 to ${count - 1}`);
}

function layCustom(
  image: Image,
  relation: Relation,
  scope: readonly number[],
  rows: Int32Array,
  definition: CustomKernel,
): void {
  const { memory } = image;
  image.hasHostState = true;
  const variables = scope.map((variable) => image.variables[variable]);
  let cellCount = 0;
  let calls = 0;
  let isCreated = false;

  const domains = variables.map((x, i): Domain => {
    const capacity = relation.sizes[i];
    return {
      capacity,
      get size(): number {
        return size(memory.words, x);
      },
      has: (index) => index >= 0 && index < capacity && has(memory.words, x, index),
      next: (from) => (from < capacity ? next(memory.words, x, Math.max(from, 0)) : -1),
      remove(index: number): boolean {
        checkIndex(index, capacity, "value");
        if (calls === 0)
          throw new InputError(`kernel ${definition.name} may remove values only when it propagates`);
        return remove(memory.words, x, index);
      },
    };
  });

  const cells = (count: number, initial: number = 0): Cells => {
    if (isCreated) throw new InputError(`kernel ${definition.name} may make cells only in create`);
    const start = memory.store(new Int32Array(count).fill(initial));
    // A cell is saved once a call, which bounds what a call can append to the trail.
    const savedInCall = new Float64Array(count);
    cellCount += count;
    return {
      get(index: number): number {
        checkIndex(index, count, "cell");
        return memory.words[start + index];
      },
      set(index: number, value: number): void {
        checkIndex(index, count, "cell");
        bind(memory.words);
        if (savedInCall[index] !== calls) save(start, index);
        savedInCall[index] = calls;
        memory.words[start + index] = value;
      },
    };
  };

  const propagate = definition.create({ domains, rows, cells });
  isCreated = true;
  const twin = (mem: Int32Array): boolean => {
    calls++;
    repeatOnChange();
    const alive: unknown = propagate();
    if (typeof alive !== "boolean")
      throw new InputError(`kernel ${definition.name} returned ${alive}, not true or false`);
    return alive && variables.every((x) => size(mem, x) > 0);
  };
  image.post({
    kernel: Kernel.Host,
    twin,
    scope,
    length: Constraint.Fields,
    cost: 256 + 4 * rows.length,
    trail: 2 * cellCount,
  });
}

export function adaptKernel(definition: CustomKernel): TableKernel {
  const form = definition.rows === "conflicts" ? "conflicts" : "tuples";
  return {
    name: definition.name,
    summary: definition.summary ?? "a registered kernel",
    hostOnly: true,
    footprint: (relation): Footprint => ({
      shared: relation.rowsOf(form) * relation.arity,
      own: Constraint.Fields,
    }),
    lay: (image, relation, scope) => layCustom(image, relation, scope, relation.cells(form), definition),
  };
}
