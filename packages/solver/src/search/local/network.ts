// Keeps the values and violations of a blueprint's nodes up to date as variables change, and can take changes back.

import type { View } from "../../engine/view.ts";
import type { Universe } from "../../relations/universe.ts";
import type { Blueprint, Compute, Formula } from "./blueprint.ts";

const EDGE_FUEL = 10;
const NODE_FUEL = 40;
const CALL_FUEL = 64;
const READ_FUEL = 20;

const END = -1;
const IDLE = -2;
/** The trail holds a node, and its sum, value and violation before a change. */
const ENTRY = 4;

export class Network {
  readonly sums: Float64Array;
  readonly values: Float64Array;
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  readonly violations: Float64Array;
  /** Those of soft nodes are 0. */
  readonly weights: Float64Array;
  /** The nodes that were violated at the last `commit` or `load`. */
  readonly violated: number[] = [];
  /** The change in the weighted violation since then. */
  delta = 0;
  work = 0;
  /** How many times a variable has been set. */
  tries = 0;
  /** The length of the trail. */
  top = 0;
  #trail = new Float64Array(0);
  readonly #blueprint: Blueprint;
  readonly #rules: (Formula["table"] | Compute)[];
  /** A node's place in `violated`, counted from 1. */
  readonly #places: Int32Array;
  /** The edges that leave a node are grouped in ports: one for its value, then if it is viewed one for each value. */
  readonly #ports: Int32Array;
  readonly #viewed: (Universe | undefined)[];
  #starts!: Int32Array;
  #targets!: Int32Array;
  #coefficients!: Float64Array;
  /** The nodes that wait to be evaluated are in a list for each depth. */
  readonly #depths: Int32Array;
  readonly #heads: Int32Array;
  readonly #next: Int32Array;
  /** What the sum of a waiting node has gained. */
  readonly #changes: Float64Array;

  constructor(blueprint: Blueprint) {
    const { formulas } = blueprint;
    const doubles = (): Float64Array => new Float64Array(formulas.length);
    const words = (fill: number): Int32Array => new Int32Array(formulas.length + 1).fill(fill);
    this.#blueprint = blueprint;
    this.sums = doubles();
    this.values = doubles();
    this.violations = doubles();
    this.lows = doubles();
    this.highs = doubles();
    this.weights = doubles();
    for (const [node, formula] of formulas.entries()) {
      this.lows[node] = formula?.low ?? 0;
      this.highs[node] = formula?.high ?? 0;
      this.weights[node] = formula?.isSoft ? 0 : 1 / (formula?.scale ?? 1);
    }
    this.#changes = doubles();
    this.#rules = formulas.map((formula) => formula?.table ?? formula?.compute);
    this.#viewed = formulas.map(() => undefined);
    this.#places = words(0);
    this.#ports = words(0);
    this.#depths = words(0);
    this.#heads = words(END);
    this.#next = words(IDLE);
  }

