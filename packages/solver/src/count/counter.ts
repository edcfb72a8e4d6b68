import type { Engine } from "../engine/engine.ts";
import type { Linear } from "../engine/posted.ts";
import { switchOff } from "../engine/queue.ts";
import type { Projection, Tally } from "../search/search.ts";
import { type Component, Splitter } from "./components.ts";
import { Decomposition } from "./decomposition.ts";
import { MAX_NEIGHBOURS } from "./elimination.ts";
import { Network } from "./network.ts";
import { Series } from "./series.ts";

/** A count without a long sum is given up after describing this many words, and its component this many times. */
const TRIAL_WORDS = 2 ** 23;
const TRIAL_SWEEPS = 256;
/** The most bits in a polynomial, so that a product is brief, and in one for each node, so that the cache fits. */
const MAX_BITS = 2 ** 22;
const MAX_TOTAL_BITS = 2 ** 32;
/** Handling this many bits of polynomials costs about as much as meeting one solution. */
const BITS_PER_SOLUTION = 1024;

/** Counts the solutions below the engine's current level, which is at a fixpoint and has at least one. */
export class Counter {
  readonly #network: Network;
  readonly #tally: Tally;
  readonly #steps = this.#count();
  /** The count of the components that were counted by a series. */
  #bySeries = 1n;
  #rest: Decomposition | undefined;

  /** `solution` is a known one, whose values are tried first outside the projection. */
  constructor(engine: Engine, tally: Tally, projection?: Projection, solution?: Int32Array) {
    this.#network = new Network(engine, projection, solution);
    this.#tally = tally;
  }

  /** The solutions that are certain so far; all of them once `advance` has returned true. */
  get count(): bigint {
    return this.#bySeries * (this.#rest?.count ?? 1n);
  }

  /** Counts until it is done, or until the fuel or the failures run out. */
  advance(): boolean {
    return this.#steps.next().done === true;
  }

  *#count(): Generator<void, void> {
    const network = this.#network;
    const splitter = new Splitter(network);
    const sums = this.#longestSums(splitter);
    const counted = new Set<number>();
    let loosened: Splitter | undefined;
    for (const [component, id] of sums) {
      loosened ??= new Splitter(network, new Set(sums.values()));
      const { engine } = network;
      const { depth } = engine;
      engine.push();
      const sum = network.linears[id] as Linear;
      for (const record of sum.records) switchOff(engine.mem, record);
      const count = yield* this.#countBySeries(component, sum, loosened);
      engine.resetTo(depth);
      if (count === undefined) continue;
      this.#bySeries *= count;
      for (const variable of component.variables) counted.add(variable);
    }
    const rest = network.variables.filter((variable) => !counted.has(variable));
    this.#rest = new Decomposition(splitter, this.#tally, rest);
    while (!this.#rest.advance()) yield;
  }

  /** For each component, its longest linear constraint, if that is too long for a separator and is all projected. */
  #longestSums(splitter: Splitter): Map<Component, number> {
    const { variables, scopes, linears, constraintsOf, isProjected } = this.#network;
    const isCounted = scopes.map((scope) => scope.every((variable) => isProjected[variable]));
    const sums = new Map<Component, number>();
    for (const component of splitter.split(variables).components) {
      let length = MAX_NEIGHBOURS;
      for (const variable of component.variables) {
        for (const id of constraintsOf[variable]) {
          if (!linears[id] || !isCounted[id] || scopes[id].length <= length) continue;
          length = scopes[id].length;
          sums.set(component, id);
        }
      }
    }
    return sums;
  }

  /**
   * Counts a component twice with its sum switched off: plainly, which shows what the search costs and how wide a digit
   * must be, and then by the sum's value. Undefined if either would cost too much.
   */
  *#countBySeries(
    { variables, key }: Component,
    sum: Linear,
    splitter: Splitter,
  ): Generator<void, bigint | undefined> {
    const tally = this.#tally;
    const series = new Series(this.#network.engine, sum);
    if (series.degree > MAX_BITS) return undefined;
    const { nodes } = tally;
    const patience = splitter.work + TRIAL_WORDS + TRIAL_SWEEPS * key.length;
    const plain = new Decomposition(splitter, tally, variables);
    while (!plain.advance()) {
      if (splitter.work > patience) return undefined;
      yield;
    }
    const all = plain.product;
    series.width = (all + 1n).toString(2).length;
    const bits = series.degree * series.width;
    if (
      bits > MAX_BITS ||
      bits * (tally.nodes - nodes) > Math.min(MAX_TOTAL_BITS, BITS_PER_SOLUTION * Number(all))
    )
      return undefined;
    const weighted = new Decomposition(splitter, tally, variables, series);
    while (!weighted.advance()) yield;
    return series.satisfying(weighted.product, all);
  }
}
