// How an explanation refers to a constraint that has no name.

import { type ConstraintData, type ModelData, speltSizeOf, type TermData } from "@arcwise/model";
import { scopeOf } from "./suspects.ts";

/** A longer list is cut, and a predicate of more characters is shown by its variables. */
const MAX_LISTED = 6;
const MAX_PREDICATE = 80;

function listed(words: readonly string[], separator: string): string {
  return (words.length > MAX_LISTED ? [...words.slice(0, MAX_LISTED - 2), "…", words.at(-1)] : words).join(
    separator,
  );
}

/** The constraint in a few words: `lt(x,y)`, `x1 or not x2`, `sum on x, y, z`. */
export function summaryOf({ variables, symbols }: ModelData, constraint: ConstraintData): string {
  const spell = (term: TermData): string => {
    if (typeof term === "number") return `${term}`;
    if ("variable" in term) return variables[term.variable].name;
    return "symbol" in term ? symbols[term.symbol] : `${term.operator}(${term.operands.map(spell)})`;
  };
  const names = scopeOf(constraint).map((variable) => spell({ variable }));
  const kind = constraint.kind === "member" || constraint.kind === "hybrid" ? "table" : constraint.kind;
  const plain = `${kind} on ${listed(names, ", ") || "no variable"}`;
  if (constraint.onlyIf !== undefined) return plain;
  if (constraint.kind === "clause") {
    const { positive, negative } = constraint;
    return listed([...positive.map(spell), ...negative.map((term) => `not ${spell(term)}`)], " or ") || plain;
  }
  const isShort = constraint.kind === "intension" && speltSizeOf(constraint.predicate) <= MAX_PREDICATE;
  const predicate = isShort ? spell(constraint.predicate) : plain;
  return predicate.length <= MAX_PREDICATE ? predicate : plain;
}

/** Its name; or else its last class, its number from 1 and its summary: `rest #17 lt(x,y)`. */
export function labelOf(data: ModelData, index: number): string {
  const { name, classes } = data.constraints[index];
  return (
    name ??
    [...(classes?.slice(-1) ?? []), `#${index + 1}`, summaryOf(data, data.constraints[index])].join(" ")
  );
}
