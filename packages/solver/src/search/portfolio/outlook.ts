// What the makeup of a problem says of each strategy, before anything has been measured.

import type { Compiled } from "../../compile/compile.ts";
import type { Problem } from "../../lowering/problem.ts";

export enum Makeup {
  /** Only lists of rows, and few of them alike. There is no structure for clauses or weights to capture. */
  RandomTables,
  /** Only clauses. Learning then propagates as fast as the tree search does. */
  Clauses,
  Mixed,
}

export function makeupOf({ tables, clauses, sums, others }: Problem): Makeup {
  if (sums.length > 0 || others.some(({ isImplied }) => !isImplied)) return Makeup.Mixed;
  if (tables.length === 0) return Makeup.Clauses;
  const relations = new Set(tables.map(({ relation }) => relation));
  const areUnlike = 2 * relations.size > tables.length && tables.every(({ relation }) => relation.listed);
  return clauses.length === 0 && areUnlike ? Makeup.RandomTables : Makeup.Mixed;
}

/** Whether the cost only counts flags. Each core then closes a whole step of a gap that has few. */
export function isCount({ problem, objective }: Compiled): boolean {
  const terms = objective?.spread?.terms ?? [];
  return terms.every((term) => {
    const [low, high] = problem.boundsOf(term);
    return high - low <= 1 && Math.abs(term.coefficient) === Math.abs(terms[0].coefficient);
  });
}

/** The promise of a strategy that can only find solutions. It falls as work goes by without a gain. */
export class Hope {
  readonly #credit: number;
  #work = 0;
  #workAtGain = 0;

  /** The promise is down to a quarter once the work in vain equals this credit plus twice the work that paid. */
  constructor(credit: number) {
    this.#credit = credit;
  }

  get value(): number {
    return (1 + (this.#work - this.#workAtGain) / (this.#credit + 2 * this.#workAtGain)) ** -2;
  }

  record(work: number, hasGained: boolean): void {
    this.#work += work;
    if (hasGained) this.#workAtGain = this.#work;
  }
}
