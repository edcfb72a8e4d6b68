// Turns a best solution into the most preferred of those that tie with it. The variables are settled in turn, and a
// value that the solution lacks is tried by a search of its own, unless propagation has already ruled it out.

import { contains, fix } from "../engine/values.ts";
import { mergeRankings, type Ranking } from "../search/advice.ts";
import { Incumbent } from "../search/portfolio/incumbent.ts";
import { runPortfolio } from "../search/portfolio/portfolio.ts";
import type { Context } from "../search/portfolio/strategy.ts";
import { TreeStrategy } from "../search/portfolio/tree.ts";
import type { Restriction } from "../search/restriction.ts";
import { Stop } from "../search/search.ts";

/** A solution within the restrictions that costs as much as the context's best, if there is one. */
function* findTie(context: Context, within: readonly Restriction[]): Generator<Stop, Int32Array | undefined> {
  const incumbent = new Incumbent(context.incumbent.isOptimising);
  incumbent.least = incumbent.most = context.incumbent.cost;
  const trial = { ...context, within, incumbent };
  for (const _ of runPortfolio(trial, new TreeStrategy(trial))) {
    if (incumbent.isFinal) break;
    yield Stop.Paused;
  }
  return incumbent.codes?.subarray(0, context.root.compiled.declared);
}

/** Yields each more preferred solution, and pauses between them. */
export function* morePreferred(
  context: Context,
  preferences: readonly Ranking[],
  first: Int32Array,
): Generator<Stop | Int32Array, void> {
  const { root, incumbent } = context;
  const { engine } = root.compiled;
  const within = [...context.within];
  let solution = first;
  yield* root.enter(within, incumbent.cost);
  for (const [variable, codes] of preferences) {
    const x = engine.variables[variable];
    for (const code of codes) {
      if (code === solution[variable]) break;
      if (!contains(engine.mem, x, code)) continue;
      root.rankings = mergeRankings([
        ...preferences,
        ...Array.from(solution, (own, i): Ranking => [i, [own]]),
      ]);
      const tie = yield* findTie(context, [...within, { variable, min: code, max: code }]);
      yield tie ?? Stop.Paused;
      yield* root.enter(within, incumbent.cost);
      if (!tie) continue;
      solution = tie;
      break;
    }
    // A variable that can have none of its preferred values is left free for the sake of the later ones.
    const code = solution[variable];
    if (!codes.includes(code)) continue;
    within.push({ variable, min: code, max: code });
    fix(engine.mem, x, code);
    yield* root.settle();
  }
}
