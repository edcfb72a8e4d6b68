// GAC for flag ⇔ x = y, or for one direction of that. While the flag is open, one shared value is watched, so most
// calls cost O(1).

import type { bool, i32 } from "../core/builtins.ts";
import { capacity, first, has, next, size } from "../core/domain.ts";
import { get, set, spend, word } from "../core/memory.ts";
import { entail } from "../core/queue.ts";
import { excludeIndex } from "../core/values.ts";
import { because, explainByAbsent, explainByEqual } from "../learn/reasons.ts";

export enum Equality {
  Flag,
  /** The index of the flag's value that means "equal". */
  IfEqual,
  /** What the flag can force. */
  Forces,
  /** A value of the first side that the second last had too. */
  Residue,
  /** Two of `Side`. */
  Sides,
  Length = Sides + 4,
}

export enum Forces {
  Both,
  Equality,
  Difference,
}

export enum Side {
  Variable,
  /** For each value, the index of the same value in the other side, or -1. */
  Partners,
  Length,
}

// @inline
function partnerOf(side: i32, a: i32): i32 {
  return word(get(side, Side.Partners) + a);
}

// @inline
function isShared(side: i32, a: i32, other: i32): bool {
  return partnerOf(side, a) >= 0 && has(get(other, Side.Variable), partnerOf(side, a));
}

function explainByPartner(side: i32, a: i32, other: i32): void {
  if (partnerOf(side, a) >= 0) explainByAbsent(get(other, Side.Variable), partnerOf(side, a));
}

function keepShared(c: i32, side: i32, other: i32): bool {
  const x = get(side, Side.Variable);
  spend(4 * size(x));
  for (let a = first(x); a >= 0; a = next(x, a + 1)) {
    if (isShared(side, a, other)) continue;
    if (because()) {
      explainByEqual(get(c, Equality.Flag), get(c, Equality.IfEqual));
      explainByPartner(side, a, other);
    }
    if (!excludeIndex(x, a)) return false;
  }
  return true;
}

/** The side is fixed. It takes its value from the other, or settles the flag if the other has no choice. */
function reviseFixed(c: i32, side: i32, other: i32): bool {
  const flag = get(c, Equality.Flag);
  const ifEqual = get(c, Equality.IfEqual);
  const y = get(other, Side.Variable);
  const a = first(get(side, Side.Variable));
  const canEqual = isShared(side, a, other);
  const forces = get(c, Equality.Forces);
  if (canEqual && (forces === Forces.Equality || (size(flag) > 1 && size(y) > 1))) return true;
  entail(c);
  if (!canEqual && forces === Forces.Difference) return true;
  if (because()) {
    explainByEqual(get(side, Side.Variable), a);
    if (!canEqual) explainByPartner(side, a, other);
    else if (size(flag) > 1) explainByEqual(y, partnerOf(side, a));
    else explainByEqual(flag, 1 - ifEqual);
  }
  if (!canEqual) return excludeIndex(flag, ifEqual);
  return size(flag) > 1 ? excludeIndex(flag, 1 - ifEqual) : excludeIndex(y, partnerOf(side, a));
}

export function reviseEquality(c: i32): bool {
  const flag = get(c, Equality.Flag);
  const ifEqual = get(c, Equality.IfEqual);
  const left = c + Equality.Sides;
  const right = left + Side.Length;
  const x = get(left, Side.Variable);
  const forces = get(c, Equality.Forces);
  if (forces !== Forces.Both && !has(flag, forces === Forces.Equality ? ifEqual : 1 - ifEqual)) {
    entail(c);
    return true;
  }
  if (!has(flag, 1 - ifEqual)) return keepShared(c, left, right) && keepShared(c, right, left);
  if (size(x) === 1) return reviseFixed(c, left, right);
  if (size(get(right, Side.Variable)) === 1) return reviseFixed(c, right, left);
  if (forces === Forces.Difference) return true;
  const residue = get(c, Equality.Residue);
  if (size(flag) === 1 || (has(x, residue) && isShared(left, residue, right))) return true;
  for (let a = first(x); a >= 0; a = next(x, a + 1)) {
    if (!isShared(left, a, right)) continue;
    set(c, Equality.Residue, a);
    return true;
  }
  entail(c);
  for (let a = because() ? 0 : capacity(x); a < capacity(x); a++) {
    if (has(x, a)) explainByPartner(left, a, right);
    else if (partnerOf(left, a) >= 0) explainByAbsent(x, a);
  }
  return excludeIndex(flag, ifEqual);
}