  /** Turns the terms of each node into edges that lead to it. Call this first. */
  *link(): Generator<void> {
    const { formulas, order, problem } = this.#blueprint;
    const [ports, depths, viewed] = [this.#ports, this.#depths, this.#viewed];
    function* forEdges(
      visit: (node: number, source: number, equals: number | undefined, coefficient: number) => void,
    ): Generator<void> {
      for (const node of order) {
        for (const { variable, equals, coefficient } of (formulas[node] as Formula).terms)
          visit(node, variable, equals, coefficient);
        yield;
      }
    }
    let edges = 0;
    yield* forEdges((node, source, equals) => {
      edges++;
      depths[node] = Math.max(depths[node], depths[source] + 1);
      if (equals !== undefined) viewed[source] = problem.universes[source];
    });
    for (const [node, universe] of viewed.entries())
      ports[node + 1] = ports[node] + 2 + (universe?.size ?? -1);
    this.#blueprint.charge(ports[viewed.length]);
    const starts = new Int32Array(ports[viewed.length] + 1);
    yield* forEdges((_, source, equals) => starts[this.#portOf(source, equals)]++);
    for (let port = 1; port < starts.length; port++) starts[port] += starts[port - 1];
    this.#starts = starts;
    this.#targets = new Int32Array(edges);
    this.#coefficients = new Float64Array(edges);
    yield* forEdges((node, source, equals, coefficient) => {
      const edge = --starts[this.#portOf(source, equals)];
      this.#targets[edge] = node;
      this.#coefficients[edge] = coefficient;
    });
  }

  readonly read = ({ variable, equals, sign, offset }: View): number => {
    this.work += READ_FUEL;
    return sign * this.valueOf(variable, equals) + offset;
  };

  valueOf(node: number, equals: number | undefined): number {
    return equals === undefined ? this.values[node] : Number(this.values[node] === equals);
  }

  /** One of the nodes that read this one, picked by a fraction, or -1. */
  readerOf(node: number, fraction: number): number {
    const first = this.#starts[this.#ports[node]];
    const count = this.#starts[this.#ports[node + 1]] - first;
    return count === 0 ? -1 : this.#targets[first + Math.floor(fraction * count)];
  }

  /** Works everything out afresh from the `values` of the searched variables. */
  load(): void {
    for (const node of this.#blueprint.order) {
      const { terms, constant } = this.#blueprint.formulas[node] as Formula;
      let sum = constant;
      for (const { variable, equals, coefficient } of terms)
        sum += coefficient * this.valueOf(variable, equals);
      this.work += EDGE_FUEL * terms.length;
      this.sums[node] = sum;
      this.refresh(node);
    }
  }

  /** Evaluates a node again between moves, without telling those that read it. */
  refresh(node: number): void {
    this.#propagate(node, Number.NaN, false);
    this.commit();
  }

  /** Gives a searched variable a value. */
  set(variable: number, value: number): void {
    this.tries++;
    this.#propagate(variable, value, true);
  }

  /** Goes back to when the trail had this length, and `delta` this value. */
  undo(top: number = 0, delta: number = 0): void {
    const trail = this.#trail;
    for (let at = this.top - ENTRY; at >= top; at -= ENTRY) {
      const node = trail[at] | 0;
      this.sums[node] = trail[at + 1];
      this.values[node] = trail[at + 2];
      this.violations[node] = trail[at + 3];
    }
    this.top = top;
    this.delta = delta;
  }

  commit(): void {
    for (let at = 0; at < this.top; at += ENTRY) this.#file(this.#trail[at] | 0);
    this.top = 0;
    this.delta = 0;
  }

  /** The nodes whose violation has risen since the last `commit`. */
  worsened(): number[] {
    const nodes: number[] = [];
    for (let at = 0; at < this.top; at += ENTRY) {
      const node = this.#trail[at] | 0;
      if (this.violations[node] > this.#trail[at + 3]) nodes.push(node);
    }
    this.work += this.top;
    return nodes;
  }

  /** A value that the universe lacks has a port too, just before the others. */
  #portOf(node: number, equals: number | undefined): number {
    return (
      this.#ports[node] + (equals === undefined ? 0 : 2 + (this.#viewed[node] as Universe).indexOf(equals))
    );
  }

  /** Evaluates once each node that a change may reach. The search spends most of its time here, so it is one loop. */
  #propagate(first: number, to: number, spreads: boolean): void {
    const { sums, values, violations, lows, highs, weights } = this;
    if (this.top + ENTRY * values.length > this.#trail.length) {
      const grown = new Float64Array(2 * (this.top + ENTRY * values.length));
      grown.set(this.#trail);
      this.#trail = grown;
    }
    const trail = this.#trail;
    const heads = this.#heads;
    const next = this.#next;
    const depths = this.#depths;
    const starts = this.#starts;
    const targets = this.#targets;
    const coefficients = this.#coefficients;
    const changes = this.#changes;
    const rules = this.#rules;
    let { top, delta } = this;
    let edges = 0;
    for (let node = first, depth = 1, waiting = 0; ; waiting--) {
      const old = values[node];
      trail[top] = node;
      trail[top + 1] = sums[node];
      trail[top + 2] = old;
      trail[top + 3] = violations[node];
      top += ENTRY;
      let value = to;
      if (node !== first || !spreads) {
        let free = sums[node] + changes[node];
        sums[node] = free;
        changes[node] = 0;
        const rule = rules[node];
        if (rule !== undefined) free = typeof rule === "function" ? +rule(this.read) : rule[free | 0];
        value = free < lows[node] ? lows[node] : free > highs[node] ? highs[node] : free;
        if (weights[node] > 0) {
          const violation = Math.abs(free - value);
          delta += weights[node] * (violation - violations[node]);
          violations[node] = violation;
        }
      }
      values[node] = value;
      const sides = value === old || !spreads ? 0 : this.#viewed[node] === undefined ? 1 : 3;
      for (let side = 0; side < sides; side++) {
        const port = side === 0 ? this.#ports[node] : this.#portOf(node, (side === 1 ? old : value) | 0);
        const change = side === 0 ? value - old : 2 * side - 3;
        for (let edge = starts[port], end = starts[port + 1]; edge < end; edge++) {
          const target = targets[edge];
          changes[target] += coefficients[edge] * change;
          edges++;
          if (next[target] !== IDLE) continue;
          next[target] = heads[depths[target]];
          heads[depths[target]] = target;
          waiting++;
        }
      }
      if (waiting === 0) break;
      while (heads[depth] === END) depth++;
      node = heads[depth];
      heads[depth] = next[node];
      next[node] = IDLE;
    }
    this.work += CALL_FUEL + EDGE_FUEL * edges + (NODE_FUEL / ENTRY) * (top - this.top);
    this.top = top;
    this.delta = delta;
  }

  #file(node: number): void {
    const { violated } = this;
    const place = this.#places[node];
    if (this.violations[node] > 0) this.#places[node] ||= violated.push(node);
    else if (place > 0) {
      const last = violated.pop() as number;
      if (last !== node) violated[place - 1] = last;
      this.#places[last] = place;
      this.#places[node] = 0;
    }
  }
}
