import type { Problem } from "../problem/problem.ts";
import { Flag } from "../problem/rows.ts";

/** How many times each variable is mentioned. */
export function usesOf(problem: Problem): Int32Array {
  const counts = new Int32Array(problem.universes.length);
  for (const { scope } of problem.tables) for (const variable of scope) counts[variable]++;
  for (const { scope, condition } of problem.globals) {
    for (const variable of scope) counts[variable]++;
    if (condition) counts[condition.variable]++;
  }
  for (const { starts, sides, flags, length } of [problem.clauses, problem.sums]) {
    for (let id = 0; id < length; id++) {
      if (flags[id] & Flag.Removed) continue;
      for (let at = starts[id]; at < starts[id + 1]; at++) counts[problem.variableAt(sides[at])]++;
    }
  }
  return counts;
}
