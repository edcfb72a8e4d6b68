// The trail: kernels append to it, and the host marks it and says when to undo.

import { Header, Trail } from "../../abi/index.ts";
import type { bool, i32 } from "./builtins.ts";
import { get, set, setWord, word } from "./memory.ts";

// @inline
function append(at: i32, value: i32): void {
  const top = word(Header.TrailTop);
  set(top, 0, at);
  set(top, 1, value);
  setWord(Header.TrailTop, top + 2);
}

// @inline
export function save(record: i32, field: i32): void {
  append(record + field, get(record, field));
}

/** Sets a field so that backtracking restores it. */
// @inline
export function trail(record: i32, field: i32, value: i32): void {
  save(record, field);
  set(record, field, value);
}

/** Like two calls of `trail`, but the top moves once. */
// @inline
export function trailBoth(first: i32, firstValue: i32, second: i32, secondValue: i32): void {
  const top = word(Header.TrailTop);
  const firstBefore = word(first);
  const secondBefore = word(second);
  set(top, 0, first);
  set(top, 1, firstBefore);
  set(top, 2, second);
  set(top, 3, secondBefore);
  setWord(Header.TrailTop, top + 4);
  setWord(first, firstValue);
  setWord(second, secondValue);
}

/** Whether something at this address was put on the trail at the current search level. */
// @inline
export function isOfThisLevel(at: i32): bool {
  return at >= word(Header.LevelStart);
}

/** A frame is free-form data on the trail, dropped on backtracking. Nothing may be saved while one is open. */
// @inline
export function openFrame(): i32 {
  return word(Header.TrailTop);
}

// @inline
export function closeFrame(start: i32, end: i32): void {
  setWord(Header.TrailTop, end);
  append(Trail.Frame, start);
}

/** Restores every word that was saved since the trail's top was at `mark`. */
export function undo(mark: i32): void {
  for (let top = word(Header.TrailTop); top > mark; ) {
    top -= 2;
    const at = word(top);
    if (at === Trail.Frame) top = get(top, 1);
    else setWord(at, get(top, 1));
  }
  setWord(Header.TrailTop, mark);
}
