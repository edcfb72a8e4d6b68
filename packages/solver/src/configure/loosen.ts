// Readies a problem for its diagram. A total is replaced by what it adds up. A sum with many possible values, such as
// a budget, would join every part of the diagram to every other, so it is left out.

import { MAX_NEIGHBOURS } from "../count/elimination.ts";
import { greatestOf, leastOf, Network, slackOf } from "../count/network.ts";
import { size } from "../engine/domain.ts";
import type { Engine } from "../engine/engine.ts";
import type { Linear } from "../engine/posted.ts";
import { switchOff } from "../engine/queue.ts";
import type { Term } from "../engine/view.ts";
import { solveFor } from "../presolve/equalities.ts";
import type { WeightedSum } from "../problem/sums.ts";

/** A sum stays if it has no more slack than this, as "at most three of these" has. */
const MAX_SLACK = 16;
/** So does a short one whose variables have no more values than this. */
const MAX_VALUES = 256;

export interface Loosened {
  readonly network: Network;
  /** The variables that the diagram must hold. */
  readonly variables: Int32Array;
  /** What each total equals in every solution. */
  readonly totals: ReadonlyMap<number, WeightedSum>;
  readonly leftOut: readonly Linear[];
}

function unwieldySums({ engine, linears, scopes }: Network): Linear[] {
  const isWide = (variable: number): boolean => size(engine.mem, engine.variables[variable]) > MAX_VALUES;
  return linears.filter((linear, id): linear is Linear => {
    if (!linear || (scopes[id].length <= MAX_NEIGHBOURS && !scopes[id].some(isWide))) return false;
    const { rise, fall } = slackOf(engine, linear);
    return Math.min(rise, fall) > MAX_SLACK;
  });
}

/** Switches sums off at the engine's present level, which is a fixpoint. */
export function loosen(engine: Engine): Loosened {
  const totals = new Map<number, WeightedSum>();
  const removed = new Set<number>();
  const leftOut: Linear[] = [];
  const widthOf = (term: Term): number => greatestOf(engine, term) - leastOf(engine, term);
  const define = (total: Term, { terms, low }: Linear): unknown =>
    totals.set(total.variable, solveFor(total, { terms, constant: -low }));
  for (;;) {
    const network = new Network(engine);
    for (let id = 0; id < engine.posted.length; id++) {
      const original = engine.posted.linearOf(id);
      const total = original?.terms.find(
        (term, i) => term.variable !== network.linears[id]?.terms[i]?.variable,
      );
      if (!original || !total) continue;
      define(total, original);
      removed.add(total.variable);
    }
    const unwieldy = unwieldySums(network);
    if (unwieldy.length === 0)
      return {
        network,
        variables: network.variables.filter((variable) => !removed.has(variable)),
        totals,
        leftOut,
      };
    // Once a budget is out, the subtotals under it may be mere totals, which the next network removes.
    const limits = unwieldy.filter(({ low, high }) => low < high);
    for (const linear of limits.length > 0 ? limits : unwieldy) {
      engine.makeRoom();
      for (const record of linear.records) switchOff(engine.mem, record);
      leftOut.push(linear);
      const units = linear.terms.filter(
        ({ coefficient, equals }) => Math.abs(coefficient) === 1 && equals === undefined,
      );
      if (limits.length === 0 && units.length > 0)
        define(
          units.reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a)),
          linear,
        );
    }
  }
}
