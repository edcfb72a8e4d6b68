// GAC for allDifferent (Régin 1994), on bitsets.
//
// Each variable is matched with a value of its own. It can take another's value only if both lie in one strongly
// connected component of the graph "my domain holds your value", where all free values count as one node that
// leads everywhere. The matching is not trailed, as it stays valid above. With w words for the values, the
// components cost O(r·w), and so does each repair of the matching.

import { Constraint } from "../../abi/index.ts";
import { type bool, ctz, f64, type i32 } from "../core/builtins.ts";
import { bits, capacity, valueAt, words } from "../core/domain.ts";
import { clear, get, hasBit, scratch, setBit, setWord, spend, word } from "../core/memory.ts";
import { exclude } from "../core/values.ts";
import { explainByLost, Price, priceOf } from "../learn/losses.ts";
import { hint } from "../learn/reasons.ts";

export enum Matching {
  /** The length of the constraint's bitsets, which have a bit for each value between the least and the greatest. */
  Words,
  /** For each variable its matched bit, and for each bit its variable's number; or -1. */
  Mates,
  Owners,
  /** Pairs of a variable and the bit of its first value. */
  Terms,
}

// @inline
function variableAt(c: i32, i: i32): i32 {
  return get(c + 2 * i, Matching.Terms);
}

/** The bit of value number `a` of variable number `i`. */
function bitOf(c: i32, i: i32, a: i32): i32 {
  const x = variableAt(c, i);
  return valueAt(x, a) - valueAt(x, 0) + get(c + 2 * i + 1, Matching.Terms);
}

/** It may write a zero to the word after the bitset. */
// @inline
function copyDomain(c: i32, i: i32, to: i32): void {
  const x = variableAt(c, i);
  const shift = bitOf(c, i, 0);
  const hasGaps = bitOf(c, i, capacity(x) - 1) - shift >= capacity(x);
  clear(to, get(c, Matching.Words));
  for (let w = 0; w < words(x); w++) {
    const at = to + (shift >> 5) + w;
    if (hasGaps) {
      for (let rest = bits(x, w); rest !== 0; rest &= rest - 1) setBit(to, bitOf(c, i, (w << 5) + ctz(rest)));
    } else {
      setWord(at, word(at) | (bits(x, w) << shift));
      setWord(at + 1, (bits(x, w) >>> 1) >>> ~shift);
    }
  }
}

/** Finds a value for variable `root` by a breadth-first search for an augmenting path. */
function augment(c: i32, root: i32, domains: i32, space: i32): bool {
  const width = get(c, Matching.Words);
  const mates = get(c, Matching.Mates);
  const owners = get(c, Matching.Owners);
  const visited = space;
  const parents = visited + width;
  const queue = parents + get(c, Constraint.Arity);
  clear(visited, width);
  setWord(queue, root);
  for (let head = queue, tail = queue + 1; head < tail; head++) {
    let i = word(head);
    for (let w = 0; w < width; w++) {
      const fresh = word(domains + i * width + w) & ~word(visited + w);
      setWord(visited + w, word(visited + w) | fresh);
      for (let rest = fresh; rest !== 0; rest &= rest - 1) {
        let value = (w << 5) + ctz(rest);
        const owner = word(owners + value);
        if (owner >= 0) {
          setWord(parents + owner, i);
          setWord(tail++, owner);
          continue;
        }
        for (; value >= 0; i = word(parents + i)) {
          const released = word(mates + i);
          setWord(mates + i, value);
          setWord(owners + value, i);
          value = released;
        }
        return true;
      }
    }
  }
  return false;
}

// @inline
function repairMatching(c: i32, domains: i32, space: i32): bool {
  const mates = get(c, Matching.Mates);
  let repaired = true;
  for (let i = 0; i < get(c, Constraint.Arity) && repaired; i++) {
    const mate = word(mates + i);
    if (mate >= 0 && hasBit(domains + i * get(c, Matching.Words), mate)) continue;
    if (mate >= 0) setWord(get(c, Matching.Owners) + mate, -1);
    setWord(mates + i, -1);
    repaired = augment(c, i, domains, space);
    if (repaired) continue;
    // The earlier removals are explained from a whole matching.
    setWord(mates + i, mate);
    if (mate >= 0) setWord(get(c, Matching.Owners) + mate, i);
    hint(i);
  }
  return repaired;
}

