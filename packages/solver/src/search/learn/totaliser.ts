// Counts true atoms in a tree of sums (Bailleux and Boufkhad 2003), whose clauses are written only as far as the
// count is asked about (Martins, Joshi, Manquinho and Lynce 2014). A whole count is one variable, read by its bounds.

import { Slot } from "@arcwise/kernels";
import type { SlotAtom } from "./atoms.ts";

export class Totaliser {
  readonly size: number;
  /** The atom for a count of at least 1. Higher counts raise its bound. */
  readonly #first: SlotAtom;
  readonly #halves: readonly Totaliser[];
  /** The clauses for the counts up to this one have been written. */
  #written = 0;

  /** It takes one spare variable, which starts at 0, for each atom but one. */
  constructor(atoms: readonly SlotAtom[], spares: number[]) {
    const middle = atoms.length >> 1;
    this.size = atoms.length;
    this.#first = middle === 0 ? atoms[0] : [spares.pop() as number, 1];
    this.#halves =
      middle === 0
        ? []
        : [atoms.slice(0, middle), atoms.slice(middle)].map((half) => new Totaliser(half, spares));
  }

  atLeast(count: number): SlotAtom {
    return [this.#first[0], this.#first[1] + count - 1];
  }

  /** The clauses that are still missing for `atLeast(count)` to follow from that many true atoms. */
  *clausesFor(count: number): Generator<SlotAtom[]> {
    if (this.size === 1) return;
    const [left, right] = this.#halves;
    for (const half of this.#halves) yield* half.clausesFor(count);
    while (this.#written < Math.min(count, this.size)) {
      const total = ++this.#written;
      for (let i = Math.max(0, total - right.size); i <= Math.min(total, left.size); i++)
        yield [...left.#fewerThan(i), ...right.#fewerThan(total - i), this.atLeast(total)];
    }
  }

  #fewerThan(count: number): SlotAtom[] {
    const [slot, bound] = this.atLeast(count);
    return count === 0 ? [] : [[slot ^ Slot.Length, 1 - bound]];
  }
}
