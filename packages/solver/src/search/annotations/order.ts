import type { Annotations, SearchAnnotation } from "../../annotations.ts";
import { Opening } from "../opening.ts";
import type { VariableOrder } from "../order.ts";
import type { AnnotationWalker } from "./walker.ts";

/**
 * The search annotations of a listing. The projection is fixed before all else, so that each of its assignments is one
 * subtree.
 */
export function listingSearches({
  searches = [],
  isFree,
  projection,
}: Annotations): readonly SearchAnnotation[] {
  const followed = isFree ? [] : searches;
  if (!projection) return followed;
  const shown = new Set(projection);
  return [
    ...followed.map((annotation) => ({
      ...annotation,
      variables: annotation.variables.filter((variable) => shown.has(variable)),
    })),
    { variables: projection, variableChoice: "dom_w_deg", valueChoice: "indomain_min" },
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
