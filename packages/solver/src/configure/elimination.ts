// The order in which a diagram branches. The counter's order halves a chain, so that each piece hangs on two
// separators. A diagram keeps all that it meets, and is far smaller if the chain is eaten from an end.

import { MAX_NEIGHBOURS } from "../count/elimination.ts";
import type { Network } from "../count/network.ts";
import { size } from "../engine/domain.ts";
import { Stop } from "../search/search.ts";

/** How many variables are compared between two pauses. */
const SCANNED_PER_PAUSE = 2 ** 16;

/**
 * When each variable goes if the next is always the one whose neighbours have the fewest combinations (Kjærulff 1990),
 * or infinity for the core that is too dense to go. Branching starts from the last.
 */
export function* eliminationTimes({ engine, scopes, variables }: Network): Generator<Stop, Float64Array> {
  const sizes = engine.variables.map((x) => size(engine.mem, x));
  const times = new Float64Array(sizes.length).fill(Infinity);
  const neighbours = Array.from(sizes, () => new Set<number>());
  const combinations = new Map(Array.from(variables, (variable) => [variable, 1]));
  const join = (clique: readonly number[]): void => {
    for (const variable of clique.filter((member) => combinations.has(member))) {
      const around = neighbours[variable];
      for (const other of clique) if (other !== variable) around.add(other);
      const isDense = around.size > MAX_NEIGHBOURS;
      combinations.set(
        variable,
        isDense ? Infinity : [...around].reduce((product, other) => product * sizes[other], 1),
      );
    }
  };
  for (const scope of scopes) {
    if (scope.length <= MAX_NEIGHBOURS) join([...scope]);
    else for (const variable of scope) combinations.delete(variable);
  }
  for (let time = 0, scanned = 0; ; time++) {
    let [next, fewest] = [-1, Infinity];
    for (const [variable, count] of combinations) if (count < fewest) [next, fewest] = [variable, count];
    if (next < 0) return times;
    times[next] = time;
    combinations.delete(next);
    for (const neighbour of neighbours[next]) neighbours[neighbour].delete(next);
    join([...neighbours[next]]);
    scanned += combinations.size;
    if (scanned < SCANNED_PER_PAUSE) continue;
    scanned = 0;
    yield Stop.Paused;
  }
}
