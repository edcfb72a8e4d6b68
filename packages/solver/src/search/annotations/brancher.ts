import { contains } from "../../engine/values.ts";
import { isAtLeast, isAtMost, not, viewOf } from "../../engine/view.ts";
import { Branch } from "../decisions.ts";
import type { Brancher } from "../learn/call.ts";
import type { Learner } from "../learn/learner.ts";
import { isEqual, type Literal } from "../learn/literal.ts";
import type { Context } from "../portfolio/strategy.ts";
import { type Fork, forkAt } from "./value-choices.ts";
import { AnnotationWalker } from "./walker.ts";

function literalOf(variable: number, [branch, value]: Fork): Literal {
  if (branch === Branch.AtMost) return isAtMost(viewOf(variable), value);
  if (branch === Branch.Above) return isAtLeast(viewOf(variable), value + 1);
  return branch === Branch.Is ? isEqual(variable, value) : not(isEqual(variable, value));
}

/** Has a learner take its decisions from the search annotations, and its own once those are over. */
export function annotationBrancher(learner: Learner, { root, random, incumbent }: Context): Brancher {
  const { engine } = learner;
  const searches = root.options.annotations?.searches ?? [];
  const walker = new AnnotationWalker(engine, searches, random, (variable) => learner.activityOf(variable));
  return {
    reset: () => walker.reset(),
    choose(): Literal | undefined {
      const variable = walker.select();
      if (variable < 0) return undefined;
      const { mem } = engine;
      const x = engine.variables[variable];
      const ranked = incumbent.codes
        ? undefined
        : root.rankings.get(variable)?.find((code) => contains(mem, x, code));
      const fork = ranked === undefined ? walker.fork(variable) : forkAt(mem, x, Branch.Is, ranked);
      return literalOf(variable, fork as Fork);
    },
  };
}
