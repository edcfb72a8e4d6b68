// The local search sees a problem as a graph of nodes, each of which is a formula of earlier ones.

import { LimitError, type Ranges } from "@arcwise/model";
import { type Atom, keyOf, not, type Term, type View } from "../../engine/view.ts";
import type { Problem } from "../../problem/problem.ts";
import { rangeOf, type WeightedSum, weigh } from "../../problem/sums.ts";

/** Roughly the words that a node and one of its terms take, here and in the network. */
const NODE_WORDS = 64;
const TERM_WORDS = 20;

export type Compute = (read: (view: View) => number) => number;

/**
 * A node's value is its sum, held between `low` and `high`, and its violation is how far it had to be moved for that.
 * The variables of its terms are nodes. The problem's variables keep their numbers, and their domains are their limits.
 */
export interface Formula extends WeightedSum {
  /** Both are 0 by default. */
  readonly low?: number;
  readonly high?: number;
  /** It only passes its value on, and is never violated. */
  readonly isSoft?: boolean;
  /** The entry at the sum takes the sum's place. */
  readonly table?: Int32Array | Uint8Array;
  /** Its result takes the sum's place. It reads nothing but the terms. */
  readonly compute?: Compute;
  /** What counts as one step of violation; 1 by default. */
  readonly scale?: number;
}

export class Blueprint {
  readonly problem: Problem;
  /** What is left to each variable. The strategy narrows them as the cost falls. */
  readonly domains: Ranges[];
  /** By node. A variable that is searched has none. */
  readonly formulas: (Formula | undefined)[];
  /** The nodes that have formulas, each after those that it reads. */
  readonly order: number[] = [];
  /** The node of the cost, if that is linear. */
  cost: number | undefined;
  words = 0;
  readonly #room: number;
  readonly #shared = new Map<string, number>();

  constructor(problem: Problem, domains: Ranges[], room: number) {
    this.problem = problem;
    this.domains = domains;
    this.formulas = domains.map(() => undefined);
    this.#room = room;
  }

  /** How many variables have no formula. */
  get searched(): number {
    return this.formulas.length - this.order.length;
  }

  charge(words: number): void {
    this.words += words;
    if (this.words > this.#room) throw new LimitError("no room for the local search");
  }

  add(formula: Formula, node: number = this.formulas.length): number {
    this.charge(NODE_WORDS + TERM_WORDS * formula.terms.length);
    this.formulas[node] = formula;
    this.order.push(node);
    return node;
  }

  /** Adds a node once for each key. */
  share(key: string, formulaOf: () => Formula): number {
    const node = this.#shared.get(key) ?? this.add(formulaOf());
    this.#shared.set(key, node);
    return node;
  }

  /** How many of the atoms are true. */
  countOf(atoms: readonly Atom[]): WeightedSum {
    return weigh(
      atoms.map((atom): View => {
        if (String(this.problem.boundsOf(atom)) === "0,1") return atom;
        const key = `${keyOf(atom)} ${atom.sign} ${atom.offset}`;
        const variable = this.share(key, () => ({ ...weigh([atom]), high: 1, isSoft: true }));
        return { variable, equals: undefined, sign: 1, offset: 0 };
      }),
    );
  }

  /** The usual change in a sum of the problem's variables when one of them moves. */
  scaleOf(terms: readonly Term[]): number {
    let total = 0;
    for (const term of terms) {
      const [min, max] = this.problem.boundsOf(term);
      total += Math.abs(term.coefficient) * Math.max(1, (max - min) / 4);
    }
    return total / terms.length || 1;
  }

  /** Requires `low ≤ Σ terms ≤ high` of the problem's variables. A false condition shifts the sum out of harm's way. */
  require(terms: readonly Term[], low: number, high: number, condition?: Atom): void {
    const sum = { terms, constant: 0, scale: this.scaleOf(terms) };
    if (!condition) {
      this.add({ ...sum, low, high });
      return;
    }
    const [least, most] = rangeOf(this.problem, sum);
    const excuse = this.countOf([not(condition)]);
    if (least < low) this.add({ ...sum, ...added(sum, excuse, low - least), low, high: Infinity });
    if (most > high) this.add({ ...sum, ...added(sum, excuse, high - most), low: -Infinity, high });
  }
}

export const ZERO: WeightedSum = { terms: [], constant: 0 };

/** `a + factor · b`. */
export function added(a: WeightedSum, b: WeightedSum, factor: number): WeightedSum {
  return {
    terms: a.terms.concat(
      b.terms.map(({ variable, equals, coefficient }) => ({
        variable,
        equals,
        coefficient: factor * coefficient,
      })),
    ),
    constant: a.constant + factor * b.constant,
  };
}
