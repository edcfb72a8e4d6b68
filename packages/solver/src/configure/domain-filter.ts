// Works out which values are part of some solution under a list of restrictions.

import { Variable } from "@arcwise/kernels";
import { Random } from "@arcwise/model";
import { hasBit, lowestBit, setBit } from "../engine/bits.ts";
import { assign, bits, first, next, remove, size, words } from "../engine/domain.ts";
import type { Engine } from "../engine/engine.ts";
import { clearQueues } from "../engine/queue.ts";
import { find, isEnumerated, valueAt } from "../engine/values.ts";
import { Branch } from "../search/decisions.ts";
import { codesOf } from "../search/portfolio/incumbent.ts";
import type { Restriction } from "../search/restriction.ts";
import type { Root } from "../search/root.ts";
import { Search, Stop, Tally } from "../search/search.ts";
import { ValueOrder } from "../search/values.ts";
import { ConflictOrder } from "../search/weights.ts";
import type { Deadline } from "./deadline.ts";
import { solveByLearning } from "./learning.ts";
import type { Witnesses } from "./witnesses.ts";

/** The pauses, of about a millisecond each, for which the tree search works on a value alone. */
const HEAD_START = 8;

/** The numbers of the values that an enumerated variable has left. */
export function indicesOf(mem: Int32Array, x: number): number[] {
  const indices: number[] = [];
  for (let a = first(mem, x); a >= 0; a = next(mem, x, a + 1)) indices.push(a);
  return indices;
}

/** Takes values that no witness has yet, so that each solution proves as many as it can. */
class UnprovenFirst extends ValueOrder {
  /** A bitset of proven values for each variable, at the address that its domain has in memory. */
  readonly proven: Int32Array;

  constructor({ mem, variables }: Engine, seed: number) {
    super();
    const last = variables[variables.length - 1] ?? 0;
    this.proven = new Int32Array(last + Variable.Bits + words(mem, last));
    this.random = new Random(seed);
  }

  override choose(mem: Int32Array, x: number, variable: number): Branch {
    for (let w = 0; w < words(mem, x); w++) {
      const unproven = bits(mem, x, w) & ~this.proven[x + Variable.Bits + w];
      if (unproven === 0) continue;
      this.operand = (w << 5) + lowestBit(unproven);
      return Branch.Is;
    }
    return super.choose(mem, x, variable);
  }
}

export class DomainFilter {
  readonly #root: Root;
  readonly #engine: Engine;
  readonly #witnesses: Witnesses;
  readonly #values: UnprovenFirst;
  /** Values found to be in no solution, each with how many of the restrictions that was under. */
  #refuted: { readonly restriction: Restriction; readonly under: number }[] = [];
  #restrictions: readonly Restriction[] = [];
  /** Whether the engine is at the fixpoint of the restrictions; false if there is none; unknown if it is elsewhere. */
  #isConsistent: boolean | undefined;

  constructor(root: Root, witnesses: Witnesses) {
    this.#root = root;
    this.#engine = root.compiled.engine;
    this.#witnesses = witnesses;
    this.#values = new UnprovenFirst(this.#engine, root.options.seed ?? 0);
  }

  /** What was refuted under a prefix of the new restrictions stays refuted. */
  restrictTo(restrictions: readonly Restriction[]): void {
    let common = 0;
    while (common < restrictions.length && restrictions[common] === this.#restrictions[common]) common++;
    this.#refuted = this.#refuted.filter(({ under }) => under <= common);
    this.#restrictions = restrictions;
    this.release();
  }

  /** Says that the engine is being used for something else. */
  release(): void {
    this.#isConsistent = undefined;
  }

  /** The codes that propagation alone leaves, or undefined if the time ran out first. */
  propagated(variable: number, deadline: Deadline): number[] | undefined {
    this.release();
    const isConsistent = deadline.run(this.#root.enter(this.#restrictions));
    return isConsistent ? this.#codesOf(variable) : isConsistent === false ? [] : undefined;
  }

  /** The codes that are in some solution, and those that there was no time to rule out. */
  possible(variable: number, deadline: Deadline): number[] | undefined {
    const engine = this.#engine;
    const x = engine.variables[variable];
    this.#isConsistent ??= this.#enter(deadline);
    if (this.#isConsistent === undefined) return undefined;
    for (let a = this.#isConsistent ? first(engine.mem, x) : -1; a >= 0; a = next(engine.mem, x, a + 1)) {
      if (
        hasBit(this.#values.proven, x + Variable.Bits, a) ||
        this.#seekWitness(variable, a, deadline) !== Stop.Exhausted
      )
        continue;
      const code = valueAt(engine.mem, x, a);
      this.#refuted.push({
        restriction: { variable, min: code, max: code, excludes: true },
        under: this.#restrictions.length,
      });
      engine.makeRoom();
      this.#isConsistent = remove(engine.mem, x, a) && deadline.run(this.#root.settle());
      if (!this.#isConsistent) break;
    }
    // A propagation that was cut short has removed only impossible values, and the next call enters afresh.
    if (this.#isConsistent !== false) return this.#codesOf(variable);
    clearQueues(engine.mem);
    return [];
  }

  #codesOf(variable: number): number[] {
    const { mem, variables } = this.#engine;
    const x = variables[variable];
    return indicesOf(mem, x).map((a) => valueAt(mem, x, a));
  }

  #enter(deadline: Deadline): boolean | undefined {
    const isConsistent = deadline.run(
      this.#root.enter([...this.#restrictions, ...this.#refuted.map(({ restriction }) => restriction)]),
    );
    this.#values.proven.fill(0);
    if (isConsistent) this.#credit(this.#witnesses.obeying(this.#restrictions));
    return isConsistent;
  }

  #credit(witnesses: readonly Int32Array[]): void {
    const { mem, variables } = this.#engine;
    const { proven } = this.#values;
    for (let variable = 0; variable < this.#root.compiled.declared; variable++) {
      const x = variables[variable];
      let unproven = isEnumerated(mem, x) ? size(mem, x) : 0;
      for (let i = witnesses.length - 1; i >= 0 && unproven > 0; i--) {
        const a = find(mem, x, witnesses[i][variable]);
        if (hasBit(proven, x + Variable.Bits, a)) continue;
        setBit(proven, x + Variable.Bits, a);
        unproven--;
      }
    }
  }

  #seekWitness(variable: number, a: number, deadline: Deadline): Stop {
    if (deadline.hasPassed()) return Stop.Paused;
    const engine = this.#engine;
    const { depth } = engine;
    const x = engine.variables[variable];
    engine.push();
    assign(engine.mem, x, a);
    const search = new Search(
      engine,
      new ConflictOrder(engine, this.#root.weights),
      this.#values,
      new Tally(),
      true,
    );
    const code = valueAt(engine.mem, x, a);
    const learning = solveByLearning(this.#root, [...this.#restrictions, { variable, min: code, max: code }]);
    let codes: Int32Array | false | undefined;
    for (let pauses = 0; codes === undefined; pauses++) {
      const stop = search.advance();
      if (stop !== Stop.Paused) codes = stop === Stop.Solution && codesOf(engine);
      else if (deadline.hasPassed()) break;
      else {
        engine.refuel();
        const step = pauses >= HEAD_START ? learning.next() : undefined;
        if (step?.done) codes = step.value;
      }
    }
    const witness = codes ? codes.slice(0, this.#root.compiled.declared) : undefined;
    engine.resetTo(depth);
    if (witness) {
      this.#witnesses.add(witness);
      this.#credit([witness]);
    }
    return codes === undefined ? Stop.Paused : codes ? Stop.Solution : Stop.Exhausted;
  }
}
