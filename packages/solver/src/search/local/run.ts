// A local search from start to finish: it walks until nothing is violated, then asks for a lower cost, and starts
// again when it stalls.

import { type Random, type Ranges, rangesInclude } from "@arcwise/model";
import type { WeightedSum } from "../../problem/sums.ts";
import type { Blueprint } from "./blueprint.ts";
import { Network } from "./network.ts";
import { translate } from "./translate.ts";
import { Walk } from "./walk.ts";

/** The first run ends after this much work without a new low in violations, and each later one lasts longer. */
const PATIENCE_PER_VARIABLE = 2 ** 20;
const MOST_PATIENCE = 2 ** 28;
const PATIENCE_GROWTH = 1.5;
const WORD_FUEL = 64;

export class LocalSearch {
  readonly #blueprint: Blueprint;
  readonly #network: Network;
  readonly #walk: Walk;
  readonly #patience: number;
  #fewestViolated = Infinity;
  #stallsAt = 0;
  #restarts = 0;

  private constructor(blueprint: Blueprint, network: Network, random: Random) {
    this.#blueprint = blueprint;
    this.#network = network;
    this.#patience = Math.min(MOST_PATIENCE, PATIENCE_PER_VARIABLE * blueprint.searched);
    this.#walk = new Walk(blueprint, network, random);
  }

  /** Undefined if the problem has a part whose violation it cannot measure. */
  static *of(
    blueprint: Blueprint,
    cost: WeightedSum | undefined,
    random: Random,
  ): Generator<void, LocalSearch | undefined> {
    if (!(yield* translate(blueprint, cost))) return undefined;
    const network = new Network(blueprint);
    yield* network.link();
    network.work = WORD_FUEL * blueprint.words;
    return new LocalSearch(blueprint, network, random);
  }

  get work(): number {
    return this.#network.work;
  }

  /** Where it stands. */
  get values(): Float64Array {
    return this.#network.values;
  }

  get hasStalled(): boolean {
    return this.work > this.#stallsAt;
  }

  /** Goes on from these values, within the domains and at a cost of at most `most`. */
  load(domains: readonly Ranges[], from: ArrayLike<number> | undefined, most: number): void {
    const blueprint = this.#blueprint;
    const network = this.#network;
    for (const [variable, domain] of domains.entries()) {
      blueprint.domains[variable] = domain;
      network.lows[variable] = domain[0];
      network.highs[variable] = domain[domain.length - 1];
      const value = from?.[variable] ?? (this.#restarts % 2 === 0 ? domain[0] : Number.NaN);
      network.values[variable] = rangesInclude(domain, value) ? value : this.#walk.sample(variable);
    }
    if (blueprint.cost !== undefined) network.highs[blueprint.cost] = most;
    network.load();
    this.#fewestViolated = Infinity;
  }

  /** Forgets its weights too. Every other run starts from random values. */
  restart(from: ArrayLike<number> | undefined, most: number): void {
    this.#restarts++;
    this.#walk.fade(0);
    this.load(this.#blueprint.domains, this.#restarts % 2 === 0 ? from : undefined, most);
  }

  /** Does about this much work, and returns the best values at which nothing was violated. */
  advance(work: number): Float64Array | undefined {
    const { cost, domains } = this.#blueprint;
    const network = this.#network;
    const { values, violated, highs } = network;
    let found: Float64Array | undefined;
    // Once there is a cost to beat, the walk is heated and cooled again and again.
    const anneals = cost !== undefined && highs[cost] < Infinity;
    this.#walk.heat = anneals ? (1 - ((network.work / this.#patience) % 1)) ** 2 : 0;
    for (const end = network.work + work; network.work < end; ) {
      if (violated.length < this.#fewestViolated) {
        this.#fewestViolated = violated.length;
        this.#stallsAt = network.work + this.#patience * PATIENCE_GROWTH ** this.#restarts;
      }
      if (violated.length > 0) this.#walk.step();
      else {
        found = values.slice(0, domains.length);
        network.work += found.length;
        if (cost === undefined) break;
        highs[cost] = values[cost] - 1;
        network.refresh(cost);
      }
    }
    return found;
  }
}
