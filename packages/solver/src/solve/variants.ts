import {
  encodeWeighted,
  InputError,
  keyOfData,
  Model,
  type ModelData,
  validateObjective,
  variablesIn,
} from "@arcwise/model";
import type { SolveOptions } from "../options.ts";
import { withoutObjective } from "./loading.ts";
import type { Goal } from "./query.ts";

/** Enough for both ends of two terms. Each one that is kept holds on to a compiled model. */
const MAX_KEPT = 4;

/** The models that the calls of one solver are about. The same question gets the same object, so it compiles once. */
export class Variants {
  readonly own: ModelData;
  readonly #model: Model;
  readonly constraintsAlone: ModelData;
  /** By objective, the one that was used longest ago first. */
  readonly #recent = new Map<string, ModelData>();

  constructor(model: Model, own: ModelData, constraintsAlone: ModelData = withoutObjective(own)) {
    this.own = own;
    this.#model = model;
    this.constraintsAlone = constraintsAlone;
  }

  /** Whether a later call may ask about this one. */
  has(data: ModelData): boolean {
    return [this.own, this.constraintsAlone, ...this.#recent.values()].includes(data);
  }

  for(goal: Goal, { minimize, maximize }: Pick<SolveOptions, "minimize" | "maximize">): ModelData {
    if (goal !== "solve") return this.constraintsAlone;
    const terms = minimize ?? maximize;
    if (terms === undefined) return this.own;
    if (minimize !== undefined && maximize !== undefined)
      throw new InputError("a call takes minimize or maximize, and not both");
    const draft = Model.draftOf(this.#model);
    const objective = {
      goal: minimize === undefined ? "maximize" : "minimize",
      aggregate: "sum",
      ...encodeWeighted(draft, [terms].flat(), undefined),
    } as const;
    validateObjective(objective, draft.variables);
    const late = variablesIn(objective.terms).find((variable) => variable >= this.own.variables.length);
    if (late !== undefined)
      throw new InputError(`${draft.variables[late].name} was declared after the solver was made`);
    const key = keyOfData(objective);
    const data = this.#recent.get(key) ?? { ...this.constraintsAlone, objective };
    this.#recent.delete(key);
    this.#recent.set(key, data);
    for (const oldest of [...this.#recent.keys()].slice(0, -MAX_KEPT)) this.#recent.delete(oldest);
    return data;
  }
}
