// Writes a problem's clauses and sums into memory. They have no objects of their own: a few entries read the problem.

import { Header, Kernel, Slot } from "@arcwise/kernels";
import type { Image } from "../engine/image.ts";
import type { Entry, Linear, Posted } from "../engine/posted.ts";
import type { Binding } from "../engine/posting.ts";
import type { Term } from "../engine/view.ts";
import { isSatisfied, kernelOf, layClause, layInequality, Slots } from "../kernels/portable/linear.ts";
import type { Problem } from "../problem/problem.ts";
import { weigh } from "../problem/sums.ts";
import { Side } from "../problem/variables.ts";

function hasDistinctVariables(terms: readonly Term[]): boolean {
  return new Set(terms.map(({ variable }) => variable)).size === terms.length;
}

/** The entries of the clauses and sums that run in one backend. */
export class RowEntries {
  readonly clause: Entry;
  /** By whether it is a difference, and then whether it is the second record of a sum with two ends. */
  readonly sums: readonly (readonly Entry[])[];

  constructor(problem: Problem, binding: Binding) {
    const scopeOf = (id: number): number[] => {
      const { starts, sides } = problem.sums;
      const scope: number[] = [];
      for (let at = starts[id]; at < starts[id + 1]; at++) scope.push(problem.variableAt(sides[at]));
      return scope;
    };
    const linearOf = (part: number, id: number, { addresses }: Posted): Linear | undefined => {
      const { terms, low, high, condition } = problem.sumAt(part);
      const records = addresses.slice(id, id + (Number.isFinite(high - low) ? 2 : 1));
      return !condition && hasDistinctVariables(terms) ? { terms, low, high, records } : undefined;
    };
    this.sums = [Kernel.Sum, Kernel.Difference].map((kernel) => [
      { kernel, binding, scopeOf, linearOf },
      { kernel, binding, scopeOf, isEntailed: () => true },
    ]);
    this.clause = {
      kernel: Kernel.Clause,
      binding,
      isEntailed: isSatisfied,
      scopeOf(id: number): number[] {
        const { starts, sides, amounts } = problem.clauses;
        const scope: number[] = [];
        for (let at = starts[id]; at < starts[id + 1]; at++)
          if (problem.mostAt(sides[at]) >= amounts[at]) scope.push(problem.variableAt(sides[at]));
        return scope;
      },
      // "At least one", if each atom is 0 or 1.
      linearOf(part: number, id: number, { addresses }: Posted): Linear | undefined {
        const atoms = problem.clauseAt(part).atoms.filter((atom) => problem.highOf(atom) > 0);
        const { terms, constant } = weigh(atoms);
        const isLinear = atoms.every((atom) => problem.lowOf(atom) >= 0 && problem.highOf(atom) === 1);
        return isLinear && hasDistinctVariables(terms)
          ? { terms, low: 1 - constant, high: Infinity, records: [addresses[id]] }
          : undefined;
      },
    };
  }
}

export class RowWriter {
  readonly #image: Image;
  readonly #problem: Problem;
  /** The slot of each side that has been asked for. */
  readonly #slots: Int32Array;
  readonly #list = new Slots();

  constructor(image: Image, problem: Problem) {
    this.#image = image;
    this.#problem = problem;
    this.#slots = new Int32Array(problem.sideCount);
  }

  /** Restrictions that came after a clause may have settled some of its atoms. */
  clause(id: number, entries: RowEntries): void {
    const problem = this.#problem;
    const { starts, sides, amounts } = problem.clauses;
    const list = this.#list;
    list.length = 0;
    for (let at = starts[id]; at < starts[id + 1]; at++) {
      const side = sides[at];
      const variable = problem.variableAt(side);
      if (problem.ranges[variable] !== problem.universes[variable].ranges) {
        if (problem.leastAt(side) >= amounts[at]) return;
        if (problem.mostAt(side) < amounts[at]) continue;
      }
      list.push(this.#slots[side] || this.#slotOf(side), amounts[at]);
    }
    layClause(this.#image, list, entries.clause, id);
  }

  /** A record for each finite end. The first stands for both. */
  sum(id: number, entries: RowEntries): void {
    const { sums } = this.#problem;
    const { sides, amounts } = sums;
    const end = sums.endOf(id);
    const isConditional = end < sums.starts[id + 1];
    const condition = isConditional ? this.#slots[sides[end]] || this.#slotOf(sides[end]) : Header.Zero;
    const bound = isConditional ? amounts[end] : 0;
    const list = this.#list;
    for (let flip = 0, written = 0; flip <= Slot.Length; flip += Slot.Length) {
      const high = flip === 0 ? sums.highs[id] : -sums.lows[id];
      if (high === Infinity) continue;
      list.length = 0;
      for (let at = sums.starts[id]; at < end; at++)
        list.push((this.#slots[sides[at]] || this.#slotOf(sides[at])) ^ flip, amounts[at]);
      const entry = entries.sums[kernelOf(list) === Kernel.Difference ? 1 : 0][written++];
      layInequality(this.#image, list, high, entry, id, condition, bound);
    }
  }

  #slotOf(side: number): number {
    const problem = this.#problem;
    const base = { variable: problem.variableAt(side), equals: problem.valueAt(side) };
    const slot = this.#image.slotOf(base, side & Side.Negated ? -1 : 1);
    this.#slots[side] = slot;
    this.#slots[side ^ Side.Negated] = slot ^ Slot.Length;
    return slot;
  }
}
