// The first pass: unary constraints and tables cut the declared domains, before any table is indexed by them.

import {
  type ConstraintData,
  complementRanges,
  intersectRanges,
  type ModelData,
  type Ranges,
  rangesOf,
  rangesSize,
} from "@arcwise/model";
import { valuesOfColumn } from "../lowering/columns.ts";
import { isVariable } from "../lowering/lowering.ts";
import { Problem } from "../problem/problem.ts";

/** A domain that fits a word keeps its declared indices, so that the tables over like domains stay shared. */
const WORD = 32;
/** Scanning a column pays only for domains wider than this. */
const WIDE = 256;
const RESTRICTING: ReadonlySet<string> = new Set(["instantiation", "member", "element", "table"]);

/** The restrictions on single variables that a constraint plainly implies. */
function* restrictionsOf(
  constraint: ConstraintData,
  domains: readonly Ranges[],
): Generator<[number, Ranges]> {
  if (constraint.onlyIf !== undefined) return;
  if (constraint.kind === "instantiation") {
    for (const [i, { variable }] of constraint.scope.entries())
      yield [variable, [constraint.codes[i], constraint.codes[i]]];
  } else if (constraint.kind === "member" && isVariable(constraint.term)) {
    yield [constraint.term.variable, constraint.positive ? constraint.set : complementRanges(constraint.set)];
  } else if (constraint.kind === "element" && constraint.condition.operator === "eq") {
    const { operand } = constraint.condition;
    const { items } = constraint;
    if (!isVariable(operand) || rangesSize(domains[operand.variable]) <= WIDE) return;
    if (items.every((item) => typeof item === "number")) yield [operand.variable, rangesOf(items)];
  } else if (constraint.kind === "table" && constraint.positive) {
    for (const [i, term] of constraint.scope.entries()) {
      if (!isVariable(term) || rangesSize(domains[term.variable]) <= WIDE) continue;
      const { values, isStarred } = valuesOfColumn(constraint.rows, constraint.scope.length, i);
      if (!isStarred) yield [term.variable, values];
    }
  }
}

/** With `enumerates`, the variables are bitsets unless they are too wide. */
export function declareVariables(model: ModelData, limit: number, enumerates: boolean): Problem {
  const { variables, constraints } = model;
  const domains = variables.map(({ domain }) => domain);
  const hasWide = domains.some((domain) => rangesSize(domain) > WORD);
  for (const constraint of hasWide ? constraints : []) {
    if (!RESTRICTING.has(constraint.kind)) continue;
    for (const [variable, ranges] of restrictionsOf(constraint, domains)) {
      if (rangesSize(variables[variable].domain) > WORD)
        domains[variable] = intersectRanges(domains[variable], ranges);
    }
  }
  const problem = new Problem(model, limit);
  for (const domain of domains) problem.addVariable(domain);
  if (enumerates)
    problem.enumerate([...domains.keys()].filter((variable) => problem.canEnumerate([variable])));
  return problem;
}
