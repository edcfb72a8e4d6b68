// Holds the part of a solution that a neighbourhood does not free.

import { isEnumerated, isFixed, maximum, minimum } from "../../engine/values.ts";
import { not } from "../../engine/view.ts";
import type { Problem } from "../../problem/problem.ts";
import { Flag } from "../../problem/rows.ts";
import type { Learner } from "../learn/learner.ts";
import { isEqual, isTrue, type Literal } from "../learn/literal.ts";
import type { Stop } from "../search.ts";
import { Hold } from "./arms.ts";

/** A constraint between variables that are kept as bounds, which holds under a condition. */
interface Ordering {
  readonly condition: Literal;
  readonly scope: readonly number[];
}

const FIX_FUEL = 96;

export class Fixer {
  readonly #learner: Learner;
  readonly #orderings: Ordering[] = [];
  /** The variables that some ordering holds in place. */
  readonly #ordered = new Set<number>();
  /** The orderings that the solution at hand obeys. */
  #obeyed: Ordering[] = [];

  constructor(learner: Learner, problem: Problem) {
    const { mem, variables } = learner.engine;
    const isWide = (x: number): boolean => !isEnumerated(mem, x) && maximum(mem, x) - minimum(mem, x) > 1;
    this.#learner = learner;
    const { sums, globals } = problem;
    const conditional = sums
      .without()
      .filter((id) => sums.flags[id] & Flag.Conditional)
      .map((id) => problem.sumAt(id));
    for (const part of [...conditional, ...globals]) {
      const { condition } = part;
      const read = "terms" in part ? part.terms.map(({ variable }) => variable) : part.scope;
      const scope = condition ? read.filter((variable) => isWide(variables[variable])) : [];
      if (!condition || scope.length < 2) continue;
      this.#orderings.push({ condition, scope });
      for (const variable of scope) this.#ordered.add(variable);
    }
  }

  get hasOrderings(): boolean {
    return this.#orderings.length > 0;
  }

  /** Notes the orderings of the solution that the learner stands at. */
  noteOrderings(): void {
    const { engine } = this.#learner;
    this.#obeyed = this.#orderings.filter(({ condition }) => isTrue(engine, condition));
    engine.spend(4 * this.#orderings.length);
  }

  /** Returns false if the variable has lost that value. */
  fix(variable: number, code: number): boolean {
    this.#learner.engine.spend(FIX_FUEL);
    return this.#learner.addClause([isEqual(variable, code)]);
  }

  /** Returns false if that fails without any propagation. */
  hold(decisions: readonly number[], codes: Int32Array, isFree: Uint8Array, hold: Hold): boolean {
    const learner = this.#learner;
    for (const variable of decisions) {
      if (isFree[variable] || (hold === Hold.Order && this.#ordered.has(variable))) continue;
      if (!this.fix(variable, codes[variable])) return false;
    }
    if (hold === Hold.Value) return true;
    learner.engine.spend(16 * this.#obeyed.length);
    return this.#obeyed.every(
      ({ condition, scope }) => scope.some((variable) => isFree[variable]) || learner.addClause([condition]),
    );
  }

  /** Forbids its present value to the first of these variables that can change. Returns false if none can. */
  *displace(candidates: readonly number[], codes: Int32Array): Generator<Stop, boolean> {
    const learner = this.#learner;
    if (!(yield* learner.propagate())) return false;
    const moved = candidates.find((variable) => !isTrue(learner.engine, isEqual(variable, codes[variable])));
    return moved !== undefined && learner.addClause([not(isEqual(moved, codes[moved]))]);
  }

  /**
   * Fixes a solution one candidate at a time, and returns those that propagation had not fixed already. So a total or
   * a looked-up cost is never held against the variables that it depends on.
   */
  *decisionsOf(candidates: readonly number[], codes: Int32Array): Generator<Stop, number[]> {
    const learner = this.#learner;
    const { engine } = learner;
    const decisions: number[] = [];
    yield* learner.push();
    for (const variable of candidates) {
      if (isFixed(engine.mem, engine.variables[variable])) continue;
      decisions.push(variable);
      this.fix(variable, codes[variable]);
      yield* learner.propagate();
    }
    this.noteOrderings();
    learner.pop();
    return decisions.sort((a, b) => a - b);
  }
}
