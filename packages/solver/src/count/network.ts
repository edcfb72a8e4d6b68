// The constraints as the counter sees them: those in force, over the variables that it has to count.

import { Constraint, Slot } from "@arcwise/kernels";
import { size } from "../engine/domain.ts";
import type { Engine } from "../engine/engine.ts";
import type { Linear } from "../engine/posted.ts";
import { contains, isEnumerated, maximum, minimum } from "../engine/values.ts";
import type { Base } from "../engine/view.ts";
import type { Projection } from "../search/search.ts";

/** How far a sum may rise from its least value, and fall from its greatest. Neither is more than its `span`. */
export interface Slack {
  readonly rise: number;
  readonly fall: number;
  readonly span: number;
}

export function leastOf({ mem, variables }: Engine, { variable, equals }: Base): number {
  const x = variables[variable];
  return equals === undefined ? minimum(mem, x) : Number(size(mem, x) === 1 && contains(mem, x, equals));
}

export function greatestOf({ mem, variables }: Engine, { variable, equals }: Base): number {
  const x = variables[variable];
  return equals === undefined ? maximum(mem, x) : Number(contains(mem, x, equals));
}

/** A linear constraint's slack under the present domains. */
export function slackOf(engine: Engine, { terms, low, high }: Linear): Slack {
  let least = 0;
  let most = 0;
  for (const term of terms) {
    const atMin = term.coefficient * leastOf(engine, term);
    const atMax = term.coefficient * greatestOf(engine, term);
    least += Math.min(atMin, atMax);
    most += Math.max(atMin, atMax);
  }
  return { rise: Math.min(high, most) - least, fall: most - Math.max(low, least), span: most - least };
}

/** Made at a fixpoint, and true of every state below it. */
export class Network {
  readonly engine: Engine;
  /** All but those that a sum determines, which add nothing to a count. */
  readonly variables: Int32Array;
  /** For each constraint, those of the variables that were unfixed; none if it was not in force. */
  readonly scopes: Int32Array[];
  readonly linears: (Linear | undefined)[];
  readonly constraintsOf: number[][];
  /** 1 for a variable whose values tell solutions apart. */
  readonly isProjected: Uint8Array;
  /** For each of the others, the value that it last had in a solution. */
  readonly witness: Int32Array;

  constructor(engine: Engine, projection?: Projection, solution?: Int32Array) {
    const { mem, variables, posted } = engine;
    this.engine = engine;
    this.isProjected = new Uint8Array(variables.length).fill(projection ? 0 : 1);
    for (const variable of projection ?? []) this.isProjected[variable] = 1;
    this.witness = variables.map((x, variable) => solution?.[variable] ?? minimum(mem, x));
    this.linears = posted.addresses.map((_, id) => posted.linearOf(id));
    this.scopes = posted.addresses.map((_, id) =>
      Int32Array.from(new Set(posted.scopeOf(id))).filter((variable) => size(mem, variables[variable]) > 1),
    );
    this.constraintsOf = Array.from(variables, () => []);
    for (const [id, scope] of this.scopes.entries()) {
      if (this.isInForce(id)) for (const variable of scope) this.constraintsOf[variable].push(id);
      else this.scopes[id] = new Int32Array();
    }
    const totals = this.#removeTotals();
    this.variables = variables.map((_, variable) => variable).filter((variable) => !totals.has(variable));
  }

  /** Whether a constraint may still rule out a tuple of the present domains. */
  isInForce(id: number): boolean {
    const { mem, variables, posted } = this.engine;
    const address = posted.addresses[id];
    const { isEntailed, binding } = posted.entries[id];
    const slot = mem[address + Constraint.ConditionSlot];
    const bound = mem[address + Constraint.ConditionBound];
    if (mem[slot] < bound) return -mem[slot ^ Slot.Length] >= bound;
    if (mem[address + Constraint.Idle] === 0) return false;
    const linear = this.linears[id];
    if (linear) {
      const { rise, fall, span } = slackOf(this.engine, linear);
      return rise < span || fall < span;
    }
    if (isEntailed?.(mem, address)) return false;
    const scope = this.scopes[id];
    let unfixed = 0;
    for (let i = 0; i < scope.length && unfixed < 2; i++) if (size(mem, variables[scope[i]]) > 1) unfixed++;
    // Under GAC, a last unfixed variable has only values that satisfy the constraint.
    return unfixed > 1 || !binding.isGac;
  }

  /** Turns `total = Σ` into bounds on the sum, where nothing else restricts the total. That may free a subtotal. */
  #removeTotals(): Set<number> {
    const { constraintsOf, linears, scopes } = this;
    const totals = new Set<number>();
    const waiting = new Set(linears.keys());
    for (const id of waiting) {
      waiting.delete(id);
      const linear = linears[id];
      const at = linear && scopes[id].length > 0 ? this.#totalIn(linear) : -1;
      if (!linear || at < 0) continue;
      const total = linear.terms[at].variable;
      // A projected total adds to the count unless projected variables determine it.
      if (this.isProjected[total] && scopes[id].some((variable) => !this.isProjected[variable])) continue;
      const ends = this.#boundsOf(total).map((bound) => linear.low - linear.terms[at].coefficient * bound);
      totals.add(total);
      scopes[id] = scopes[id].filter((variable) => variable !== total);
      linears[id] = {
        records: linear.records,
        terms: linear.terms.toSpliced(at, 1),
        low: Math.min(...ends),
        high: Math.max(...ends),
      };
      if (this.isInForce(id)) continue;
      for (const variable of scopes[id]) {
        constraintsOf[variable] = constraintsOf[variable].filter((other) => other !== id);
        if (constraintsOf[variable].length === 1) waiting.add(constraintsOf[variable][0]);
      }
      scopes[id] = new Int32Array();
    }
    return totals;
  }

  /** The place of an equation's widest term, if it can make up whatever the others leave within its bounds; or -1. */
  #totalIn({ terms, low, high }: Linear): number {
    if (low !== high) return -1;
    const { engine } = this;
    const widths = terms.map((term) => greatestOf(engine, term) - leastOf(engine, term));
    const spans = widths.map((width, i) => width * Math.abs(terms[i].coefficient));
    const at = spans.indexOf(spans.reduce((a, b) => Math.max(a, b)));
    const { variable, equals, coefficient } = terms[at];
    const x = engine.variables[variable];
    const hasGaps =
      equals !== undefined || (isEnumerated(engine.mem, x) && size(engine.mem, x) <= widths[at]);
    const divides = low % coefficient === 0 && terms.every((term) => term.coefficient % coefficient === 0);
    return this.constraintsOf[variable].length === 1 && !hasGaps && divides ? at : -1;
  }

  #boundsOf(variable: number): number[] {
    const { mem, variables } = this.engine;
    return [minimum(mem, variables[variable]), maximum(mem, variables[variable])];
  }
}
