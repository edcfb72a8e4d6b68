// Variable orders that have the first say, and leave the rest to another.

import type { Engine } from "../engine/engine.ts";
import { contains, isFixed, maximum, minimum } from "../engine/values.ts";
import type { Rankings } from "./advice.ts";
import type { VariableOrder } from "./order.ts";
import type { ValueOrder } from "./values.ts";

/** Returns an unfixed variable, or -1 to leave the choice. */
export type Opening = () => number;

/** Follows an opening until the first restart, or if it `lasts` in every run. */
export function openWith(opening: Opening, rest: VariableOrder, lasts: boolean = false): VariableOrder {
  let isOver = false;
  return {
    select(): number {
      const variable = isOver ? -1 : opening();
      return variable < 0 ? rest.select() : variable;
    },
    onRestart(): void {
      isOver = !lasts;
      rest.onRestart?.();
    },
    onFailure: (c, variable) => rest.onFailure?.(c, variable),
    beforeUndo: (mark) => rest.beforeUndo?.(mark),
  };
}

/** Takes the ranked variables in their order, as long as they have a ranked value left. */
export function rankedFirst(engine: Engine, rankings: Rankings): Opening {
  const ranked = [...rankings];
  // For each depth, the ranking last chosen there.
  const chosen: number[] = [];
  return () => {
    const { mem, variables, depth } = engine;
    let at = chosen[depth - 1] ?? 0;
    for (; at < ranked.length; at++) {
      const x = variables[ranked[at][0]];
      if (!isFixed(mem, x) && ranked[at][1].some((code) => contains(mem, x, code))) break;
    }
    chosen[depth] = at;
    return ranked[at]?.[0] ?? -1;
  };
}

/**
 * Builds a schedule from left to right: the task that can start first does, and of several the one with the least room
 * (Giffler and Thompson 1960). Smallest domains first would take the latest tasks, and end with them all in a row.
 */
export function earliestFirst(engine: Engine, starts: readonly number[], values: ValueOrder): Opening {
  return () => {
    const { mem, variables } = engine;
    let [best, earliest, latest] = [-1, Infinity, Infinity];
    for (const variable of starts) {
      const low = minimum(mem, variables[variable]);
      const high = maximum(mem, variables[variable]);
      if (low === high || low > earliest || (low === earliest && high >= latest)) continue;
      [best, earliest, latest] = [variable, low, high];
    }
    engine.spend(8 * starts.length);
    values.bisects = best < 0;
    return best;
  };
}
