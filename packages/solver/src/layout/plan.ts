import type { Purpose } from "../engine/image.ts";
import type { Expr } from "../expressions/graph.ts";
import type { TableKernel } from "../kernels/kernel.ts";
import type { Backend } from "../options.ts";
import type { Problem, TablePart } from "../problem/problem.ts";
import type { WeightedSum } from "../problem/sums.ts";
import type { Relation } from "../relations/relation.ts";

export interface KernelChoice {
  readonly kernel: TableKernel;
  readonly reason: string;
}

/** Constraints with one relation, kernel and backend. */
export interface TableGroup {
  readonly relation: Relation;
  readonly parts: TablePart[];
  readonly backend: Backend;
  readonly isAutomatic: boolean;
  choice: KernelChoice;
}

/** A cost to minimise: the objective's own value, or for a maximum the negative. */
export interface Objective {
  readonly sign: 1 | -1;
  readonly term: Expr;
  /** The cost, if it is linear. */
  readonly sum: WeightedSum | undefined;
  /** The same with its totals spelt out. */
  readonly spread: WeightedSum | undefined;
  /** No solution costs less than this. */
  readonly least: number;
  /** Each variable, with 1 if its high values are likely to cost less and -1 if its low ones are. */
  readonly directions: readonly (readonly [number, number])[];
}

/** A problem, with the choices of how to run it. */
export interface Plan {
  readonly problem: Problem;
  readonly objective: Objective | undefined;
  readonly tables: readonly TableGroup[];
  readonly purpose: Purpose;
  /** Whether any part is to run in Wasm, and in which build if not the release. */
  readonly wantsWasm: boolean;
  readonly build: string | undefined;
  /** The backend of a constraint's parts that are not tables. */
  backendOf(origin: number): Backend;
}
