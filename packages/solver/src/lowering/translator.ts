// A model's terms as expressions of the graph.

import { isAlwaysDefined, type OperatorTerm, type TermData, TermFold } from "@arcwise/model";
import type { Atom } from "../engine/view.ts";
import { type Expr, isNarrow, shared } from "../expressions/graph.ts";
import { allOf, equality, negationOf } from "../expressions/logic.ts";
import { apply, operation } from "../expressions/operations.ts";
import type { Definitions } from "./definitions.ts";
import type { Requirements } from "./requirements.ts";

/** Lowering is recursive, so a part that is this deep gets its variable at once, and stands as that. */
const MAX_HEIGHT = 64;

export class Translator {
  readonly #definitions: Definitions;
  readonly #requirements: Requirements;
  readonly #unconditional: TermFold<Expr>;

  constructor(definitions: Definitions, requirements: Requirements) {
    this.#definitions = definitions;
    this.#requirements = requirements;
    this.#unconditional = this.#foldUnder(undefined);
  }

  /** Requires that the term does not divide by zero where the condition holds, and returns it. */
  translate(term: TermData, condition: Atom | undefined): Expr {
    return (!condition || isAlwaysDefined(term) ? this.#unconditional : this.#foldUnder(condition)).of(term);
  }

  #foldUnder(condition: Atom | undefined): TermFold<Expr> {
    return new TermFold<Expr>(
      (leaf) =>
        typeof leaf === "number"
          ? leaf
          : "symbol" in leaf
            ? leaf.symbol
            : this.#definitions.leafOf(leaf.variable),
      (term, operands) => this.#combine(term, operands, condition),
    );
  }

  #combine({ operator }: OperatorTerm, operands: Expr[], condition: Atom | undefined): Expr {
    if (operator === "div" || operator === "mod" || operator === "pow") {
      const place = operator === "pow" ? 0 : 1;
      const isZero = equality(operands[place], 0);
      const isUndefined = operator === "pow" ? allOf([isZero, operation("lt", operands[1], 0)]) : isZero;
      this.#requirements.require(negationOf(isUndefined), condition);
      // Under a condition a divisor may still be 0, so there it counts as 1.
      if (condition || isUndefined === 1) operands[place] = operation("if", isUndefined, 1, operands[place]);
    }
    const result = apply(operator, operands);
    if (typeof result === "number" || result.height < MAX_HEIGHT || !isNarrow(result)) return result;
    return this.#definitions.termOf(this.#definitions.viewOf(shared(result), true));
  }
}
