// A FlatZinc file, with its many predicates reduced to a few relations.

import type { ConstraintData, Ranges, TermData } from "@arcwise/model";
import type { Annotation } from "./syntax/values.ts";
import type { Scalar, Unknown } from "./unknown.ts";

/** `Σ coefficient · operand` compares so with the constant. */
export interface Linear {
  readonly kind: "linear";
  readonly coefficients: readonly number[];
  readonly operands: readonly Scalar[];
  readonly operator: "le" | "eq" | "ne";
  readonly constant: number;
}

/** Some or all of the literals hold. The operands from `negatedFrom` on are negated. */
export interface Connective {
  readonly kind: "or" | "and";
  readonly operands: readonly Scalar[];
  readonly negatedFrom: number;
}

/** The one operand is in the set. */
export interface Member {
  readonly kind: "member";
  readonly operands: readonly [Scalar];
  readonly set: Ranges;
}

/** An odd number of the operands are true. */
export interface Parity {
  readonly kind: "parity";
  readonly operands: readonly Scalar[];
}

/** The first operand is the operator's value on the rest. */
export interface Arithmetic {
  readonly kind: "arithmetic";
  readonly operator: "abs" | "mul" | "div" | "mod" | "pow" | "min" | "max";
  readonly operands: readonly Scalar[];
}

/** The first operand is the item that the rest select, one for each axis. */
export interface Element {
  readonly kind: "element";
  readonly operands: readonly Scalar[];
  readonly items: readonly Scalar[];
  readonly axes: readonly { readonly start: number; readonly length: number }[];
}

/** Says what stands for each scalar in the model. */
export interface Terms {
  termOf(scalar: Scalar): TermData;
  termsOf(scalars: readonly Scalar[]): TermData[];
}

/** Scalars, and bounds on each of them. */
export type Limit = readonly [scalars: readonly Scalar[], low: number, high: number];

export interface Global {
  readonly kind: "global";
  readonly operands: readonly Scalar[];
  /** The constraints that together are this one. */
  build(terms: Terms): ConstraintData[];
  /** Those that are its negation, if it can be reified. */
  negate?(terms: Terms): ConstraintData[];
  /** Bounds that follow from it. */
  limits?(): Limit[];
  /** Whether its kernel reads `x + 1` without a variable for it. */
  readonly takesOffsets?: boolean;
}

export type Relation = Linear | Connective | Member | Parity | Arithmetic | Element | Global;

/** A constraint item. The relation holds if `control` is true and, if it is reified, only then. */
export interface Statement {
  readonly relation: Relation;
  readonly control: Scalar;
  readonly isReified: boolean;
  /** What its `defines_var` annotation names. */
  readonly defines: Unknown | undefined;
  /** Whether it asks for domain consistency. */
  readonly wantsDomain: boolean;
  readonly line: number;
}

/** A variable or an array with an output annotation. */
export interface Output<Cell> {
  readonly name: string;
  readonly isBoolean: boolean;
  /** The ends of each index set, of which a lone variable has none. */
  readonly axes: readonly (readonly [number, number])[];
  readonly cells: readonly Cell[];
}

export interface Goal {
  readonly method: "satisfy" | "minimize" | "maximize";
  /** 0 if there is none. */
  readonly objective: Scalar;
  readonly annotations: readonly Annotation[];
  readonly line: number;
}

export interface Program {
  readonly unknowns: readonly Unknown[];
  readonly outputs: readonly Output<Scalar>[];
  readonly goal: Goal;
  statements: Statement[];
  /** Whether the domains alone have shown that there is no solution. */
  isContradictory: boolean;
}
