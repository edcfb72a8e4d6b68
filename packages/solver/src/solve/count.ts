import { Counter } from "../count/counter.ts";
import { Stop } from "../search/search.ts";
import { type Method, Query } from "./query.ts";

/** Solutions are counted one by one until there are this many, and beyond that while they are rare. */
const FEW_SOLUTIONS = 1000;
const RARE_SOLUTIONS = 2 ** 17;
/** A search with this many nodes for each failure spends its time on completing solutions. */
const NODES_PER_FAILURE = 16;

/** A node costs the counter several times what it costs the search, so it takes over only where solutions abound. */
export class Counting extends Query {
  #counter: Counter | undefined;

  override get count(): bigint {
    const byComponents = this.#counter?.count ?? 0n;
    return byComponents > this.found ? byComponents : BigInt(this.found);
  }

  override get method(): Method {
    return this.#counter ? "components" : super.method;
  }

  protected *steps(): Generator<Stop, void> {
    const search = yield* this.firstSolution();
    for (let stop = Stop.Solution; search && stop !== Stop.Exhausted; stop = search.advance()) {
      if (stop === Stop.Paused) yield* this.pause();
      else if (++this.found >= this.countLimit) yield Stop.Paused;
      else if (!this.isPlain && this.#solutionsAbound()) return yield* this.#countComponents();
    }
  }

  #solutionsAbound(): boolean {
    const { found, tally } = this;
    // The search fixes every variable outside a projection again for each solution, and the counter need not.
    if (this.projection && tally.nodes >= RARE_SOLUTIONS + NODES_PER_FAILURE * tally.failures) return true;
    return found >= FEW_SOLUTIONS && (4 * found > tally.failures || found >= RARE_SOLUTIONS);
  }

  *#countComponents(): Generator<Stop, void> {
    const root = yield* this.root.forCounting();
    const { engine } = root.compiled;
    yield* root.enter(this.context.within);
    this.#counter = new Counter(engine, this.tally, this.projection, this.incumbent.codes);
    while (!this.#counter.advance()) {
      yield* this.pause();
      engine.refuel();
    }
  }
}
