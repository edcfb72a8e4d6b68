// How each unknown is used, which decides whether an expression may take its place.

import type { Program, Relation, Statement } from "../program.ts";
import { resolve, type Scalar } from "../unknown.ts";

/** What a use asks of an unknown. */
export const Need = {
  /** It is shown or searched on, so the model must have it. */
  Variable: 1,
  /** A kernel reads its values, and would make a variable of `x + 1` anyway. */
  Values: 2,
  /** A kernel holds it in 32 bits. */
  Narrow: 4,
  /** Making it true may break the constraint. */
  Falsity: 8,
  /** The constraint is not a clause, or is a reified one. */
  Atom: 16,
} as const;

const ANY_VALUE = Need.Falsity | Need.Atom;
const KERNEL = ANY_VALUE | Need.Narrow | Need.Values;

function needsOf(relation: Relation, place: number): number {
  switch (relation.kind) {
    case "or":
      return place < relation.negatedFrom ? 0 : Need.Falsity;
    case "and":
      return place < relation.negatedFrom ? Need.Atom : ANY_VALUE;
    case "linear":
      return relation.operator === "le" && relation.coefficients[place] < 0 ? Need.Atom : ANY_VALUE;
    case "arithmetic":
      return place === 0 || !["min", "max", "abs"].includes(relation.operator)
        ? ANY_VALUE | Need.Values
        : ANY_VALUE;
    case "element":
      return place === 0 ? KERNEL : ANY_VALUE | Need.Narrow;
    case "global":
      return relation.takesOffsets ? ANY_VALUE | Need.Narrow : KERNEL;
    default:
      return ANY_VALUE;
  }
}

export class Uses {
  /** By the unknown's index: how often it is an operand, how often a control, and all that is needed of it. */
  readonly asOperand: Uint32Array;
  readonly asControl: Uint32Array;
  readonly needs: Uint8Array;

  constructor({ unknowns, statements, outputs, goal }: Program, searched: readonly Scalar[]) {
    this.asOperand = new Uint32Array(unknowns.length);
    this.asControl = new Uint32Array(unknowns.length);
    this.needs = new Uint8Array(unknowns.length);
    for (const statement of statements) this.#noteStatement(statement);
    for (const scalars of [[goal.objective], searched, ...outputs.map(({ cells }) => cells)])
      for (const scalar of scalars) this.#note(scalar, ANY_VALUE | Need.Variable);
  }

  #noteStatement({ relation, control, isReified }: Statement): void {
    const { operands } = relation;
    for (let place = 0; place < operands.length; place++)
      this.#note(operands[place], needsOf(relation, place) | (isReified ? ANY_VALUE : 0));
    if (relation.kind === "element") for (const item of relation.items) this.#note(item, KERNEL);
    const root = resolve(control);
    if (typeof root !== "number") this.asControl[root.index]++;
  }

  #note(scalar: Scalar, needs: number): void {
    const root = resolve(scalar);
    if (typeof root === "number") return;
    this.asOperand[root.index]++;
    this.needs[root.index] |= needs;
  }
}
