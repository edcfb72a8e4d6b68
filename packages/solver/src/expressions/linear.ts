// Sums in normal form: flat, with like terms merged and `not p` read as 1 - p.

import { type Expr, looseSum, type Node, newWalk, nodeOf, shared } from "./graph.ts";

const { isSafeInteger } = Number;

export function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

/** Joins the terms two at a time in a balanced tree, so that long lists do not nest deeply. */
export function balanced(terms: readonly Expr[], join: (a: Expr, b: Expr) => Expr): Expr {
  const middle = terms.length >> 1;
  if (middle === 0) return terms[0];
  return join(balanced(terms.slice(0, middle), join), balanced(terms.slice(middle), join));
}

/** For a sum whose factors or constant would pass 53 bits if it were flattened. */
function nestedSum(terms: readonly Expr[], factors: readonly number[] | undefined, constant: number): Expr {
  const products = terms.map((term, i) =>
    (factors?.[i] ?? 1) === 1 ? shared(term) : nodeOf("mul", [factors?.[i] as number, shared(term)]),
  );
  return balanced(constant === 0 ? products : [...products, constant], (a, b) => nodeOf("add", [a, b]));
}

/** `constant + Σ factor·term`. The factors are 1 by default. */
export function sumOf(terms: readonly Expr[], factors?: readonly number[], constant: number = 0): Expr {
  const walk = newWalk();
  let operands: Node[] = [];
  let merged: number[] = [];
  let total = constant;
  let hasZero = false;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    const scale = factors ? factors[i] : 1;
    const isFlat = typeof term !== "number" && term.operator === "sum";
    const isNegation = typeof term !== "number" && term.operator === "not";
    const own = scale * (typeof term === "number" ? term : isFlat ? term.constant : isNegation ? 1 : 0);
    total += own;
    if (!isSafeInteger(own) || !isSafeInteger(total)) return nestedSum(terms, factors, constant);
    if (typeof term === "number") continue;
    for (let k = 0, count = isFlat ? term.operands.length : 1; k < count; k++) {
      const node = isFlat || isNegation ? (term.operands[k] as Node) : term;
      const factor = isFlat ? scale * term.numbers[k] : isNegation ? -scale : scale;
      if (node.walk === walk) merged[node.place] += factor;
      else {
        node.walk = walk;
        node.place = operands.push(node) - 1;
        merged.push(factor);
      }
      if (!isSafeInteger(factor) || !isSafeInteger(merged[node.place]))
        return nestedSum(terms, factors, constant);
      if (merged[node.place] === 0) hasZero = true;
    }
  }
  if (hasZero) {
    operands = operands.filter((_, i) => merged[i] !== 0);
    merged = merged.filter((factor) => factor !== 0);
  }
  if (operands.length === 0) return total + 0;
  return operands.length === 1 && merged[0] === 1 && total === 0
    ? operands[0]
    : looseSum(operands, merged, total);
}

const SUBTRACTION: readonly number[] = [1, -1];

export function differenceOf(a: Expr, b: Expr): Expr {
  return sumOf([a, b], SUBTRACTION);
}

/** A sum is its constant plus this multiple of its primitive, which all multiples of it share. */
export function multipleOf({ operands, numbers }: Node): number {
  let factor = 0;
  let oldest = 0;
  for (let i = 0; i < operands.length; i++) {
    if (factor !== 1) factor = gcd(numbers[i], factor);
    if ((operands[i] as Node).id < (operands[oldest] as Node).id) oldest = i;
  }
  return numbers[oldest] > 0 ? factor : -factor;
}

/** The sum without its constant, divided by `multipleOf` it. */
export function primitiveOf({ operands, numbers }: Node, multiple: number): Node {
  if (operands.length === 1) return operands[0] as Node;
  return looseSum(
    operands as Node[],
    multiple === 1 ? numbers : numbers.map((factor) => factor / multiple),
    0,
  );
}
