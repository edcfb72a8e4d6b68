import type { ExtremumArgData, ExtremumData } from "@arcwise/model";
import { type Atom, isAtLeast, isAtMost, not, viewOf } from "../engine/view.ts";
import { type Expr, isNarrow, isNode } from "../expressions/graph.ts";
import { anyOf, memberOf } from "../expressions/logic.ts";
import { apply, operation } from "../expressions/operations.ts";
import { addOperation, hasKernel } from "../lowering/arithmetic.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { addClause } from "../problem/clauses.ts";

export function lowerExtremum({ kind, terms, condition }: ExtremumData, lowering: Lowering): void {
  const { problem, definitions } = lowering;
  const exprs = terms.map((term) => lowering.exprOf(term));
  if (exprs.length === 0) {
    lowering.requireClause([]);
    return;
  }
  const isMaximum = kind === "maximum";
  const extremum = apply(isMaximum ? "max" : "min", exprs);
  const [operand, set] = lowering.differencesOf(condition);
  const excessOf = (term: Expr): Expr => operation("sub", term, operand);
  const isLimit = (end: number): boolean => set.length === 2 && set.includes(end);
  const outwards = isMaximum ? Infinity : -Infinity;
  const isResult = condition.operator === "eq" && !lowering.condition && isNode(operand, "variable");
  if (isResult && isNode(extremum, isMaximum ? "max" : "min") && hasKernel(extremum))
    addOperation(problem, definitions, operand.variable, extremum);
  else if (isLimit(-outwards)) for (const expr of exprs) lowering.requireIn(excessOf(expr), set);
  else if (isLimit(outwards) && typeof operand === "number")
    lowering.require(anyOf(exprs.map((expr) => memberOf(excessOf(expr), set))));
  else
    lowering.requireIn(
      excessOf(isNarrow(extremum) ? definitions.termOf(definitions.viewOf(extremum, true)) : extremum),
      set,
    );
}

export function lowerExtremumArg(data: ExtremumArgData, lowering: Lowering): void {
  const { kind, terms, start, rank, condition } = data;
  const { problem, definitions } = lowering;
  const leaves = terms.map((term) => definitions.termOf(definitions.viewOf(lowering.exprOf(term), true)));
  if (leaves.length === 0) {
    lowering.requireClause([]);
    return;
  }
  const isMaximum = kind === "maximumArg";
  const extremum = definitions.termOf(definitions.viewOf(apply(isMaximum ? "max" : "min", leaves), true));
  const ties = leaves.map((leaf) =>
    definitions.atomOf(isMaximum ? operation("le", extremum, leaf) : operation("le", leaf, extremum)),
  );
  const indices = [start, start + leaves.length - 1];
  const pointAtTie = (index: number): void => {
    for (const [i, tie] of ties.entries())
      lowering.requireClause([not(definitions.memberships.atomOf(index, [start + i, start + i])), tie]);
  };
  if (rank !== "any") {
    const index = problem.addVariable(indices);
    lowering.always(() => pointAtTie(index));
    for (const [i, tie] of ties.entries())
      addClause(problem, [(rank === "first" ? isAtMost : isAtLeast)(viewOf(index), start + i)], tie);
    if (condition.operator !== "eq") lowering.requireCondition(definitions.leafOf(index), condition);
    else lowering.require(operation("eq", definitions.leafOf(index), lowering.exprOf(condition.operand)));
  } else if (condition.operator === "eq")
    pointAtTie(lowering.confined(lowering.variableOf(condition.operand), indices));
  else {
    const [operand, set] = lowering.differencesOf(condition);
    const isWanted = (i: number): Atom =>
      definitions.atomOf(memberOf(operation("sub", start + i, operand), set));
    lowering.requireClause(ties.map((tie, i) => lowering.conjunctionOf([tie, isWanted(i)])));
  }
}
