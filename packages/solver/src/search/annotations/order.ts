import type { SearchAnnotation, VariableChoice } from "../../annotations.ts";
import type { SearchName, SolverOptions } from "../../options.ts";
import type { Projection } from "../search.ts";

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
