// Literals as the atoms of one engine that is laid out for learning, and back again.

import { Header, Slot, Variable } from "@arcwise/kernels";
import type { Engine } from "../../engine/engine.ts";
import { capacity, indexOf, maximum, minimum, valueAt } from "../../engine/values.ts";
import { not } from "../../engine/view.ts";
import { type Clause, isEqual, type Literal } from "./literal.ts";

/** `slot ≥ bound`. */
export type SlotAtom = readonly [slot: number, bound: number];

const FALSE: SlotAtom = [Header.Zero, 1];

export function negation([slot, bound]: SlotAtom): SlotAtom {
  return [slot ^ Slot.Length, 1 - bound];
}

export function holds(mem: Int32Array, [slot, bound]: SlotAtom): boolean {
  return mem[slot] >= bound;
}

export function fails(mem: Int32Array, [slot, bound]: SlotAtom): boolean {
  return -mem[slot ^ Slot.Length] < bound;
}

function atomsOfValue(mem: Int32Array, x: number, value: number, isTaken: boolean): SlotAtom[] | undefined {
  const views = mem[x + Variable.Views];
  if (views !== 0) {
    const a = indexOf(mem, x, value);
    const atom: SlotAtom = a < 0 ? FALSE : [views + a * Slot.Pair, 1];
    return [isTaken ? atom : negation(atom)];
  }
  const bounds: SlotAtom[] = [
    [x, value],
    [x + Slot.Length, -value],
  ];
  if (isTaken) return bounds;
  if (bounds.some((atom) => fails(mem, atom))) return [];
  const open = bounds.filter((atom) => !holds(mem, atom));
  return open.length < 2 ? [negation(open[0] ?? bounds[0])] : undefined;
}

/**
 * Atoms that together say the same, given the domains as they are. There are none for `x ≠ a` if `x` is kept as bounds
 * and `a` lies between them.
 */
export function atomsOf({ mem, variables }: Engine, literal: Literal): SlotAtom[] | undefined {
  const { variable, equals, sign, offset } = literal;
  const x = variables[variable];
  if (equals !== undefined) {
    const [ifTaken, ifNot] = [sign + offset > 0, offset > 0];
    return ifTaken === ifNot ? (ifNot ? [] : [FALSE]) : atomsOfValue(mem, x, equals, ifTaken);
  }
  const views = mem[x + Variable.Views];
  if (views === 0 || mem[x + Variable.IsOrdered] !== 0) return [[sign > 0 ? x : x + Slot.Length, 1 - offset]];
  const atoms: SlotAtom[] = [];
  for (let a = 0; a < capacity(mem, x); a++)
    if (sign * valueAt(mem, x, a) + offset <= 0) atoms.push(negation([views + a * Slot.Pair, 1]));
  return atoms;
}

/** The atoms of a clause, with at most one on each slot. There are none if some literal's negation has none. */
export function alternativesOf(engine: Engine, clause: Clause): SlotAtom[] | undefined {
  const weakest = new Map<number, number>();
  for (const literal of clause) {
    const against = atomsOf(engine, not(literal));
    if (!against) return undefined;
    for (const [slot, bound] of against.map(negation))
      weakest.set(slot, Math.min(bound, weakest.get(slot) ?? bound));
  }
  return [...weakest];
}

/** A step towards a literal that is neither true nor false. Without slots for its bounds, a variable is tried at an end. */
export function decisionFor(engine: Engine, literal: Literal): SlotAtom {
  const { mem, variables } = engine;
  const { variable, equals, sign } = literal;
  const atoms = (atomsOf(engine, literal) as SlotAtom[]).filter((atom) => !holds(mem, atom));
  if (atoms.length === 1 || equals !== undefined) return atoms[0];
  return decisionFor(engine, isEqual(variable, (sign > 0 ? maximum : minimum)(mem, variables[variable])));
}

/** `numbers` has each variable's number by its address. */
export function literalOf(mem: Int32Array, numbers: Map<number, number>, [slot, bound]: SlotAtom): Literal {
  const pair = slot & ~Slot.Length;
  const x = mem[slot + Slot.Owner] || pair;
  const equals = x === pair ? undefined : valueAt(mem, x, (pair - mem[x + Variable.Views]) / Slot.Pair);
  return { variable: numbers.get(x) as number, equals, sign: slot === pair ? 1 : -1, offset: 1 - bound };
}
