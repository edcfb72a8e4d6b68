import type { Annotations, Phase } from "../../annotations.ts";
import { Opening } from "../opening.ts";
import type { VariableOrder } from "../order.ts";
import type { PhaseWalker } from "./walker.ts";

/** The phases of a listing. The projection is fixed before all else, so that each of its assignments is one subtree. */
export function listingPhases({ phases = [], isFree, projection }: Annotations): readonly Phase[] {
  const followed = isFree ? [] : phases;
  if (!projection) return followed;
  const shown = new Set(projection);
  return [
    ...followed.map((phase) => ({
      ...phase,
      variables: phase.variables.filter((variable) => shown.has(variable)),
    })),
    { variables: projection, variableChoice: "dom_w_deg", valueChoice: "indomain_min" },
  ];
}

/** Has the tree search follow phases in every run. */
export class PhasesFirst extends Opening {
  protected override readonly lasts = true;
  readonly #walker: PhaseWalker;

  constructor(walker: PhaseWalker, rest: VariableOrder) {
    super(rest);
    this.#walker = walker;
  }

  protected open(): number {
    return this.#walker.select();
  }
}
