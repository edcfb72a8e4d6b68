import type { SearchAnnotation, VariableChoice } from "../../annotations.ts";
import type { SearchName, SolverOptions } from "../../options.ts";
import { Opening } from "../opening.ts";
import type { VariableOrder } from "../order.ts";
import type { Projection } from "../search.ts";
import type { AnnotationWalker } from "./walker.ts";

const PLAIN_CHOICES: Partial<Record<SearchName, VariableChoice>> = {
  input: "input_order",
  dom: "first_fail",
};

/**
 * The search annotations of a listing. The projection is fixed before all else, so that each of its assignments is one
 * subtree.
 */
export function listingSearches(
  { annotations: { searches = [], isFree } = {}, search = "auto" }: SolverOptions,
  projection: Projection | undefined,
): readonly SearchAnnotation[] {
  const followed = isFree ? [] : searches;
  if (!projection) return followed;
  const shown = new Set(projection);
  return [
    ...followed.map((annotation) => ({
      ...annotation,
      variables: annotation.variables.filter((variable) => shown.has(variable)),
    })),
    { variables: projection, variableChoice: PLAIN_CHOICES[search] ?? "dom_w_deg" },
  ];
}

/** Has the tree search follow search annotations in every run. */
export class AnnotationsFirst extends Opening {
  protected override readonly lasts = true;
  readonly #walker: AnnotationWalker;

  constructor(walker: AnnotationWalker, rest: VariableOrder) {
    super(rest);
    this.#walker = walker;
  }

  protected open(): number {
    return this.#walker.select();
  }
}
