// Bounds reasoning over an expression, for powers and for arithmetic that passes 32 bits. A call costs O(its length).

import { Constraint, Header, Kernel } from "@arcwise/kernels";
import { entail, repeatOnChange } from "@arcwise/kernels/core/queue.ts";
import { UnsupportedError, variablesIn } from "@arcwise/model";
import type { Image } from "../../engine/image.ts";
import { atLeast, atMost, exclude, isFixed, maximum, minimum } from "../../engine/values.ts";
import type { Core } from "../../expressions/core.ts";
import { type Narrower, narrow } from "../../expressions/narrow.ts";
import { Span, type VariableBounds } from "../../expressions/span.ts";

/** Keeps `low ≤ term ≤ high`. */
export class BoundsPropagator implements VariableBounds, Narrower {
  readonly address: number;
  /** An objective's bound, which the search moves. */
  high: number;
  readonly #low: number;
  readonly #root: Span;
  readonly #scope: readonly number[];
  readonly #variables: readonly number[];
  #mem: Int32Array;

  constructor(image: Image, term: Core, low: number, high: number) {
    this.#low = low;
    this.high = high;
    this.#root = new Span(term);
    this.#scope = variablesIn([term]);
    this.#variables = image.variables;
    this.#mem = image.mem;
    this.address = image.post({
      kernel: Kernel.Host,
      twin: (mem, c) => this.#revise(mem, c),
      scope: this.#scope,
      length: Constraint.Fields,
      cost: 256 * this.#scope.length,
      queue: Header.Deferred,
    });
  }

  min(variable: number): number {
    return minimum(this.#mem, this.#variables[variable]);
  }

  max(variable: number): number {
    return maximum(this.#mem, this.#variables[variable]);
  }

  confine(variable: number, low: number, high: number): boolean {
    return (
      atLeast(this.#mem, this.#variables[variable], low) && atMost(this.#mem, this.#variables[variable], high)
    );
  }

  exclude(variable: number, value: number): boolean {
    return (
      value < this.min(variable) ||
      value > this.max(variable) ||
      exclude(this.#mem, this.#variables[variable], value)
    );
  }

  /** The bounds of the term under the present domains. */
  span(mem: Int32Array): Span {
    this.#mem = mem;
    this.#root.update(this);
    return this.#root;
  }

  #revise(mem: Int32Array, c: number): boolean {
    const root = this.#root;
    this.#mem = mem;
    if (!root.update(this) || root.high < this.#low || root.low > this.high) return false;
    if (
      (!root.isPoint || root.mayBeUndefined) &&
      this.#scope.every((variable) => isFixed(mem, this.#variables[variable]))
    ) {
      throw new UnsupportedError("an expression's outcome depends on a value of more than 53 bits");
    }
    if (root.low >= this.#low && root.high <= this.high && !root.mayBeUndefined) entail(c);
    repeatOnChange();
    return narrow(root, this.#low, this.high, this);
  }
}
