// Turns small expressions and functions into tables, once for all that have one form over like domains.

import { MAX_VALUE, type Ranges } from "@arcwise/model";
import { type Core, isOperation } from "../expressions/core.ts";
import { type Evaluator, evaluatorOf } from "../expressions/evaluate.ts";
import { Span } from "../expressions/span.ts";
import { BATCH, tabulateGraph, tabulateTruth } from "../expressions/tabulate.ts";
import { Memo } from "../memo.ts";
import { smallerListing } from "../relations/listing.ts";
import { type Settled, settle } from "../relations/normalise.ts";
import { tupleCountOf, type Universe } from "../relations/universe.ts";
import { valuesOfColumn } from "./columns.ts";
import type { Problem } from "./problem.ts";

/** A bit matrix is so compact and fast that binary predicates are worth tabulating at a larger size. */
const MAX_BINARY_TUPLES = 2 ** 18;
export const MAX_TUPLES = 2 ** 16;
/** When this many tuples have been evaluated in all, only tiny tables are still made. */
const TUPLE_BUDGET = 2 ** 27;
/** The most tuples, times characters in its key, that one expression may cost. */
const MAX_WORK = 2 ** 28;
const TINY = 2 ** 8;

/** An expression, with a key that is equal for all that differ only by like variables. */
export interface Shape {
  readonly term: Core;
  readonly scope: readonly number[];
  readonly key: string;
  readonly tupleCount: number;
}

/** An expression as a table from its variables to its value. */
export interface Graph {
  readonly rows: Int32Array;
  readonly image: Ranges;
}

export class Tabulator {
  readonly #problem: Problem;
  readonly #settled = new Memo<Settled>();
  readonly #graphs = new Map<string, Graph>();
  readonly #spans = new Map<string, Span>();
  #evaluated = 0;

  constructor(problem: Problem) {
    this.#problem = problem;
  }

  shapeOf(term: Core): Shape {
    const places = new Map<number, number>();
    const write = (part: Core): string => {
      if (typeof part === "number") return `${part}`;
      if (isOperation(part)) return `${part.operator}(${part.operands.map(write)})`;
      return `#${places.get(part.variable) ?? places.set(part.variable, places.size).size - 1}`;
    };
    const form = write(term);
    const scope = [...places.keys()];
    const universes = this.#universesOf(scope);
    return {
      term,
      scope,
      key: `${form} ${universes.map(({ id }) => id)}`,
      tupleCount: tupleCountOf(universes),
    };
  }

  /** The bounds of the expression's parts. Those of an expression that always divides by zero mean nothing. */
  spanOf({ term, key }: Shape): Span {
    let span = this.#spans.get(key);
    if (!span) {
      span = new Span(term);
      span.update(this.#problem);
      this.#spans.set(key, span);
    }
    return span;
  }

  /** Whether the expression's value fits a variable. */
  isNarrow(shape: Shape): boolean {
    return this.spanOf(shape).magnitude <= MAX_VALUE;
  }

  isSmall(scope: readonly number[]): boolean {
    const limit = this.#evaluated > TUPLE_BUDGET ? TINY : scope.length === 2 ? MAX_BINARY_TUPLES : MAX_TUPLES;
    return tupleCountOf(this.#universesOf(scope)) <= limit;
  }

  canTabulate(shape: Shape): boolean {
    return (
      shape.tupleCount * shape.key.length <= MAX_WORK &&
      this.isSmall(shape.scope) &&
      this.spanOf(shape).isSafe
    );
  }

  canGraph(shape: Shape): boolean {
    return shape.tupleCount <= MAX_TUPLES && this.canTabulate(shape) && this.isNarrow(shape);
  }

  addPredicate({ term, scope, key, tupleCount }: Shape): void {
    this.addTest(scope, this, key, () => evaluatorOf(term, scope, Math.min(BATCH, tupleCount)));
  }

  /** Adds the table of a test over distinct variables that are not constant. `owner` and `key` identify it. */
  addTest(scope: readonly number[], owner: object, key: string, evaluator: () => Evaluator): void {
    const settled = this.#settled.get(owner, key, () => {
      const universes = this.#universesOf(scope);
      const allowed = tabulateTruth(evaluator(), universes);
      this.#evaluated += allowed.length;
      if (scope.length === 0) return allowed[0] === 1;
      return settle(
        smallerListing(
          allowed,
          universes.map(({ size }) => size),
        ),
        universes,
      );
    });
    this.#problem.addSettled(scope, settled);
  }

  graphOf({ term, scope, key, tupleCount }: Shape): Graph {
    let graph = this.#graphs.get(key);
    if (!graph) {
      const universes = this.#universesOf(scope);
      const rows = tabulateGraph(evaluatorOf(term, scope, Math.min(BATCH, tupleCount)), universes);
      this.#evaluated += tupleCount;
      graph = { rows, image: valuesOfColumn(rows, scope.length + 1, scope.length).values };
      this.#graphs.set(key, graph);
    }
    return graph;
  }

  #universesOf(scope: readonly number[]): Universe[] {
    return scope.map((variable) => this.#problem.universes[variable]);
  }
}
