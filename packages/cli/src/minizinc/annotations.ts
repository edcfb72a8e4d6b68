// A FlatZinc file's annotations, as the solver takes them.

import type { FlatZinc } from "@arcwise/formats/flatzinc";
import { Model, rangesInclude } from "@arcwise/model";
import type { Annotations, ValueChoice, VariableChoice } from "@arcwise/solver";

/** The first of each stands in for a choice that the solver lacks. */
const VARIABLE_CHOICES: readonly VariableChoice[] = [
  "dom_w_deg",
  "input_order",
  "first_fail",
  "anti_first_fail",
  "smallest",
  "largest",
  "occurrence",
  "most_constrained",
  "max_regret",
];
const VALUE_CHOICES: readonly ValueChoice[] = [
  "indomain_min",
  "indomain_max",
  "indomain_middle",
  "indomain_median",
  "indomain_random",
  "indomain_split",
  "indomain_reverse_split",
  "indomain_interval",
  "outdomain_min",
  "outdomain_max",
  "outdomain_median",
  "outdomain_random",
];

export function annotationsOf(
  { search }: FlatZinc,
  isFree: boolean,
  warn: (text: string) => void,
): Annotations {
  const ignored = new Set(search.ignored);
  const choose = <Choice extends string>(name: string, choices: readonly Choice[]): Choice => {
    const choice = choices.find((known) => known === name);
    if (!choice && name !== "indomain") ignored.add(name);
    return choice ?? choices[0];
  };
  const searches = search.searches.map(({ cells, variableChoice, valueChoice }) => ({
    variables: cells,
    variableChoice: choose(variableChoice, VARIABLE_CHOICES),
    valueChoice: choose(valueChoice, VALUE_CHOICES),
  }));
  if (ignored.size > 0 && !isFree) warn(`the search ignores these annotations: ${[...ignored].join(", ")}`);
  return {
    searches: searches.filter(({ variables }) => variables.length > 0),
    isFree,
  };
}

/** The warm start as a hint. A value outside its variable's domain is no use, and the first for a variable wins. */
export function hintOf({ model, search }: FlatZinc): Map<string, number> | undefined {
  const { variables } = Model.draftOf(model);
  const possible = search.warmStart.filter(([place, value]) => rangesInclude(variables[place].domain, value));
  const hint = new Map(possible.reverse().map(([place, value]) => [variables[place].name, value]));
  return hint.size > 0 ? hint : undefined;
}
