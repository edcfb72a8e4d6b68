import {
  Draft,
  InputError,
  Model,
  type ModelData,
  type ObjectiveData,
  showValue,
  type Term,
  type TermData,
  Variable,
  variablesIn,
} from "@arcwise/model";
import type { SolveOptions } from "../options.ts";
import { withoutObjective } from "./loading.ts";
import type { Goal } from "./query.ts";

/** Enough for both ends of two terms. Each one that is kept holds on to a compiled model. */
const MAX_KEPT = 4;

function encodeObjective(
  draft: Draft,
  goal: ObjectiveData["goal"],
  listed: Term | readonly Term[],
): ObjectiveData {
  const encode = (term: Term): TermData => {
    if (typeof term === "number") return term;
    if (term instanceof Variable) return { variable: Variable.indexIn(draft, term) };
    const symbol = typeof term === "string" ? draft.findSymbol(term) : undefined;
    if (symbol !== undefined) return { symbol };
    if (typeof term === "string" || !Array.isArray(term?.operands))
      throw new InputError(`${showValue(term)} is not a value, variable or expression`);
    return { operator: term.operator, operands: term.operands.map(encode) };
  };
  const terms = [listed].flat().map(encode);
  const objective = { goal, aggregate: "sum", terms, coefficients: terms.map(() => 1) } as const;
  Draft.from({ symbols: [], variables: draft.variables, constraints: [], objective });
  return objective;
}

/** The models that the calls of one solver are about. The same question gets the same object, so it compiles once. */
export class Variants {
  readonly own: ModelData;
  readonly #model: Model;
  readonly #constraintsAlone: ModelData;
  /** By objective, the one that was used longest ago first. */
  readonly #recent = new Map<string, ModelData>();

  constructor(model: Model, own: ModelData, constraintsAlone: ModelData = withoutObjective(own)) {
    this.own = own;
    this.#model = model;
    this.#constraintsAlone = constraintsAlone;
  }

  /** Whether a later call may ask about this one. */
  has(data: ModelData): boolean {
    return [this.own, this.#constraintsAlone, ...this.#recent.values()].includes(data);
  }

  for(goal: Goal, { minimize, maximize }: Pick<SolveOptions, "minimize" | "maximize">): ModelData {
    if (goal !== "solve") return this.#constraintsAlone;
    const terms = minimize ?? maximize;
    if (terms === undefined) return this.own;
    if (minimize !== undefined && maximize !== undefined)
      throw new InputError("a call takes minimize or maximize, and not both");
    const draft = Model.draftOf(this.#model);
    const objective = encodeObjective(draft, minimize === undefined ? "maximize" : "minimize", terms);
    const late = variablesIn(objective.terms).find((variable) => variable >= this.own.variables.length);
    if (late !== undefined)
      throw new InputError(`${draft.variables[late].name} was declared after the solver was made`);
    const key = JSON.stringify(objective);
    const data = this.#recent.get(key) ?? { ...this.#constraintsAlone, objective };
    this.#recent.delete(key);
    this.#recent.set(key, data);
    for (const oldest of [...this.#recent.keys()].slice(0, -MAX_KEPT)) this.#recent.delete(oldest);
    return data;
  }
}
