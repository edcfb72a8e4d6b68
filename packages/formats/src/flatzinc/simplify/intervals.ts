// What each relation implies of the bounds of its operands, over all the integers. A bound that a double may not
// hold exactly is loosened, so every conclusion is sound.

import type { Arithmetic, Element, Linear, Relation } from "../program.ts";
import type { Scalar } from "../unknown.ts";

/** Bounds that may be infinite. */
export interface Intervals {
  low(scalar: Scalar): number;
  high(scalar: Scalar): number;
  narrow(scalar: Scalar, low: number, high: number): void;
}

/** Integers up to this are exact, and so is the sum of two of them. */
export const EXACT = 2 ** 52;

function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

function greatestMagnitude(scalar: Scalar, at: Intervals): number {
  return Math.max(-at.low(scalar), at.high(scalar));
}

function leastMagnitude(scalar: Scalar, at: Intervals): number {
  return Math.max(0, at.low(scalar), -at.high(scalar));
}

function limitMagnitude(scalar: Scalar, most: number, at: Intervals): void {
  at.narrow(scalar, -most, most);
}

/** `sign · Σ ≤ sign · constant`. */
function narrowBelow({ coefficients, operands, constant }: Linear, sign: number, at: Intervals): void {
  const least = operands.map((operand, i) => {
    const factor = sign * coefficients[i];
    const product = times(factor, factor > 0 ? at.low(operand) : at.high(operand));
    return Math.abs(product) > EXACT ? -Infinity : product;
  });
  const finite = least.filter(Number.isFinite);
  const endless = least.length - finite.length;
  if (endless > 1 || finite.reduce((total, part) => total + Math.abs(part), Math.abs(constant)) > EXACT)
    return;
  const slack = finite.reduce((left, part) => left - part, sign * constant);
  for (const [i, operand] of operands.entries()) {
    const factor = sign * coefficients[i];
    if (factor === 0 || (endless > 0 && Number.isFinite(least[i]))) continue;
    const limit = (endless > 0 ? slack : slack + least[i]) / factor;
    if (factor > 0) at.narrow(operand, -Infinity, Math.floor(limit));
    else at.narrow(operand, Math.ceil(limit), Infinity);
  }
}

function narrowProduct(result: Scalar, x: Scalar, y: Scalar, at: Intervals): void {
  const corners = [at.low(x), at.high(x)].flatMap((a) => [times(a, at.low(y)), times(a, at.high(y))]);
  at.narrow(result, Math.max(x === y ? 0 : -Infinity, Math.min(...corners)), Math.max(...corners));
  const most = greatestMagnitude(result, at);
  if (x === y) limitMagnitude(x, Math.ceil(Math.sqrt(most)), at);
  for (const [factor, other] of [
    [x, y],
    [y, x],
  ]) {
    const least = Math.max(leastMagnitude(other, at), Math.min(1, leastMagnitude(result, at)));
    if (least > 0) limitMagnitude(factor, Math.floor(most / least), at);
  }
}

function narrowExtremum(operator: "min" | "max", [result, ...items]: readonly Scalar[], at: Intervals): void {
  const pick = (ends: number[]): number => ends.reduce((a, b) => Math[operator](a, b));
  at.narrow(result, pick(items.map((item) => at.low(item))), pick(items.map((item) => at.high(item))));
  for (const item of items) {
    if (operator === "max") at.narrow(item, -Infinity, at.high(result));
    else at.narrow(item, at.low(result), Infinity);
  }
}

function narrowArithmetic({ operator, operands }: Arithmetic, at: Intervals): void {
  const [result, x, y] = operands;
  const most = (scalar: Scalar): number => greatestMagnitude(scalar, at);
  if (operator === "min" || operator === "max") narrowExtremum(operator, operands, at);
  else if (operator === "mul") narrowProduct(result, x, y, at);
  else if (operator === "abs") {
    at.narrow(result, 0, most(x));
    limitMagnitude(x, at.high(result), at);
  } else if (operator === "div") {
    limitMagnitude(result, Math.floor(most(x) / Math.max(1, leastMagnitude(y, at))), at);
    limitMagnitude(x, times(most(result) + 1, most(y)), at);
  } else if (operator === "mod") {
    limitMagnitude(result, most(y) - 1, at);
    at.narrow(result, Math.min(0, at.low(x)), Math.max(0, at.high(x)));
  } else {
    // Math.pow may be a little off, which the doubling covers.
    limitMagnitude(result, most(x) <= 1 ? 1 : 2 * Math.ceil(most(x) ** Math.max(0, at.high(y))), at);
    if (at.low(y) > 0) limitMagnitude(x, most(result), at);
    if (leastMagnitude(x, at) > 1) at.narrow(y, -Infinity, Math.ceil(Math.log2(most(result) + 1)));
    if (leastMagnitude(x, at) > 1 && leastMagnitude(result, at) > 0) at.narrow(y, 0, Infinity);
  }
}

function narrowElement({ operands: [result, ...indices], items, axes }: Element, at: Intervals): void {
  for (const [i, { start, length }] of axes.entries()) at.narrow(indices[i], start, start + length - 1);
  at.narrow(
    result,
    items.reduce((low: number, item) => Math.min(low, at.low(item)), Infinity),
    items.reduce((high: number, item) => Math.max(high, at.high(item)), -Infinity),
  );
}

export function narrowBy(relation: Relation, at: Intervals): void {
  if (relation.kind === "linear") {
    if (relation.operator !== "ne") narrowBelow(relation, 1, at);
    if (relation.operator === "eq") narrowBelow(relation, -1, at);
  } else if (relation.kind === "arithmetic") narrowArithmetic(relation, at);
  else if (relation.kind === "element") narrowElement(relation, at);
  else if (relation.kind === "global") {
    for (const [scalars, low, high] of relation.limits?.() ?? [])
      for (const scalar of scalars) at.narrow(scalar, low, high);
  }
}
