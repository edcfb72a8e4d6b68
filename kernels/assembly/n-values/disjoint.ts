// The number of distinct values is at least that of variables whose domains are disjoint (Bessiere, Hebrard, Hnich,
// Kiziltan and Walsh 2006). They are picked greedily, small domains first. If the count can be no more than that,
// only their values are left for the others.

import { type bool, f64, type i32, min } from "../core/builtins.ts";
import { next, size } from "../core/domain.ts";
import { clear, get, hasBit, scratch, setBit, setWord, spend, word } from "../core/memory.ts";
import { nextInto, nodeAt, Pointer } from "../core/pointers.ts";
import { repeatOnChange } from "../core/queue.ts";
import { lower, upper } from "../core/slots.ts";
import { atLeast, excludeIndex } from "../core/values.ts";
import { because, explainByDomain, explainByUpper } from "../learn/reasons.ts";

export enum Disjoint {
  Pointers,
  PointersEnd,
  /** The length of a set of values. */
  Words,
  Count,
  Length,
}

/** With a `count`, its upper bound too. */
function explainByPicked(picked: i32, length: i32, count: i32): void {
  if (!because()) return;
  for (let i = 0; i < length; i++) explainByDomain(word(picked + i));
  if (count !== 0) explainByUpper(count);
}

export function reviseDisjoint(c: i32): bool {
  const count = get(c, Disjoint.Count);
  const start = get(c, Disjoint.Pointers);
  const end = get(c, Disjoint.PointersEnd);
  const taken = scratch();
  const picked = taken + get(c, Disjoint.Words);
  let length = 0;
  clear(taken, get(c, Disjoint.Words));
  for (let wanted = 1; wanted <= 32 * get(c, Disjoint.Words); ) {
    let larger = 0x7fff_ffff;
    for (let pointer = start; pointer < end; pointer += Pointer.Length) {
      const x = get(pointer, Pointer.Variable);
      if (size(x) > wanted) larger = min(larger, size(x));
      if (size(x) !== wanted || nextInto(pointer, taken, 0) >= 0) continue;
      for (let a = next(x, 0); a >= 0; a = next(x, a + 1)) setBit(taken, nodeAt(pointer, a));
      setWord(picked + length++, x);
    }
    wanted = larger;
    spend(end - start);
  }
  if (f64(length) > lower(count)) explainByPicked(picked, length, 0);
  if (!atLeast(count, f64(length))) return false;
  if (f64(length) < upper(count)) return true;
  let isExplained = false;
  repeatOnChange();
  for (let pointer = start; pointer < end; pointer += Pointer.Length) {
    const x = get(pointer, Pointer.Variable);
    for (let a = next(x, 0); a >= 0; a = next(x, a + 1)) {
      if (hasBit(taken, nodeAt(pointer, a))) continue;
      if (!isExplained) explainByPicked(picked, length, count);
      isExplained = true;
      // It shares a value with those that were picked, so some is left.
      excludeIndex(x, a);
    }
  }
  return true;
}
