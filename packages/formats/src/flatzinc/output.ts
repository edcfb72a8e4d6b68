// The output annotations: what they name in a model, and the text of a solution.

import { type Draft, MAX_VALUE, type ModelData, objectiveOf, type TermData } from "@arcwise/model";
import type { Output } from "./program.ts";
import { isVariable } from "./translate/expressions.ts";

/** Each cell with its name, such as `board[2][5]`, in the indices of the MiniZinc model. */
export function* namedCells<Cell>(outputs: readonly Output<Cell>[]): Generator<[string, Cell]> {
  for (const { name, axes, cells } of outputs) {
    for (const [place, cell] of cells.entries()) {
      let indices = "";
      let rest = place;
      for (const [low, high] of axes.toReversed()) {
        indices = `[${low + (rest % (high - low + 1))}]${indices}`;
        rest = Math.floor(rest / (high - low + 1));
      }
      yield [name + indices, cell];
    }
  }
}

/** Gives a variable of its own to each cell that is a constant, or an alias of another. */
export function declareOutputs(outputs: readonly Output<TermData>[], draft: Draft): void {
  for (const [name, cell] of namedCells(outputs)) {
    if (draft.findVariable(name)) continue;
    if (typeof cell === "number" && Math.abs(cell) <= MAX_VALUE)
      draft.addVariable({ name, domain: [cell, cell], symbolic: false });
    else if (isVariable(cell)) {
      const copy = draft.addVariable({ ...draft.variables[cell.variable], name });
      draft.addConstraint({ kind: "intension", predicate: { operator: "eq", operands: [copy, cell] } });
    }
  }
}

/** The assignments that show a solution, a line for each output, which MiniZinc can read as data. */
export function writeOutputs(
  outputs: readonly Output<TermData>[],
  data: ModelData,
  codes: Int32Array,
): string {
  const { symbols, variables, constraints } = data;
  const evaluate = (cell: TermData): number | bigint | undefined => {
    if (typeof cell === "number") return cell;
    if (isVariable(cell)) return codes[cell.variable];
    const objective = { goal: "minimize", aggregate: "sum", terms: [cell], coefficients: [1] } as const;
    return objectiveOf({ symbols, variables, constraints, objective }, codes);
  };
  const lineOf = ({ name, isBoolean, axes, cells }: Output<TermData>): string => {
    const values = cells.map((cell) => (isBoolean ? Boolean(evaluate(cell)) : evaluate(cell))).join(", ");
    if (axes.length === 0) return `${name} = ${values};\n`;
    return `${name} = array${axes.length}d(${axes.map(([low, high]) => `${low}..${high}, `).join("")}[${values}]);\n`;
  };
  return outputs.map(lineOf).join("");
}
