// Splits what is left of a problem into parts that no constraint joins.

import { bits, size, words } from "../engine/domain.ts";
import type { Engine } from "../engine/engine.ts";
import { isEnumerated, maximum, minimum } from "../engine/values.ts";
import { eliminationRounds } from "./elimination.ts";
import { type Network, slackOf } from "./network.ts";

export interface Component {
  /** Its unfixed variables. */
  readonly variables: Int32Array;
  /** All that its count depends on: the domains, the constraints in force, and their slack or fixed values. */
  readonly key: Int32Array;
  /** The variable to branch on, or -1 if none is projected. */
  readonly pivot: number;
  /** The constraint's number, if only one is in force and all variables are projected and none weighed; otherwise -1. */
  readonly onlyConstraint: number;
}

export interface Split {
  /** The product of the sizes of the projected domains that nothing constrains. */
  readonly free: bigint;
  readonly components: Component[];
}

export class Splitter {
  readonly engine: Engine;
  /** How many words of keys it has written. */
  work = 0;
  readonly network: Network;
  /** 1 for a variable whose values have weights, so that even alone it is a component. */
  readonly #isWeighed: Uint8Array;
  readonly #rounds: Float64Array;
  readonly #variableSeen: Float64Array;
  readonly #constraintSeen: Float64Array;
  readonly #degrees: Int32Array;
  readonly #queue: Int32Array;
  readonly #key: Int32Array;
  #keyLength = 0;
  #round = 0;

  /** `weighed` names the constraints that will be switched off, and stood in for by weights. */
  constructor(network: Network, weighed: ReadonlySet<number> = new Set()) {
    const { engine, scopes } = network;
    const { mem, variables, posted } = engine;
    this.engine = engine;
    this.network = network;
    this.#isWeighed = new Uint8Array(variables.length);
    for (const id of weighed) for (const variable of scopes[id]) this.#isWeighed[variable] = 1;
    this.#rounds = eliminationRounds(
      variables.length,
      scopes.filter((_, id) => !weighed.has(id)).map((scope) => [...scope]),
    );
    this.#variableSeen = new Float64Array(variables.length);
    this.#constraintSeen = new Float64Array(posted.length);
    this.#degrees = new Int32Array(variables.length);
    this.#queue = new Int32Array(variables.length);
    const domainWords = variables.reduce((total, x) => total + 3 + words(mem, x), 0);
    this.#key = new Int32Array(scopes.reduce((total, scope) => total + 5 + scope.length, domainWords));
  }

  /** The engine is at a fixpoint, and no constraint in force leads out of `variables`. */
  split(variables: Int32Array): Split {
    const { mem, variables: addresses } = this.engine;
    const components: Component[] = [];
    let free = 1n;
    this.#round++;
    for (let i = 0; i < variables.length; i++) {
      const x = addresses[variables[i]];
      if (size(mem, x) === 1 || this.#variableSeen[variables[i]] === this.#round) continue;
      const component = this.#explore(variables[i]);
      if (component) components.push(component);
      else if (this.network.isProjected[variables[i]])
        free *= BigInt(isEnumerated(mem, x) ? size(mem, x) : maximum(mem, x) - minimum(mem, x) + 1);
    }
    return { free, components };
  }

  /** The component of a variable, unless the variable is free. */
  #explore(start: number): Component | undefined {
    const queue = this.#queue;
    let tail = 1;
    let onlyConstraint = -1;
    let isWeighed = 0;
    let isProjected = 1;
    queue[0] = start;
    this.#variableSeen[start] = this.#round;
    this.#degrees[start] = 0;
    this.#keyLength = 0;
    for (let head = 0; head < tail; head++) {
      this.#describeVariable(queue[head]);
      isWeighed |= this.#isWeighed[queue[head]];
      isProjected &= this.network.isProjected[queue[head]];
      for (const id of this.network.constraintsOf[queue[head]]) {
        if (this.#constraintSeen[id] === this.#round) continue;
        this.#constraintSeen[id] = this.#round;
        if (!this.network.isInForce(id)) continue;
        onlyConstraint = this.#degrees[start] === 0 ? id : -1;
        tail = this.#follow(id, tail);
        this.#describeConstraint(id);
      }
    }
    this.engine.spend(64 + 16 * this.#keyLength);
    this.work += 4 + this.#keyLength;
    if (this.#degrees[start] === 0 && !isWeighed) return undefined;
    return {
      variables: queue.slice(0, tail),
      key: this.#key.slice(0, this.#keyLength),
      pivot: this.#choosePivot(tail),
      onlyConstraint: isWeighed || !isProjected ? -1 : onlyConstraint,
    };
  }

  #describeVariable(variable: number): void {
    const { mem, variables } = this.engine;
    const x = variables[variable];
    this.#key[this.#keyLength++] = variable;
    for (let w = 0; w < words(mem, x); w++) this.#key[this.#keyLength++] = bits(mem, x, w);
    if (isEnumerated(mem, x)) return;
    this.#key[this.#keyLength++] = minimum(mem, x);
    this.#key[this.#keyLength++] = maximum(mem, x);
  }

  /** Queues a constraint's new variables, and returns the queue's new tail. */
  #follow(id: number, before: number): number {
    const { mem, variables } = this.engine;
    const scope = this.network.scopes[id];
    let tail = before;
    for (let i = 0; i < scope.length; i++) {
      const variable = scope[i];
      if (size(mem, variables[variable]) === 1) continue;
      if (this.#variableSeen[variable] !== this.#round) {
        this.#variableSeen[variable] = this.#round;
        this.#degrees[variable] = 0;
        this.#queue[tail++] = variable;
      }
      this.#degrees[variable]++;
    }
    return tail;
  }

  #describeConstraint(id: number): void {
    const { mem, variables } = this.engine;
    const key = this.#key;
    const linear = this.network.linears[id];
    key[this.#keyLength++] = ~id;
    if (linear) {
      // However the fixed variables came to use it up, only the slack that they leave matters.
      const { rise, fall } = slackOf(this.engine, linear);
      key[this.#keyLength++] = rise;
      key[this.#keyLength++] = rise / 2 ** 32;
      key[this.#keyLength++] = fall;
      key[this.#keyLength++] = fall / 2 ** 32;
      return;
    }
    // A leading count says how many values follow, so that no key can be read in two ways.
    const countAt = this.#keyLength++;
    const scope = this.network.scopes[id];
    for (let i = 0; i < scope.length; i++) {
      const x = variables[scope[i]];
      if (size(mem, x) === 1) key[this.#keyLength++] = minimum(mem, x);
    }
    key[countAt] = this.#keyLength - countAt;
  }

  /** The projected variable that is eliminated last, and among those the most constrained. */
  #choosePivot(count: number): number {
    const { mem, variables } = this.engine;
    const rounds = this.#rounds;
    let pivot = -1;
    let best = -1;
    for (let i = 0; i < count; i++) {
      const variable = this.#queue[i];
      if (!this.network.isProjected[variable] || (pivot >= 0 && rounds[variable] < rounds[pivot])) continue;
      const score = this.#degrees[variable] / Math.sqrt(size(mem, variables[variable]));
      if (pivot >= 0 && rounds[variable] === rounds[pivot] && score <= best) continue;
      best = score;
      pivot = variable;
    }
    return pivot;
  }
}
