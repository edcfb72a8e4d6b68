// One learning search answers for every subset of the suspects. Each suspect holds only if a 0/1 variable of its own
// does, and a question assumes some of those (Eén and Sörensson 2003; Oh, Mneimneh, Andraus, Sakallah and Markov 2004).

import { Reason, Slot } from "@arcwise/kernels";
import { PRESENT } from "@arcwise/kernels/learn/analyse.ts";
import { Antecedent, Learning, TrailEntry } from "@arcwise/kernels/learn/state.ts";
import { type ConstraintData, type ModelData, type TermData, UnsupportedError } from "@arcwise/model";
import { type CompileOptions, compile } from "../compile/compile.ts";
import type { Engine } from "../engine/engine.ts";
import { activitiesOf } from "../search/learn/activities.ts";
import type { SlotAtom } from "../search/learn/atoms.ts";
import type { Learner } from "../search/learn/learner.ts";
import { pausing, Root } from "../search/root.ts";
import { Stop, type Tally } from "../search/search.ts";
import type { Conflict, Verdict } from "./conflict.ts";
import { highestFirst, meanOf, modelOf, type Suspect, scopeOf } from "./suspects.ts";

function mayDivideByZero(term: TermData): boolean {
  if (typeof term !== "object" || !("operator" in term)) return false;
  return ["div", "mod", "pow"].includes(term.operator) || term.operands.some(mayDivideByZero);
}

function selectedBy(variable: number, constraint: ConstraintData): ConstraintData {
  const { onlyIf } = constraint;
  if (onlyIf === undefined) return { ...constraint, onlyIf: { variable } };
  // A condition may never divide by zero, and no selector could switch that rule off.
  if (mayDivideByZero(onlyIf)) throw new UnsupportedError("a condition that divides cannot have a selector");
  return { ...constraint, onlyIf: { operator: "and", operands: [{ variable }, onlyIf] } };
}

/** The slots of the decisions that made a slot rise. Undefined if there was no room to work that out. */
function decisionsBehind({ mem, learning }: Engine, slot: number): Set<number> | undefined {
  const decisions = new Set<number>();
  const last = mem[slot + Slot.Entry];
  const needed = new Map([[last, mem[slot]]]);
  for (let entry = last; entry >= mem[Learning.Entries]; entry -= TrailEntry.Length) {
    const bound = needed.get(entry);
    if (bound === undefined) continue;
    if (mem[entry + TrailEntry.Reason] === Reason.Decision) {
      decisions.add(mem[entry + TrailEntry.Slot]);
      continue;
    }
    const start = learning.explainEntry(entry, bound);
    for (let at = start; at < mem[Learning.AntecedentTop]; at += Antecedent.Length) {
      const cause = mem[at + Antecedent.Entry];
      needed.set(cause, Math.max(needed.get(cause) ?? -Infinity, mem[at + Antecedent.Bound]));
    }
    mem[Learning.AntecedentTop] = start;
  }
  mem[Learning.Now] = PRESENT;
  return mem[Learning.Full] === 0 ? decisions : undefined;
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
    learner.tally = tally;
    return new Selectors(learner, variables);
  }

  /**
   * The suspects, those that have been in the most conflicts of late first. One that only fixes a variable is never
   * in a reason itself, so its variables count too.
   */
  busiestFirst(suspects: readonly Suspect[]): Suspect[] {
    const activities = activitiesOf(this.#learner.engine);
    return highestFirst(
      suspects,
      (suspect) =>
        activities[this.#variables.get(suspect) as number] +
        meanOf(suspect.flatMap(scopeOf), (variable) => activities[variable]),
    );
  }

  /** Asks about a part of the conflict. What that needs, and what it has lost, are settled for good. */
  *ask(asked: readonly Suspect[], conflict: Conflict<Suspect>): Generator<Stop, Verdict<Suspect>> {
    const learner = this.#learner;
    const { engine, facts } = learner;
    const [kept, open] = [new Set(asked), new Set(conflict.open)];
    const assumptions: SlotAtom[] = [];
    const slotOf = (suspect: Suspect): number => engine.variables[this.#variables.get(suspect) as number];
    learner.backjump(0);
    for (const suspect of this.#variables.keys()) {
      const atom: SlotAtom = kept.has(suspect) ? [slotOf(suspect), 1] : [slotOf(suspect) + Slot.Length, 0];
      if (open.has(suspect)) assumptions.push(atom);
      else if (!facts.scope.isExhausted && !facts.add(...atom)) return [];
    }
    learner.assume(assumptions);
    engine.refuel();
    let stop = learner.advance();
    for (; stop === Stop.Paused; stop = learner.advance()) {
      yield stop;
      engine.refuel();
    }
    if (stop === Stop.Solution) return "sat";
    if (facts.scope.isExhausted) return [];
    const [refused] = assumptions.find(
      ([slot, bound]) => -engine.mem[slot ^ Slot.Length] < bound,
    ) as SlotAtom;
    const core = decisionsBehind(engine, refused ^ Slot.Length)?.add(refused);
    return asked.filter((suspect) => core?.has(slotOf(suspect)) ?? true);
  }
}
