// Each statement as constraints of the model.

import {
  type ConstraintData,
  intersectRanges,
  type Ranges,
  rangesSize,
  type TermData,
  type VariableTerm,
} from "@arcwise/model";
import type { Reading } from "../../reading.ts";
import type { Connective, Element, Linear, Relation, Statement, Terms } from "../program.ts";
import { negationOf } from "../simplify/negation.ts";
import { domainOf, isBoolean, type Scalar } from "../unknown.ts";
import { apply, comparisonOf, isVariable, membershipOf, not, splitOffset } from "./expressions.ts";

/** Up to this many pairs of values, an equation of two variables is worth propagating value by value. */
const MAX_PAIRS = 2 ** 12;

function isSmallPair(operands: readonly Scalar[]): boolean {
  return (
    operands.length === 2 &&
    rangesSize(domainOf(operands[0])) * rangesSize(domainOf(operands[1])) <= MAX_PAIRS
  );
}

export class Constraints {
  readonly #terms: Terms;
  readonly #reading: Reading;

  constructor(terms: Terms, reading: Reading) {
    this.#terms = terms;
    this.#reading = reading;
  }

  add({ relation, control, isReified, wantsDomain }: Statement): void {
    const truth = this.#terms.termOf(control);
    const isEquation = relation.kind === "linear" && relation.operator !== "le";
    if (isReified && isEquation && isSmallPair(relation.operands) && !relation.operands.every(isBoolean)) {
      this.#require(apply("iff", truth, comparisonOf(relation, this.#terms.termsOf(relation.operands))), 1);
      return;
    }
    this.#addRelation(relation, truth, wantsDomain);
    if (isReified) this.#addRelation(negationOf(relation) as Relation, not(truth), wantsDomain);
  }

  /** Keeps a term in a set. */
  restrict(term: TermData, set: Ranges): void {
    const [base, offset] = splitOffset(term);
    const shifted = set.map((end) => end - offset);
    const isExact = shifted.every((end) => Number.isSafeInteger(end) || !Number.isFinite(end));
    if (isExact && isVariable(base)) {
      const { domain } = this.#reading.draft.variables[base.variable];
      if (rangesSize(intersectRanges(domain, shifted)) < rangesSize(domain))
        this.#post({ kind: "member", term: base, set: shifted, positive: true }, 1);
    } else this.#post({ kind: "member", term, set, positive: true }, 1);
  }

  /** One of these terms, each of which is 0 or 1, is true. */
  addClause(terms: readonly TermData[]): void {
    if (terms.includes(1)) return;
    const literals = terms.includes(0) ? terms.filter((term) => term !== 0) : terms;
    const positive = literals.filter(isVariable);
    const negative = literals.filter((term) => !isVariable(term)).map(not);
    if (negative.every(isVariable))
      this.#post({ kind: "clause", positive, negative: negative as VariableTerm[] }, 1);
    else this.#require(literals.length === 1 ? literals[0] : { operator: "or", operands: literals }, 1);
  }

  #addRelation(relation: Relation, condition: TermData, wantsDomain: boolean): void {
    if (condition === 0) return;
    if (relation.kind === "global") {
      for (const constraint of relation.build(this.#terms)) this.#post(constraint, condition);
      return;
    }
    const terms = this.#terms.termsOf(relation.operands);
    if (relation.kind === "linear") this.#addLinear(relation, terms, condition, wantsDomain);
    else if (relation.kind === "element") this.#addElement(relation, terms, condition);
    else if (relation.kind === "parity")
      this.#require({ operator: "xor", operands: [...terms, 0] }, condition);
    else if (relation.kind === "member")
      this.addClause([not(condition), membershipOf(terms[0], domainOf(relation.operands[0]), relation.set)]);
    else if (relation.kind !== "arithmetic") this.#addConnective(relation, terms, condition);
    else if (relation.operator === "min" || relation.operator === "max") {
      const kind = relation.operator === "min" ? "minimum" : "maximum";
      this.#post(
        { kind, terms: terms.slice(1), condition: { operator: "eq", operand: terms[0] } },
        condition,
      );
    } else this.#require(apply("eq", terms[0], apply(relation.operator, ...terms.slice(1))), condition);
  }

  #addConnective({ kind, negatedFrom }: Connective, terms: readonly TermData[], condition: TermData): void {
    const literals = terms.map((term, i) => (i < negatedFrom ? term : not(term)));
    if (kind === "or") this.addClause(condition === 1 ? literals : [not(condition), ...literals]);
    else for (const literal of literals) this.addClause([not(condition), literal]);
  }

  #addLinear(linear: Linear, terms: TermData[], condition: TermData, wantsDomain: boolean): void {
    const { coefficients, operands, operator, constant } = linear;
    if (
      operands.length === 2 &&
      operands.every(isBoolean) &&
      Number.isSafeInteger(coefficients[0] + coefficients[1])
    )
      this.#addBooleanPair(linear, terms, condition);
    else if (operator === "ne" && operands.length > 2)
      this.#require(
        apply("or", comparisonOf(linear, terms, "lt"), comparisonOf(linear, terms, "gt")),
        condition,
      );
    else if (
      operator === "ne" ||
      (operator === "eq" && (isSmallPair(operands) || (wantsDomain && operands.length <= 3)))
    )
      this.#require(comparisonOf(linear, terms), condition);
    else
      this.#post({ kind: "sum", terms, coefficients, condition: { operator, operand: constant } }, condition);
  }

  /** A clause against each pair of values that fails. */
  #addBooleanPair(
    { coefficients: [p, q], operator, constant }: Linear,
    [a, b]: TermData[],
    condition: TermData,
  ): void {
    for (const [place, total] of [0, p, q, p + q].entries()) {
      const holds = operator === "le" ? total <= constant : (total === constant) === (operator === "eq");
      if (!holds) this.addClause([not(condition), place & 1 ? not(a) : a, place & 2 ? not(b) : b]);
    }
  }

  #addElement({ items, axes }: Element, [operand, ...indices]: TermData[], condition: TermData): void {
    const shifted = axes.map(({ start, length }, i) => {
      const [index, offset] = splitOffset(indices[i]);
      return { index, start: start - offset, length };
    });
    const list = items.every((item) => typeof item === "number")
      ? (items as number[])
      : this.#terms.termsOf(items);
    this.#post(
      { kind: "element", items: list, axes: shifted, condition: { operator: "eq", operand } },
      condition,
    );
  }

  #require(predicate: TermData, condition: TermData): void {
    this.#post({ kind: "intension", predicate }, condition);
  }

  #post(constraint: ConstraintData, condition: TermData): void {
    if (condition === 1) this.#reading.addConstraint(constraint);
    else {
      const onlyIf = constraint.onlyIf === undefined ? condition : apply("and", condition, constraint.onlyIf);
      this.#reading.addConstraint({ ...constraint, onlyIf });
    }
  }
}
