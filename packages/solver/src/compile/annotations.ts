import type { Annotations } from "../annotations.ts";
import type { Problem } from "../problem/problem.ts";

/** A wider variable stays two bounds, and is cut beside an inner value that is chosen. */
const MAX_PUNCTURED = 4096;

/** Has the variables of search annotations laid out so that their branches can be taken to the letter. */
export function prepareAnnotations(problem: Problem, { searches = [], isFree }: Annotations = {}): void {
  const variablesOf = (choices: RegExp): number[] =>
    searches.flatMap(({ variables, valueChoice }) => (choices.test(valueChoice ?? "") ? variables : []));
  const cut = variablesOf(/split|interval/);
  const enumerates = variablesOf(/middle|median|random|interval/).filter(
    (variable) => problem.universes[variable].size <= MAX_PUNCTURED,
  );
  if (isFree) return;
  problem.enumerate(enumerates);
  problem.ordered = cut;
}
