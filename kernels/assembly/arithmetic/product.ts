// Bounds reasoning for z = x·y, and for z = x² when the factors are one variable whose sign is known.
//
// The rules are written for lower bounds and y ≥ 0. Negating slots and swapping the factors gives all the others
// (Schulte and Tack 2013). A product past 53 bits is inexact, but then it is far outside any domain.

import { Slot } from "../../abi/index.ts";
import { type bool, ceil, type f64, type i32, min, sqrt } from "../core/builtins.ts";
import { get } from "../core/memory.ts";
import { lower, negated, upper } from "../core/slots.ts";
import { atLeast } from "../core/values.ts";
import { because, explainBy, explainByLower, explainByUpper } from "../learn/reasons.ts";

/** Slots. */
export enum Product {
  X,
  Y,
  Z,
  Length,
}

/** Explains by no more of y ≥ 0 than it takes to bound `factor · y` from below. */
function explainByScaled(y: i32, factor: f64): void {
  explainBy(y, factor > 0 ? lower(y) : 0);
  if (factor < 0) explainByUpper(y);
}

function reviseSigned(x: i32, y: i32, z: i32): bool {
  const product = lower(x) * (lower(x) < 0 ? upper(y) : lower(y));
  if (product > lower(z) && because()) {
    explainByLower(x);
    explainByScaled(y, lower(x));
  }
  if (!atLeast(z, product)) return false;
  const divisor = lower(z) > 0 ? upper(y) : lower(y);
  if (x === y || x === negated(y)) {
    const root = ceil(x === y ? sqrt(lower(z)) : -sqrt(-min(lower(z), 0)));
    if (root > lower(x) && because()) {
      explainByLower(z);
      explainBy(y, 0);
    }
    return atLeast(x, root);
  }
  if (divisor === 0) return true;
  const quotient = ceil(lower(z) / divisor);
  if (quotient > lower(x) && because()) {
    explainBy(z, (quotient - 1) * divisor + 1);
    explainByScaled(y, 1 - quotient);
  }
  return atLeast(x, quotient);
}

/** While neither sign is known, only z can be bounded. */
function reviseUnsigned(x: i32, y: i32, z: i32): bool {
  if (min(min(-lower(x), upper(x)), upper(y)) <= 0) return true;
  const product = min(lower(x) * upper(y), upper(x) * lower(y));
  if (product > lower(z) && because()) {
    explainByLower(x);
    explainByUpper(x);
    explainByLower(y);
    explainByUpper(y);
  }
  return atLeast(z, product);
}

export function reviseProduct(c: i32): bool {
  for (let variant = 0; variant < 8; variant++) {
    const xSide = (variant & 1) * Slot.Length;
    const ySide = ((variant >> 1) & 1) * Slot.Length;
    const swap = variant >> 2;
    const x = get(c + swap, Product.X) ^ xSide;
    const y = get(c - swap, Product.Y) ^ ySide;
    const z = get(c, Product.Z) ^ xSide ^ ySide;
    if (!(lower(y) < 0 ? reviseUnsigned(x, y, z) : reviseSigned(x, y, z))) return false;
  }
  return true;
}
