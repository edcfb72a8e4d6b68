// Turns the reason of a change into antecedents.

import { Constraint, Explainer, Reason, Slot, Variable } from "../../abi/index.ts";
import { explainIntervals } from "../all-different/intervals.ts";
import { explainMatching } from "../all-different/matching.ts";
import { explainClause } from "../clause/clause.ts";
import { f64, type i32 } from "../core/builtins.ts";
import { capacity, rank, valueAt } from "../core/domain.ts";
import { get, setWord, spend, word } from "../core/memory.ts";
import { indexOfView, isNegation, isView, negated } from "../core/slots.ts";
import { explainElement } from "../element/element.ts";
import { explainSum } from "../linear/sum.ts";
import { explainDiagram } from "../relation/diagram.ts";
import { explainMatrix } from "../relation/matrix.ts";
import { explainConflicts, explainSupports } from "../relation/rows.ts";
import {
  append,
  explainBy,
  explainByAbsent,
  explainByAtMost,
  explainByDomain,
  explainByLower,
  lowerBefore,
  lowerThen,
} from "./reasons.ts";
import { Antecedent, Learning, TrailEntry } from "./state.ts";

/** One slot of a variable has risen because the slot `origin` of the same variable did, or it lost values. */
function explainDomain(origin: i32, slot: i32, bound: f64): void {
  const x = get(slot, Slot.Owner);
  if (origin !== 0 && isView(x, origin) && !isNegation(origin)) explainBy(origin, 1);
  else if (!isView(x, slot)) {
    const from = isNegation(slot) ? rank(x, 1 - bound) : rank(x, lowerThen(slot));
    const to = isNegation(slot) ? rank(x, 1 - lowerThen(slot)) : rank(x, bound);
    explainByLower(slot);
    for (let a = from; a < to; a++) explainByAbsent(x, a);
  } else {
    const index = indexOfView(x, slot);
    const value = f64(valueAt(x, index));
    if (isNegation(slot)) explainBy(origin, origin === x ? value + 1 : 1 - value);
    else if (get(x, Variable.IsOrdered) !== 0) {
      explainBy(x, value);
      explainByAtMost(x, value);
    } else for (let a = 0; a < capacity(x); a++) if (a !== index) explainByAbsent(x, a);
  }
}

export function explainByDecisions(): void {
  const end = word(Learning.Now);
  for (let entry = word(Learning.Entries); entry < end; entry += TrailEntry.Length) {
    if (get(entry, TrailEntry.Reason) !== Reason.Decision) continue;
    const slot = get(entry, TrailEntry.Slot);
    explainBy(slot, lowerBefore(slot, entry + TrailEntry.Length));
  }
}

/** Explains why `slot ≥ bound` followed at `Learning.Now`; or with slot 0, why the constraint failed. */
export function explain(c: i32, hint: i32, slot: i32, bound: f64): void {
  if (c === Reason.Domain) {
    explainDomain(hint, slot, bound);
    return;
  }
  const explainer = get(c, Constraint.Explainer);
  if (explainer === Explainer.Clause) {
    explainClause(c, slot);
    return;
  }
  const condition = get(c, Constraint.ConditionSlot);
  const isRefuted = explainer === Explainer.Sum && hint === 0 && slot === negated(condition);
  if (!isRefuted) explainBy(condition, f64(get(c, Constraint.ConditionBound)));
  switch (explainer) {
    case Explainer.Eager:
      for (let at = hint; get(at, Antecedent.Entry) !== 0; at += Antecedent.Length) {
        append(get(at, Antecedent.Entry), get(at, Antecedent.Bound));
      }
      break;
    case Explainer.Scope:
      for (let at = get(c, Constraint.Evidence); word(at) !== 0; at++) explainByDomain(word(at));
      break;
    case Explainer.Decisions:
      explainByDecisions();
      break;
    case Explainer.Sum:
      explainSum(c, hint, bound);
      break;
    case Explainer.Matrix:
      explainMatrix(c, slot);
      break;
    case Explainer.Supports:
      explainSupports(c, slot);
      break;
    case Explainer.Conflicts:
      explainConflicts(c, slot);
      break;
    case Explainer.Diagram:
      explainDiagram(c, slot);
      break;
    case Explainer.Element:
      explainElement(c, hint, slot);
      break;
    case Explainer.Matching:
      explainMatching(c, hint, slot);
      break;
    case Explainer.Intervals:
      explainIntervals(c, hint, slot, bound);
      break;
  }
}

/** Appends the reason why an entry took its slot to at least `bound`, and returns where those antecedents start. */
export function explainEntry(entry: i32, bound: i32): i32 {
  const start = word(Learning.AntecedentTop);
  setWord(Learning.Now, entry);
  explain(
    get(entry, TrailEntry.Reason),
    get(entry, TrailEntry.Hint),
    get(entry, TrailEntry.Slot),
    f64(bound),
  );
  spend(32 + 6 * (word(Learning.AntecedentTop) - start));
  return start;
}
