import { intersectRanges, MAX_VALUE, type Ranges } from "@arcwise/model";

export const BOOLEAN: Ranges = [0, 1];
export const INTEGERS: Ranges = [-Infinity, Infinity];

/** A variable of a FlatZinc file. It may end up as a variable of the model, an expression or a constant. */
export class Unknown {
  /** Its place among the file's variables. */
  readonly index: number;
  readonly name: string;
  readonly line: number;
  /** The outer ends may be infinite. */
  domain: Ranges;
  /** Whether the file says that flattening made it up, or that a constraint defines it. */
  isAuxiliary: boolean;
  /** The unknown that it has been merged with, which then holds the domain of both. */
  alias: Unknown | undefined;

  constructor(index: number, name: string, line: number, domain: Ranges, isAuxiliary: boolean) {
    this.index = index;
    this.name = name;
    this.line = line;
    this.domain = domain;
    this.isAuxiliary = isAuxiliary;
    this.alias = undefined;
  }

  get min(): number {
    return this.domain[0];
  }

  get max(): number {
    return this.domain[this.domain.length - 1];
  }

  /** Whether it has values that a variable of a model cannot take. */
  get isWide(): boolean {
    return this.min < -MAX_VALUE || this.max > MAX_VALUE;
  }
}

/** An integer or a Boolean, with truth as 1. */
export type Scalar = number | Unknown;

function rootOf(unknown: Unknown): Unknown {
  let root = unknown;
  while (root.alias) {
    root.alias = root.alias.alias ?? root.alias;
    root = root.alias;
  }
  return root;
}

/** Its value if it has only one, and otherwise the unknown that stands for all its aliases. */
export function resolve(scalar: Scalar): Scalar {
  if (typeof scalar === "number") return scalar;
  const root = rootOf(scalar);
  return root.min === root.max && Number.isSafeInteger(root.min) ? root.min : root;
}

export function domainOf(scalar: Scalar): Ranges {
  const root = resolve(scalar);
  return typeof root === "number" ? [root, root] : root.domain;
}

/** Whether it is an unknown that is 0 or 1. */
export function isBoolean(scalar: Scalar): boolean {
  const root = resolve(scalar);
  return typeof root !== "number" && root.min === 0 && root.max === 1;
}

/** Keeps it within a set. Returns false, and changes nothing, if no value would be left. */
export function restrict(scalar: Scalar, set: Ranges): boolean {
  if (typeof scalar === "number") return intersectRanges([scalar, scalar], set).length > 0;
  const root = rootOf(scalar);
  const left = intersectRanges(root.domain, set);
  if (left.length > 0) root.domain = left;
  return left.length > 0;
}

/** Makes two unknowns one, under the name of the earlier. Returns false if they share no value. */
export function merge(a: Unknown, b: Unknown): boolean {
  const [kept, other] = [rootOf(a), rootOf(b)].sort((p, q) => p.index - q.index);
  if (kept === other) return true;
  kept.isAuxiliary &&= other.isAuxiliary;
  other.alias = kept;
  return restrict(kept, other.domain);
}
