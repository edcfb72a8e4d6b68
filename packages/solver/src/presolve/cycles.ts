// Bounds creep around a cycle such as x < y < x, one step at a time through the whole of their domains.

import { SIDE_SHIFT, Side } from "../problem/variables.ts";
import type { Presolving } from "./pass.ts";

/** Creeping through fewer values than this costs no more than looking for the cycle would. */
const WIDE = 2 ** 10;

export function watchCycles({ problem }: Presolving): void {
  const { sums, universes } = problem;
  for (let id = 0; id < sums.length && !problem.mayCreep; id++) {
    let wide = 0;
    for (let at = sums.starts[id], end = sums.endOf(id); at < end; at++)
      if (!(sums.sides[at] & Side.OfValue) && universes[sums.sides[at] >> SIDE_SHIFT].size > WIDE) wide++;
    problem.mayCreep = wide > 1;
  }
}
