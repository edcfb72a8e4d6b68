// The moves of a critical path, each scored by the longest path through what it moves (Balas and Vazacopoulos 1998).

import { type bool, type i32, max } from "../../core/builtins.ts";
import { get, setWord, spend, word } from "../../core/memory.ts";
import { below } from "../random.ts";
import { gapOf, releaseBy } from "./list.ts";
import { MOST_TIME, Mode, Occupation, Operation, Resource, Shop, TABU_LENGTH } from "./records.ts";
import { latest } from "./sequences.ts";

/** The score of a move that is tabu. If all are, one is drawn. */
const FORBIDDEN = 6 * MOST_TIME;

/** Where it says until when `first` may not be put before `second`. */
// @inline
export function tabuOf(first: i32, second: i32): i32 {
  return word(Shop.Tabu) + ((((first >> 3) & 0xffff) * 4099 + (second >> 3)) & (TABU_LENGTH - 1));
}

function consider(operation: i32, mode: i32, previous: i32, estimate: i32, isTabu: bool): void {
  const isAllowed = word(Shop.Kicks) === 0 && (!isTabu || estimate < word(Shop.SavedLateness));
  const score = isAllowed ? estimate : FORBIDDEN;
  if (score > word(Shop.Score)) return;
  setWord(Shop.Ties, score < word(Shop.Score) ? 1 : word(Shop.Ties) + 1);
  setWord(Shop.Score, score);
  if (below(word(Shop.Ties)) !== 0) return;
  setWord(Shop.MovedOperation, operation);
  setWord(Shop.MovedMode, mode);
  setWord(Shop.MovedAfter, previous);
}

/** False if `first` is certainly not waited for by what `second` waits for. */
// @inline
function mayLeadTo(first: i32, second: i32): bool {
  return (
    get(first, Operation.Start) + get(first, Occupation.Length) <= get(second, Operation.Ready) &&
    get(first, Operation.Tail) > get(second, Operation.Tail)
  );
}

/** False if `second` certainly does not wait for what waits for `first`. */
// @inline
function mayFollowFrom(second: i32, first: i32): bool {
  return (
    get(second, Operation.Tail) + get(first, Occupation.Length) <= get(first, Operation.ArcTail) &&
    get(second, Operation.Start) > get(first, Operation.Start)
  );
}

/** The first of a run on one machine goes after its last, or else the last before its first. */
function considerShift(first: i32, last: i32, isLater: bool): void {
  if (isLater ? mayFollowFrom(last, first) : mayLeadTo(first, last)) return;
  const moved = isLater ? first : last;
  const final = isLater ? first : get(last, Operation.Previous);
  const next = get(last, Operation.Next);
  let previous = get(first, Operation.Previous);
  let time = previous === 0 ? 0 : get(previous, Operation.Start);
  let estimate = -FORBIDDEN;
  let isTabu = false;
  for (let operation = isLater ? get(first, Operation.Next) : last; previous !== final; spend(5)) {
    const ready = get(operation, Operation.Ready);
    time = previous === 0 ? ready : max(ready, time + gapOf(previous, operation));
    estimate = max(estimate, time + get(operation, Operation.ArcTail));
    if (estimate > word(Shop.Score)) return;
    if (word(isLater ? tabuOf(operation, moved) : tabuOf(moved, operation)) > word(Shop.Step)) isTabu = true;
    previous = operation;
    operation = operation === last ? first : get(operation, Operation.Next);
  }
  if (next !== 0) estimate = max(estimate, time + gapOf(final, next) + get(next, Operation.Tail));
  consider(
    moved,
    get(moved, Operation.Mode),
    isLater ? last : get(first, Operation.Previous),
    estimate,
    isTabu,
  );
}

/** Only a change at an end of a block can shorten the path (N7: Zhang, Li, Guan and Rao 2007). */
function considerBlock(first: i32, last: i32): void {
  for (let inner = first; inner !== last; inner = get(inner, Operation.Next)) {
    considerShift(inner, last, true);
    if (get(inner, Operation.Next) !== last) considerShift(inner, last, false);
    if (inner === first) continue;
    considerShift(first, inner, false);
    if (get(inner, Operation.Previous) !== first) considerShift(first, inner, true);
  }
}

/** Each place on each other machine (Mastrolilli and Gambardella 2000). Added work counts against a move once more. */
function considerModes(operation: i32): void {
  const ready = get(operation, Operation.Ready);
  for (
    let mode = get(operation, Operation.Modes);
    mode < get(operation, Operation.ModesEnd);
    mode += Mode.Fields
  ) {
    const use = get(mode, Mode.Uses);
    if (mode === get(operation, Operation.Mode)) continue;
    const added = get(use, Occupation.Length) - get(operation, Occupation.Length);
    const tail = max(get(operation, Operation.ArcTail) + added, -get(mode, Mode.Latest));
    const isTabu = word(tabuOf(mode, 0)) > word(Shop.Step);
    const release = max(ready, get(mode, Mode.Earliest));
    let previous = 0;
    for (let next = get(get(use, Occupation.Resource), Resource.First); ; next = get(next, Operation.Next)) {
      spend(4);
      if (next === operation) continue;
      if (next === 0 || !mayLeadTo(next, operation)) {
        const start =
          previous === 0 ? release : max(release, get(previous, Operation.Start) + gapOf(previous, use));
        if (start + tail + added > word(Shop.Score)) break;
        const after = next === 0 ? tail : max(tail, gapOf(use, next) + get(next, Operation.Tail));
        consider(operation, mode, previous, start + after + added, isTabu);
      }
      if (next === 0 || mayFollowFrom(next, operation)) break;
      previous = next;
    }
  }
}

/** One of the operations that keep this one from starting sooner, or null. */
function drawCause(operation: i32): i32 {
  const start = get(operation, Operation.Start);
  const previous = get(operation, Operation.Previous);
  let cause =
    previous !== 0 && get(previous, Operation.Start) + gapOf(previous, operation) === start ? previous : 0;
  let causes = cause === 0 ? 0 : 1;
  for (let wait = get(operation, Operation.Waits); wait < get(operation, Operation.WaitsEnd); wait += 2)
    if (releaseBy(wait) === start && below(++causes) === 0) cause = word(wait);
  return cause;
}

/** Leaves the best move of a random critical path in the `Shop`, and tells whether there is one. */
export function chooseMove(): bool {
  setWord(Shop.Score, FORBIDDEN);
  setWord(Shop.Ties, 0);
  for (let operation = latest(), last = operation; operation !== 0; spend(20)) {
    const cause = drawCause(operation);
    considerModes(operation);
    if (cause === 0 || cause !== get(operation, Operation.Previous)) {
      considerBlock(operation, last);
      last = cause;
    }
    operation = cause;
  }
  return word(Shop.Ties) > 0;
}
