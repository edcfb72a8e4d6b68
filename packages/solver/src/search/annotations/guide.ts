import { Outcome, Slot, Variable } from "@arcwise/kernels";
import { contains, isEnumerated, maximum, minimum } from "../../engine/values.ts";
import { Branch } from "../decisions.ts";
import { atomsOf, type SlotAtom } from "../learn/atoms.ts";
import type { Learner } from "../learn/learner.ts";
import type { Context } from "../portfolio/strategy.ts";
import { type Fork, forkAt } from "./value-choices.ts";
import { AnnotationWalker } from "./walker.ts";

/** Has a learner take its decisions from the search annotations, and its own once those are over. */
export class AnnotationGuide {
  readonly #learner: Learner;
  readonly #context: Context;
  readonly #walker: AnnotationWalker;

  constructor(learner: Learner, context: Context) {
    const { engine } = learner;
    const searches = context.root.options.annotations?.searches ?? [];
    const activityOf = (variable: number): number =>
      engine.doubles[(engine.variables[variable] + Variable.Activity) >> 1];
    this.#learner = learner;
    this.#context = context;
    this.#walker = new AnnotationWalker(engine, searches, context.random, activityOf);
  }

  /** To be called whenever the learner may have moved without it. */
  reset(): void {
    this.#walker.reset();
  }

  readonly decide = (): number => {
    const variable = this.#walker.select();
    if (variable < 0) return Outcome.Fixpoint;
    const { root, incumbent, tally } = this.#context;
    const { mem, variables } = this.#learner.engine;
    const x = variables[variable];
    const ranked = incumbent.codes
      ? undefined
      : root.rankings.get(variable)?.find((code) => contains(mem, x, code));
    const fork = ranked === undefined ? this.#walker.fork(variable) : forkAt(mem, x, Branch.Is, ranked);
    this.#learner.decide(...this.#atomOf(variable, fork as Fork));
    tally.nodes++;
    return Outcome.Paused;
  };

  #atomOf(variable: number, [branch, value]: Fork): SlotAtom {
    const { engine } = this.#learner;
    const { mem } = engine;
    const x = engine.variables[variable];
    const isBound = branch === Branch.AtMost || branch === Branch.Above;
    if (isBound && (!isEnumerated(mem, x) || mem[x + Variable.IsOrdered] !== 0))
      return branch === Branch.Above ? [x, value + 1] : [x + Slot.Length, -value];
    // Without slots for its bounds, a variable is tried at the end that the branch leads to.
    const code = !isBound ? value : branch === Branch.Above ? maximum(mem, x) : minimum(mem, x);
    const atoms = atomsOf(engine, { variable, min: code, max: code, excludes: branch === Branch.IsNot });
    return atoms.find(([slot, bound]) => mem[slot] < bound) as SlotAtom;
  }
}
