// The strategies that a query has.

import { isPlainSearch } from "../../options.ts";
import type { Stop } from "../search.ts";
import { AnnotationStrategy } from "./annotations.ts";
import { CoreStrategy } from "./cores.ts";
import { LearningStrategy } from "./learning.ts";
import { LocalStrategy } from "./local.ts";
import { NeighbourhoodStrategy } from "./neighbourhoods.ts";
import { RelaxationStrategy } from "./relaxation.ts";
import { schedule } from "./scheduler.ts";
import { SharedLearner } from "./shared-learner.ts";
import type { Context, Strategy } from "./strategy.ts";
import type { TreeStrategy } from "./tree.ts";

function strategiesOf(context: Context, tree: TreeStrategy): Strategy[] {
  const { options } = context.root;
  if (isPlainSearch(options)) return [tree];
  const main = new SharedLearner(context);
  const learning = new LearningStrategy(context, main);
  const { searches = [], isFree } = options.annotations ?? {};
  const annotated = searches.length > 0 ? [new AnnotationStrategy(context, main)] : [];
  if (annotated.length > 0 && !isFree) return annotated;
  if (options.search === "learn") return [learning];
  return [
    tree,
    ...annotated,
    learning,
    new LocalStrategy(context, main),
    // Its learner is not bound to beat the incumbent.
    new NeighbourhoodStrategy(context, new SharedLearner(context, "neighbourhoods")),
    new RelaxationStrategy(context, main),
    new CoreStrategy(context, main),
  ].filter(({ name }) => !options.without?.includes(name));
}

/** Runs until the incumbent is final. */
export function runPortfolio(context: Context, tree: TreeStrategy): Generator<Stop, void> {
  return schedule(context, strategiesOf(context, tree), tree);
}