/** The first bit that two bitsets share, or -1. */
// @inline
function firstShared(a: i32, b: i32, width: i32): i32 {
  let w = 0;
  while (w < width && (word(a + w) & word(b + w)) === 0) w++;
  return w < width ? (w << 5) + ctz(word(a + w) & word(b + w)) : -1;
}

/** Confines the variables that are matched within a component to its values. */
function confine(c: i32, component: i32, domains: i32): void {
  const width = get(c, Matching.Words);
  for (let v = 0; v < width; v++) {
    for (let members = word(component + v); members !== 0; members &= members - 1) {
      const i = word(get(c, Matching.Owners) + (v << 5) + ctz(members));
      if (i < 0) continue;
      for (let w = 0; w < width; w++) {
        for (let lost = word(domains + i * width + w) & ~word(component + w); lost !== 0; lost &= lost - 1) {
          const x = variableAt(c, i);
          const bit = (w << 5) + ctz(lost);
          hint(bit);
          exclude(x, f64(valueAt(x, 0)) + (bit - bitOf(c, i, 0)));
        }
      }
    }
  }
}

/** Tarjan's search over matched values. A level holds what its subtree reaches, then what was open before it. */
// @inline
function filterByComponents(c: i32, domains: i32, space: i32): void {
  const width = get(c, Matching.Words);
  const unvisited = space;
  const open = unvisited + width;
  const bottom = open + width;
  clear(unvisited, width);
  for (let i = 0; i < get(c, Constraint.Arity); i++) setBit(unvisited, word(get(c, Matching.Mates) + i));
  for (let w = 0; w < width; w++) {
    setWord(open + w, ~word(unvisited + w));
    setWord(bottom + w, -1);
  }
  let reached = bottom;
  while (true) {
    const value = firstShared(reached, unvisited, width);
    if (value >= 0) {
      reached += 2 * width;
      const domain = domains + word(get(c, Matching.Owners) + value) * width;
      for (let w = 0; w < width; w++) {
        setWord(reached + w, word(domain + w));
        setWord(reached + width + w, word(open + w));
      }
      setWord(unvisited + (value >> 5), word(unvisited + (value >> 5)) ^ (1 << value));
      setBit(open, value);
      continue;
    }
    if (reached === bottom) break;
    const openBefore = reached + width;
    const parent = reached - 2 * width;
    if (firstShared(reached, openBefore, width) >= 0) {
      for (let w = 0; w < width; w++) setWord(parent + w, word(parent + w) | word(reached + w));
    } else {
      for (let w = 0; w < width; w++) setWord(open + w, word(open + w) ^ word(openBefore + w));
      confine(c, open, domains);
      for (let w = 0; w < width; w++) setWord(open + w, word(openBefore + w));
    }
    reached = parent;
  }
  confine(c, open, domains);
}

export function reviseMatching(c: i32): bool {
  const width = get(c, Matching.Words);
  const domains = scratch();
  const space = domains + get(c, Constraint.Arity) * width;
  for (let i = 0; i < get(c, Constraint.Arity); i++) copyDomain(c, i, domains + i * width);
  if (!repairMatching(c, domains, space)) return false;
  filterByComponents(c, domains, space);
  return true;
}

/**
 * Explains by a Hall set (Downing, Feydy and Stuckey 2012): the variables that the removed bit, or the variable that
 * found no value, leads to. They had only the values that they are matched with. Any later matching serves to find
 * them.
 */
export function explainMatching(c: i32, note: i32, slot: i32): void {
  const owners = get(c, Matching.Owners);
  const values = scratch();
  const members = values + get(c, Matching.Words);
  let end = members + 1;
  clear(values, get(c, Matching.Words));
  if (slot !== 0) setBit(values, note);
  setWord(members, slot === 0 ? note : word(owners + note));
  for (let at = members; at < end; at++) {
    const x = variableAt(c, word(at));
    for (let a = 0; a < capacity(x); a++) {
      const bit = bitOf(c, word(at), a);
      if (hasBit(values, bit) || priceOf(x, a) !== Price.Present) continue;
      setBit(values, bit);
      setWord(end++, word(owners + bit));
    }
    spend(16 * capacity(x));
  }
  for (let at = members; at < end; at++) {
    const x = variableAt(c, word(at));
    clear(end, words(x));
    for (let a = 0; a < capacity(x); a++) if (!hasBit(values, bitOf(c, word(at), a))) setBit(end, a);
    explainByLost(x, end);
  }
}
