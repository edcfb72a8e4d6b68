// Explains a diagram by a minimal cut (Gange, Stuckey and Szymanek 2011), in O(edges).
//
// With the value assumed, the root could not reach the terminal. A walk from the root goes on along the edges of lost
// values too, and stops only at those that lead to a node which could.

import { Constraint, Edge } from "../../abi/index.ts";
import type { i32 } from "../core/builtins.ts";
import { words } from "../core/domain.ts";
import { get, hasBit, scratch, setBit, setWord, spend, word } from "../core/memory.ts";
import { lostIndex, markLost, Price } from "../learn/losses.ts";
import { columnOf, Evidence, explainByColumn, Place, placeAt } from "./evidence.ts";

enum Node {
  Dead,
  Alive,
  Walked,
}

export function explainDiagram(c: i32, slot: i32): void {
  const evidence = get(c, Constraint.Evidence);
  const starts = get(evidence, Evidence.Starts);
  const root = get(evidence, Evidence.Last);
  const pruned = columnOf(c, slot);
  const lost = scratch();
  const cut = lost + get(evidence, Evidence.Words);
  const states = cut + get(evidence, Evidence.Words);
  let head = states + root + 1;
  let tail = head + 1;
  for (let i = 0; i < get(c, Constraint.Arity); i++) {
    const x = get(placeAt(c, i), Place.Variable);
    const at = lost + get(placeAt(c, i), Place.Offset);
    if (i !== pruned) markLost(x, at, Price.Present);
    else {
      const a = lostIndex(x, slot);
      for (let w = 0; w < words(x); w++) setWord(at + w, w === a >> 5 ? ~(1 << a) : -1);
    }
  }
  setWord(states, Node.Alive);
  for (let node = 1; node <= root; node++) {
    const end = word(starts + node + 1);
    let edge = word(starts + node);
    while (
      edge < end &&
      (word(states + get(edge, Edge.Child)) === Node.Dead || hasBit(lost, get(edge, Edge.Literal)))
    )
      edge += Edge.Length;
    setWord(states + node, edge < end ? Node.Alive : Node.Dead);
  }
  setWord(head, root);
  for (let i = 0; head < tail; i++) {
    const place = placeAt(c, i);
    const offset = get(place, Place.Offset);
    const layerEnd = tail;
    let only = -1;
    if (i !== pruned) {
      markLost(get(place, Place.Variable), cut + offset, Price.Paid + 1);
      for (let at = head; at < layerEnd; at++) {
        for (let edge = word(starts + word(at)); edge < word(starts + word(at) + 1); edge += Edge.Length) {
          if (word(states + get(edge, Edge.Child)) === Node.Alive) setBit(cut, get(edge, Edge.Literal));
        }
      }
      only = explainByColumn(place, cut);
    } else only = lostIndex(get(place, Place.Variable), slot);
    for (; head < layerEnd; head++) {
      for (let edge = word(starts + word(head)); edge < word(starts + word(head) + 1); edge += Edge.Length) {
        const literal = get(edge, Edge.Literal);
        const child = get(edge, Edge.Child);
        const isCut = only < 0 ? hasBit(cut, literal) : literal !== (offset << 5) + only;
        if (isCut || word(states + child) !== Node.Dead) continue;
        setWord(states + child, Node.Walked);
        setWord(tail++, child);
      }
    }
  }
  spend(2 * (word(starts + root + 1) - word(starts + 1)));
}
