// Explains a binary relation from its bit matrices: a value went because all its supports had. That costs O(d).

import { Constraint } from "../../abi/index.ts";
import type { i32 } from "../core/builtins.ts";
import { capacity, words } from "../core/domain.ts";
import { clear, get, hasBit, scratch, setWord, spend, word } from "../core/memory.ts";
import { explainByLost, lostIndex, markLost, Price } from "../learn/losses.ts";
import { columnOf, Evidence, Place, placeAt } from "./evidence.ts";

/** Word `w` of the supports of value `a` of `x`. The bits past the last value are set. */
function supports(matrix: i32, x: i32, a: i32, w: i32): i32 {
  return ~word(matrix + (w & ~3) * capacity(x) + 4 * a + (w & 3));
}

export function explainMatrix(c: i32, slot: i32): void {
  const i = slot === 0 ? 0 : columnOf(c, slot);
  const x = get(placeAt(c, i), Place.Variable);
  const y = get(placeAt(c, 1 - i), Place.Variable);
  const matrix = get(get(c, Constraint.Evidence) + i, Evidence.Starts);
  const needed = scratch();
  if (slot !== 0) {
    for (let w = 0; w < words(y); w++) setWord(needed + w, supports(matrix, x, lostIndex(x, slot), w));
  } else {
    // What x had left had no supports. Nor does it matter that x lost a value whose supports are among those.
    const lost = needed + words(y);
    markLost(x, lost, Price.Present);
    clear(needed, words(y));
    for (let a = 0; a < capacity(x); a++) {
      if (hasBit(lost, a)) continue;
      for (let w = 0; w < words(y); w++) setWord(needed + w, word(needed + w) | supports(matrix, x, a, w));
    }
    for (let a = 0; a < capacity(x); a++) {
      let w = 0;
      while (w < words(y) && (supports(matrix, x, a, w) & ~word(needed + w)) === 0) w++;
      if (w === words(y)) setWord(lost + (a >> 5), word(lost + (a >> 5)) & ~(1 << a));
    }
    spend(capacity(x) * words(y));
    explainByLost(x, lost);
  }
  explainByLost(y, needed);
}
