// One learning search answers for every subset of the suspects. Each suspect holds only if a 0/1 variable of its own
// does, and a question assumes some of those (Eén and Sörensson 2003; Oh, Mneimneh, Andraus, Sakallah and Markov 2004).

import { type ConstraintData, isAlwaysDefined, type ModelData, UnsupportedError } from "@arcwise/model";
import { type CompileOptions, compile } from "../compile/compile.ts";
import { not, viewOf } from "../engine/view.ts";
import type { Learner } from "../search/learn/learner.ts";
import type { Literal } from "../search/learn/literal.ts";
import { pausing, Root } from "../search/root.ts";
import { Stop, type Tally } from "../search/search.ts";
import type { Conflict, Verdict } from "./conflict.ts";
import { highestFirst, meanOf, modelOf, type Suspect, scopeOf } from "./suspects.ts";

function selectedBy(variable: number, constraint: ConstraintData): ConstraintData {
  const { onlyIf } = constraint;
  if (onlyIf === undefined) return { ...constraint, onlyIf: { variable } };
  // A condition may never divide by zero, and no selector could switch that rule off.
  if (!isAlwaysDefined(onlyIf)) throw new UnsupportedError("a condition that divides cannot have a selector");
  return { ...constraint, onlyIf: { operator: "and", operands: [{ variable }, onlyIf] } };
}

export class Selectors {
  readonly #learner: Learner;
  /** The number of each suspect's variable. */
  readonly #variables: ReadonlyMap<Suspect, number>;

  private constructor(learner: Learner, variables: ReadonlyMap<Suspect, number>) {
    this.#learner = learner;
    this.#variables = variables;
  }

  /** The constraints of `data` always hold. */
  static *of(
    data: ModelData,
    suspects: readonly Suspect[],
    options: CompileOptions,
    tally: Tally,
  ): Generator<Stop, Selectors> {
    const variables = new Map(suspects.map((suspect, i) => [suspect, data.variables.length + i]));
    const selectors = suspects.map(() => ({ name: "", domain: [0, 1], symbolic: false }));
    const selected = [...variables].flatMap(([suspect, variable]) =>
      suspect.map((constraint) => selectedBy(variable, constraint)),
    );
    const model = modelOf({ ...data, variables: [...data.variables, ...selectors] }, [
      ...data.constraints,
      ...selected,
    ]);
    const learning: CompileOptions = { ...options, search: "learn" };
    const learner = yield* new Root(yield* pausing(compile(model, learning)), learning).learner();
    learner.reset(tally);
    return new Selectors(learner, variables);
  }

  /**
   * The suspects, those that have been in the most conflicts of late first. One that only fixes a variable is never
   * in a reason itself, so its variables count too.
   */
  busiestFirst(suspects: readonly Suspect[]): Suspect[] {
    const activityOf = (variable: number): number => this.#learner.activityOf(variable);
    return highestFirst(
      suspects,
      (suspect) =>
        activityOf(this.#variables.get(suspect) as number) + meanOf(suspect.flatMap(scopeOf), activityOf),
    );
  }

  /** Asks about a part of the conflict. What that needs, and what it has lost, are settled for good. */
  *ask(asked: readonly Suspect[], conflict: Conflict<Suspect>): Generator<Stop, Verdict<Suspect>> {
    const learner = this.#learner;
    const [kept, open] = [new Set(asked), new Set(conflict.open)];
    const assumed = new Map<Suspect, Literal>();
    for (const [suspect, variable] of this.#variables) {
      const literal = kept.has(suspect) ? viewOf(variable) : not(viewOf(variable));
      if (open.has(suspect)) assumed.set(suspect, literal);
      else learner.addClause([literal]);
    }
    if ((yield* learner.solve({ assumptions: [...assumed.values()] })) === Stop.Solution) return "sat";
    const core = new Set<Literal | undefined>(yield* learner.core());
    return asked.filter((suspect) => core.has(assumed.get(suspect)));
  }
}
