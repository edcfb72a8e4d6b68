// Bounds consistency for Σ coefficient·slot ≤ High, with positive coefficients (Harvey and Schimpf 2002).
//
// The least value of the sum is kept up as its slots rise, and a term may use no more than the slack that this leaves.
// The terms come widest first, so a call stops at the first that fits whatever happens. The host makes sure that
// every partial sum is exact in a double. A sum that cannot hold refutes its condition.

import { Constraint, Header } from "../../abi/index.ts";
import { type bool, type f64, floor, type i32, min } from "../core/builtins.ts";
import { get, getDouble, setDouble, spend, word } from "../core/memory.ts";
import { wake } from "../core/queue.ts";
import { conditionFails, conditionHolds, lower, upper } from "../core/slots.ts";
import { isOfThisLevel, save, trail } from "../core/trail.ts";
import { atMost, refuteCondition } from "../core/values.ts";
import { explainBy, hint, lowerBefore, lowerThen } from "../learn/reasons.ts";

export enum Sum {
  /** Doubles. `Least` is trailed; `High` is not, and the host may lower it. */
  High,
  Least = High + 2,
  /** Where on the trail `Least` was last saved. */
  SavedAt = Least + 2,
  Terms = SavedAt + 2,
}

export enum Term {
  /** Doubles. The span is the coefficient times the slot's initial range. */
  Coefficient,
  Span = 2,
  Slot = 4,
  Length = 6,
}

// @inline
function slackOf(c: i32): f64 {
  return getDouble(c, Sum.High) - getDouble(c, Sum.Least);
}

// @inline
function endOf(c: i32): i32 {
  return c + Sum.Terms + get(c, Constraint.Arity) * Term.Length;
}

/** Takes in a rise of one term. */
// @inline
export function addToSum(c: i32, rise: f64): void {
  if (!isOfThisLevel(get(c, Sum.SavedAt))) {
    trail(c, Sum.SavedAt, word(Header.TrailTop));
    save(c, Sum.Least);
    save(c, Sum.Least + 1);
  }
  setDouble(c, Sum.Least, getDouble(c, Sum.Least) + rise);
  if (slackOf(c) < getDouble(c + Sum.Terms, Term.Span) && !conditionFails(c)) wake(c, 0);
}

export function reviseSum(c: i32): bool {
  const slack = slackOf(c);
  hint(0);
  if (slack < 0) return refuteCondition(c);
  if (!conditionHolds(c)) return true;
  const end = endOf(c);
  let term = c + Sum.Terms;
  for (; term < end && getDouble(term, Term.Span) > slack; term += Term.Length) {
    const slot = get(term, Term.Slot);
    const coefficient = getDouble(term, Term.Coefficient);
    if (coefficient * (upper(slot) - lower(slot)) <= slack) continue;
    hint(term);
    atMost(slot, lower(slot) + floor(slack / coefficient));
  }
  spend(term - c);
  return true;
}

/** A sum of two terms with coefficients of 1, such as a precedence. It keeps no total, and is never queued twice. */
export function reviseDifference(c: i32): bool {
  if (conditionFails(c)) return true;
  const first = c + Sum.Terms;
  const second = first + Term.Length;
  const x = get(first, Term.Slot);
  const y = get(second, Term.Slot);
  const high = getDouble(c, Sum.High);
  hint(0);
  if (lower(x) + lower(y) > high) return refuteCondition(c);
  if (!conditionHolds(c)) return true;
  hint(first);
  if (upper(x) + lower(y) > high) atMost(x, high - lower(y));
  hint(second);
  return upper(y) + lower(x) <= high || atMost(y, high - lower(x));
}

/**
 * The other terms left `pruned` no more than `-bound`; or with no such term, the sum was too high. What is left over
 * goes to leave out terms, the narrowest first, and then to weaken those that remain.
 */
export function explainSum(c: i32, pruned: i32, bound: f64): void {
  const start = c + Sum.Terms;
  const end = endOf(c);
  let excess = -getDouble(c, Sum.High) - 1;
  for (let term = start; term < end; term += Term.Length) {
    excess +=
      getDouble(term, Term.Coefficient) * (term === pruned ? 1 - bound : lowerThen(get(term, Term.Slot)));
  }
  for (let term = end - Term.Length; term >= start; term -= Term.Length) {
    if (term === pruned) continue;
    const slot = get(term, Term.Slot);
    const coefficient = getDouble(term, Term.Coefficient);
    const then = lowerThen(slot);
    const spare = excess < coefficient ? 0 : min(floor(excess / coefficient), then - lowerBefore(slot, 1));
    excess -= spare * coefficient;
    explainBy(slot, then - spare);
  }
  spend(2 * (end - start));
}
