// A modeller's own way to search, in the terms of MiniZinc. It is plain data, and not part of the public API.

export type VariableChoice =
  | ("input_order" | "first_fail" | "anti_first_fail" | "smallest" | "largest")
  | ("occurrence" | "most_constrained" | "max_regret" | "dom_w_deg");

export type ValueChoice =
  | `indomain_${"min" | "max" | "middle" | "median" | "random" | "split" | "reverse_split" | "interval"}`
  | `outdomain_${"min" | "max" | "median" | "random"}`;

/** Some of the model's variables, by number, which are all fixed before the next annotation begins. */
export interface SearchAnnotation {
  readonly variables: readonly number[];
  readonly variableChoice: VariableChoice;
  /** Without one, the solver's own value order chooses. */
  readonly valueChoice?: ValueChoice;
}

export interface Annotations {
  readonly searches?: readonly SearchAnnotation[] | undefined;
  /** Whether the search annotations are only advice to the default search. Otherwise they are followed to the letter. */
  readonly isFree?: boolean | undefined;
}
