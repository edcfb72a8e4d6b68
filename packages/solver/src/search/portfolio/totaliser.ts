// Counts true literals in a tree of sums (Bailleux and Boufkhad 2003), whose clauses are written only as far as the
// count is asked about (Martins, Joshi, Manquinho and Lynce 2014). A whole count is one variable, read by its bounds.

import { isAtLeast, isAtMost, type View, viewOf } from "../../engine/view.ts";
import type { Clause, Literal } from "../learn/literal.ts";

export class Totaliser {
  readonly size: number;
  /** At least as great as the count, once the clauses for that have been written. */
  readonly count: View;
  readonly #halves: readonly Totaliser[];
  /** The clauses for the counts up to this one have been written. */
  #written = 0;

  /** It takes a new variable, from 0 to the number of literals, off the end of `totals` for each literal but one. */
  constructor(literals: readonly Literal[], totals: number[]) {
    const middle = literals.length >> 1;
    this.size = literals.length;
    this.count = middle === 0 ? literals[0] : viewOf(totals.pop() as number);
    this.#halves =
      middle === 0
        ? []
        : [literals.slice(0, middle), literals.slice(middle)].map((half) => new Totaliser(half, totals));
  }

  /** The clauses that are still missing for a count of `least` to follow from that many true literals. */
  *clausesFor(least: number): Generator<Clause> {
    if (this.size === 1) return;
    const [left, right] = this.#halves;
    for (const half of this.#halves) yield* half.clausesFor(least);
    while (this.#written < Math.min(least, this.size)) {
      const total = ++this.#written;
      for (let i = Math.max(0, total - right.size); i <= Math.min(total, left.size); i++)
        yield [...left.#fewerThan(i), ...right.#fewerThan(total - i), isAtLeast(this.count, total)];
    }
  }

  #fewerThan(count: number): Clause {
    return count === 0 ? [] : [isAtMost(this.count, count - 1)];
  }
}
