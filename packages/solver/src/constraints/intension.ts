import {
  complementRanges,
  type IntensionData,
  type MemberData,
  type Ranges,
  type TermData,
} from "@arcwise/model";
import { isVariable } from "../expressions/core.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { DIFFERENCES } from "../lowering/requirements.ts";

/** A variable, and the values of it that make a term true. */
type Literal = readonly [variable: number, set: Ranges];

/** The term as a literal, if it is a variable, a comparison of one with a constant, or the negation of either. */
function literalOf(term: TermData): Literal | undefined {
  if (isVariable(term)) return [term.variable, DIFFERENCES.ne];
  if (typeof term === "number" || !("operator" in term)) return undefined;
  const [subject, constant] = term.operands;
  if (term.operator === "not") {
    const literal = literalOf(subject);
    return literal && [literal[0], complementRanges(literal[1])];
  }
  const set = term.operands.length === 2 ? DIFFERENCES[term.operator] : undefined;
  if (!set || !isVariable(subject) || typeof constant !== "number") return undefined;
  return [subject.variable, set.map((end) => end + constant)];
}

/** A clause of literals on distinct variables is never a table, so it needs none of the analysis of a predicate. */
function clauseOf(predicate: TermData): Literal[] | undefined {
  if (typeof predicate === "number" || !("operator" in predicate) || predicate.operator !== "or")
    return undefined;
  const literals = predicate.operands.map(literalOf);
  if (!literals.every((literal) => literal !== undefined)) return undefined;
  return new Set(literals.map(([variable]) => variable)).size === literals.length ? literals : undefined;
}

export function lowerIntension({ predicate }: IntensionData, lowering: Lowering): void {
  const { keepsTables, memberships } = lowering.definitions;
  const clause = keepsTables ? undefined : clauseOf(predicate);
  if (clause) lowering.requireClause(clause.map(([variable, set]) => memberships.atomOf(variable, set)));
  else lowering.require(lowering.coreOf(predicate));
}

export function lowerMember({ term, set, positive }: MemberData, lowering: Lowering): void {
  lowering.requireIn(lowering.coreOf(term), positive ? set : complementRanges(set));
}
