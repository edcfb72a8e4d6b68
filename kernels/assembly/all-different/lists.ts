// allDifferent on lists, as strong as GAC on each pair that shares no variable, in memory linear in the lists.
//
// A pair can prune only when one list is fixed and the other has at most one variable left. So a list is compared with
// the others when it gets that far, and when it is fixed. A call costs O(n·r), and as much again for each such list.

import { type bool, f64, type i32 } from "../core/builtins.ts";
import { find, first, words } from "../core/domain.ts";
import { get, spend, word } from "../core/memory.ts";
import { repeatOnChange } from "../core/queue.ts";
import { trail } from "../core/trail.ts";
import { excludeIndex, isFixed, minimum } from "../core/values.ts";
import { because, explainByDomain, explainByEqual } from "../learn/reasons.ts";

export enum Lists {
  Width,
  /** Tuples of values that may repeat. */
  Except,
  ExceptEnd,
  End,
  /** Each list is a trailed `Open`, and then its variables. */
  First,
}

/** How many of a list's variables were not fixed when it was last looked at. */
export enum Open {
  None,
  One,
  Several,
}

function isExcepted(c: i32, list: i32): bool {
  const width = get(c, Lists.Width);
  for (let tuple = get(c, Lists.Except); tuple < get(c, Lists.ExceptEnd); tuple += width) {
    let i = 0;
    while (i < width && minimum(get(list + i, 1)) === f64(word(tuple + i))) i++;
    if (i === width) return true;
  }
  return false;
}

function explainByValue(x: i32): void {
  if (words(x) === 0) explainByDomain(x);
  else explainByEqual(x, first(x));
}

/** Keeps a list that has at most one variable left from equalling a fixed one. Bounds wait until they are fixed. */
function separate(c: i32, fixed: i32, list: i32): bool {
  const width = get(c, Lists.Width);
  let open = 0;
  let a = 0;
  for (let i = 1; i <= width; i++) {
    const x = word(list + i);
    const value = minimum(word(fixed + i));
    if (!isFixed(x)) {
      open = i;
      a = words(x) === 0 ? -1 : find(x, value);
      if (a < 0) return true;
    } else if (minimum(x) !== value) return true;
  }
  if (isExcepted(c, fixed)) return true;
  if (because()) {
    for (let i = 1; i <= width; i++) {
      explainByValue(word(fixed + i));
      if (i !== open) explainByValue(word(list + i));
    }
  }
  return open !== 0 && excludeIndex(word(list + open), a);
}

export function reviseLists(c: i32): bool {
  const step = get(c, Lists.Width) + 1;
  const end = get(c, Lists.End);
  repeatOnChange();
  for (let list = c + Lists.First; list < end; list += step) {
    if (word(list) === Open.None) continue;
    let open: i32 = Open.None;
    for (let at = list + step - 1; at > list && open < Open.Several; at--) if (!isFixed(word(at))) open++;
    if (open === word(list)) continue;
    trail(list, 0, open);
    for (let other = c + Lists.First; other < end; other += step) {
      if (other === list || word(other) + open > Open.One) continue;
      if (!(open === Open.None ? separate(c, list, other) : separate(c, other, list))) return false;
      spend(12);
    }
  }
  return true;
}
