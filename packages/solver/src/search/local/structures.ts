// The parts that a kernel runs, as formulas.

import { rangesSize, rangesValues } from "@arcwise/model";
import { type Term, type View, viewOf } from "../../engine/view.ts";
import type { FixedPart } from "../../lowering/problem.ts";
import { weigh } from "../../lowering/sums.ts";
import type { Blueprint, Compute } from "./blueprint.ts";
import { type Definition, variablesOf } from "./definitions.ts";

/** Beyond this many values in all, a list's repeats are counted afresh each time. */
const MAX_COUNTED = 2 ** 18;

export interface Meaning {
  readonly definition?: Definition | undefined;
  require(): void;
}

/** How many values repeat an earlier one. */
function repeatsIn(values: readonly number[]): number {
  return values.length - new Set(values).size;
}

/** Undefined if the part has no structure that is known here. */
export function meaningOf(blueprint: Blueprint, part: FixedPart): Meaning | undefined {
  const { structure, condition } = part;
  const viewsOf = (scope: readonly number[]): View[] => scope.map((variable) => viewOf(variable));

  /** A function of the inputs, which is 0 when the part holds. */
  const byViolation = (inputs: readonly View[], compute: Compute): Meaning => ({
    require: () =>
      blueprint.add({
        ...weigh(condition ? [condition, ...inputs] : inputs),
        compute: condition ? (read) => (read(condition) > 0 ? compute(read) : 0) : compute,
      }),
  });

  const byResult = (result: View, inputs: readonly View[], compute: Compute): Meaning => ({
    ...byViolation([result, ...inputs], (read) => compute(read) - read(result)),
    definition:
      condition || result.equals !== undefined
        ? undefined
        : {
            variable: result.variable,
            inputs: variablesOf(inputs),
            covers: [part],
            formulaOf: () => ({
              ...weigh(inputs),
              compute: (read) => result.sign * (compute(read) - result.offset),
            }),
          },
  });

  switch (structure?.kind) {
    case "allDifferent": {
      const { scope } = structure;
      const views = viewsOf(scope);
      const { domains } = blueprint;
      if (
        scope.length === 2 ||
        !blueprint.problem.canEnumerate(scope) ||
        scope.reduce((total, variable) => total + rangesSize(domains[variable]), 0) > MAX_COUNTED
      )
        return byViolation(views, (read) => repeatsIn(views.map(read)));
      return {
        require(): void {
          const takers = new Map<number, Term[]>();
          for (const variable of scope) {
            for (const equals of rangesValues(domains[variable])) {
              if (!takers.has(equals)) takers.set(equals, []);
              takers.get(equals)?.push({ variable, equals, coefficient: 1 });
            }
          }
          for (const terms of takers.values())
            if (terms.length > 1) blueprint.require(terms, 0, 1, condition);
        },
      };
    }
    case "maximum": {
      const { result, terms } = structure;
      return byResult(result, terms, (read) =>
        terms.reduce((most, term) => Math.max(most, read(term)), -Infinity),
      );
    }
    case "product": {
      const [x, y] = viewsOf(structure.factors);
      return byResult(viewOf(structure.result), [x, y], (read) => read(x) * read(y));
    }
    case "if": {
      const { result, test, items } = structure;
      return byResult(result, [test, ...items], (read) => read(items[Number(read(test) < 1)]));
    }
    case "element": {
      const { result, start, items } = structure;
      const index = viewOf(structure.index);
      return byResult(result, [index, ...items], (read) => read(items[read(index) - start]));
    }
    case "verdict": {
      const views = viewsOf(structure.scope);
      return byResult(viewOf(structure.flag), views, (read) => Number(structure.test(views.map(read))));
    }
    case "nValues": {
      const views = viewsOf(structure.scope);
      return byResult(viewOf(structure.count), views, (read) => views.length - repeatsIn(views.map(read)));
    }
    default:
      return undefined;
  }
}
