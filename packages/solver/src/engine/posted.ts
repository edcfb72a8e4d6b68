import type { Kernel } from "@arcwise/kernels";
import type { Revise } from "./loop.ts";
import type { Binding } from "./posting.ts";
import type { Term } from "./view.ts";

/** `low ≤ Σ terms ≤ high`, exact in doubles, with distinct variables and no zero coefficient. */
export interface Linear {
  readonly terms: readonly Term[];
  readonly low: number;
  readonly high: number;
  /** The records that enforce it. Entailing them all switches it off. */
  readonly records: readonly number[];
}

/** What the host knows of a constraint. The many clauses and sums share a few of these, and differ by their `part`. */
export interface Entry {
  readonly kernel: Kernel;
  readonly binding: Binding;
  /** Absent for a kernel that is written once for both backends. */
  readonly twin?: Revise | undefined;
  /** The variables that are worth branching on when it fails, if not all of them. */
  readonly culprits?: readonly number[] | undefined;
  /** Whether it holds whatever values are left. The counter splits problems with this. */
  readonly isEntailed?: ((mem: Int32Array, c: number) => boolean) | undefined;
  /** The numbers of all the variables that it reads, its condition's among them. */
  scopeOf(part: number): readonly number[];
  /** Its whole meaning, if that is linear. The counter reasons with this. */
  linearOf?(part: number, id: number, posted: Posted): Linear | undefined;
}

/** The constraints of a memory, by their numbers. */
export class Posted {
  addresses: number[] = [];
  entries: Entry[] = [];
  #parts: number[] = [];

  get length(): number {
    return this.addresses.length;
  }

  add(address: number, entry: Entry, part: number): number {
    this.entries.push(entry);
    this.#parts.push(part);
    return this.addresses.push(address) - 1;
  }

  scopeOf(id: number): readonly number[] {
    return this.entries[id].scopeOf(this.#parts[id]);
  }

  culpritsOf(id: number): readonly number[] {
    return this.entries[id].culprits ?? this.scopeOf(id);
  }

  linearOf(id: number): Linear | undefined {
    return this.entries[id].linearOf?.(this.#parts[id], id, this);
  }

  copy(): Posted {
    const copy = new Posted();
    [copy.addresses, copy.entries, copy.#parts] = [
      this.addresses.slice(),
      this.entries.slice(),
      this.#parts.slice(),
    ];
    return copy;
  }
}
