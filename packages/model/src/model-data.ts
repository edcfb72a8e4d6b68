import type { ConstraintData } from "./constraints/registry.ts";
import type { ObjectiveData } from "./data.ts";
import type { Declared } from "./declarations.ts";

/** A whole problem. */
export interface ModelData extends Declared {
  readonly constraints: readonly ConstraintData[];
  readonly objective?: ObjectiveData | undefined;
  /** Only with an objective. Each decides among the solutions that tie on the objective and on those before it. */
  readonly tieBreakers?: readonly ObjectiveData[] | undefined;
}
