// What eSTR adds to STR1 or STR2: twin of kernels/assembly/str/pairwise.ts.

import { Link, Str } from "@arcwise/kernels";
import { wake } from "@arcwise/kernels/core/queue.ts";
import { trail } from "@arcwise/kernels/core/trail.ts";

/** Whether every neighbour still has a row that agrees with this one. */
export function isPairwiseConsistent(mem: Int32Array, c: number, row: number): boolean {
  for (let link = mem[c + Str.Links]; link < mem[c + Str.LinksEnd]; link += Link.Length) {
    if (mem[mem[link + Link.Lost] + mem[mem[link + Link.Subtuples] + row]] !== 0) return false;
  }
  return true;
}

/** Counts out the rows between the new limit and the old one. */
export function updateCounters(mem: Int32Array, c: number, limit: number): void {
  const position = mem[c + Str.Position];
  for (let link = mem[c + Str.Links]; link < mem[c + Str.LinksEnd]; link += Link.Length) {
    const subtuples = mem[link + Link.Subtuples];
    const counters = mem[link + Link.Counters];
    const lost = mem[link + Link.Lost];
    let anyLost = false;
    for (let i = limit; i < mem[c + Str.Limit]; i++) {
      const subtuple = mem[subtuples + mem[position + i]];
      if (mem[lost + subtuple] !== 0) continue;
      const left = mem[counters + subtuple] - 1;
      if (left > 0) trail(counters, subtuple, left);
      else {
        trail(lost, subtuple, 1);
        anyLost = true;
      }
    }
    // No domain need have changed, so nothing else would wake the neighbours.
    for (let member = mem[link + Link.Members]; anyLost && mem[member] !== 0; member++) wake(mem[member], c);
  }
}
