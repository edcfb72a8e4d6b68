// Forward checking for allDifferent: the value of each fixed variable leaves the others.
// Fixed variables move to the front and are dealt with once. A whole path of the search tree costs O(r²).

import { Constraint } from "../../abi/index.ts";
import { type bool, f64, type i32 } from "../core/builtins.ts";
import { first, size, valueAt } from "../core/domain.ts";
import { get, set, word } from "../core/memory.ts";
import { entail } from "../core/queue.ts";
import { trail } from "../core/trail.ts";
import { exclude } from "../core/values.ts";
import { because, explainByEqual } from "../learn/reasons.ts";

export enum Distinct {
  /** Trailed. The length of the terms at the front, which have had their value removed from the rest. */
  Done,
  Except,
  ExceptEnd,
  Terms,
}

/** A variable plus a constant. The sum fits in 32 bits. */
export enum Shifted {
  Base,
  Offset,
  Length,
}

/** Whether some value from `low` to `high` may repeat. */
export function exceptsAny(c: i32, low: i32, high: i32): bool {
  let at = get(c, Distinct.Except);
  while (at < get(c, Distinct.ExceptEnd) && (word(at) < low || word(at) > high)) at++;
  return at < get(c, Distinct.ExceptEnd);
}

export function swapTerms(a: i32, b: i32): void {
  const base = get(a, Shifted.Base);
  const offset = get(a, Shifted.Offset);
  set(a, Shifted.Base, get(b, Shifted.Base));
  set(a, Shifted.Offset, get(b, Shifted.Offset));
  set(b, Shifted.Base, base);
  set(b, Shifted.Offset, offset);
}

export function reviseDistinct(c: i32): bool {
  const terms = c + Distinct.Terms;
  const end = terms + get(c, Constraint.Arity) * Shifted.Length;
  let open = terms + get(c, Distinct.Done);
  for (let term = open; term < end; term += Shifted.Length) {
    const x = get(term, Shifted.Base);
    if (size(x) > 1) continue;
    const value = valueAt(x, first(x)) + get(term, Shifted.Offset);
    swapTerms(term, open);
    open += Shifted.Length;
    if (exceptsAny(c, value, value)) continue;
    if (because()) explainByEqual(x, first(x));
    for (let other = open; other < end; other += Shifted.Length) {
      if (!exclude(get(other, Shifted.Base), f64(value) - get(other, Shifted.Offset))) return false;
    }
    term = open - Shifted.Length; // The removals may have fixed a variable that was passed.
  }
  trail(c, Distinct.Done, open - terms);
  if (open >= end - Shifted.Length) entail(c);
  return true;
}
