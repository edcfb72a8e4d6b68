// The learnt clauses, which lie end to end in their area. A place there counts words from its start. Nothing here may
// be called while a decision is in force, since entries refer to clauses by address.

import { Constraint, Explainer, Slot } from "@arcwise/kernels";
import { Atom, Clause } from "@arcwise/kernels/clause/clause.ts";
import { Learning } from "@arcwise/kernels/learn/state.ts";
import type { Engine } from "../../engine/engine.ts";
import { PARAMETERS } from "../parameters.ts";
import { renew } from "./areas.ts";
import type { SlotAtom } from "./atoms.ts";

function endOf(mem: Int32Array, c: number): number {
  return c + Clause.Atoms + mem[c + Constraint.Arity] * Atom.Length;
}

export function atomsOfClause(mem: Int32Array, c: number): SlotAtom[] {
  const atoms: SlotAtom[] = [];
  for (let atom = c + Clause.Atoms; atom < endOf(mem, c); atom += Atom.Length)
    atoms.push([mem[atom + Atom.Slot], mem[atom + Atom.Bound]]);
  return atoms;
}

export function lastPlace({ mem }: Engine): number {
  return mem[Learning.ClauseTop] - mem[Learning.Clauses];
}

export function clausesFrom({ mem }: Engine, place: number): number[] {
  const clauses: number[] = [];
  for (
    let at = mem[Learning.Clauses] + place;
    at < mem[Learning.ClauseTop];
    at = endOf(mem, at + Constraint.Prefix)
  )
    clauses.push(at + Constraint.Prefix);
  return clauses;
}

function attachFrom(engine: Engine, place: number): void {
  const { learning, mem } = engine;
  for (const c of clausesFrom(engine, place)) if (mem[c + Constraint.Arity] > 1) learning.attach(c);
}

/** Forgets the clauses from a place on, and returns their addresses. Their words stay as they were. */
export function dropFrom(engine: Engine, place: number): number[] {
  const { learning, mem } = engine;
  const clauses = clausesFrom(engine, place);
  const slots = new Set<number>();
  for (const c of clauses) {
    if (mem[c + Constraint.Arity] > 1)
      slots.add(mem[c + Clause.Atoms]).add(mem[c + Clause.Atoms + Atom.Length]);
  }
  mem[Learning.ClauseTop] = mem[Learning.Clauses] + place;
  for (const slot of slots) learning.detachFrom(slot ^ Slot.Length, mem[Learning.ClauseTop]);
  engine.spend(128 * clauses.length);
  return clauses;
}

/** Adds a clause that is kept as the best learnt ones are, and tells whether there was room. No atom is true or false. */
export function writeClause(engine: Engine, atoms: readonly SlotAtom[]): boolean {
  const { mem, learning } = engine;
  const c = mem[Learning.ClauseTop] + Constraint.Prefix;
  const end = c + Clause.Atoms + atoms.length * Atom.Length;
  if (end > mem[Learning.ClauseLimit]) {
    mem[Learning.Full] = Learning.Clauses;
    return false;
  }
  mem[c + Constraint.Explainer] = Explainer.Clause;
  mem[c + Constraint.Idle] = 1;
  mem[c + Constraint.Arity] = atoms.length;
  mem[c + Clause.Glue] = PARAMETERS.coreGlue;
  mem[c + Clause.LastUse] = mem[Learning.Conflicts];
  mem.set(atoms.flat(), c + Clause.Atoms);
  mem[Learning.ClauseTop] = end;
  learning.attach(c);
  engine.spend(512);
  return true;
}

/** Moves the clauses to a larger area. The engine is at its root. */
export function moveClauses(engine: Engine, length: number): void {
  const words = engine.mem.slice(engine.mem[Learning.Clauses], engine.mem[Learning.ClauseTop]);
  dropFrom(engine, 0);
  renew(engine, Learning.Clauses, length);
  engine.mem.set(words, engine.mem[Learning.Clauses]);
  engine.mem[Learning.ClauseTop] += words.length;
  attachFrom(engine, 0);
}

/** Copies a clause down to the top of the area without its false atoms, unless it is satisfied. */
function keep(mem: Int32Array, c: number): void {
  const copy = mem[Learning.ClauseTop] + Constraint.Prefix;
  const end = endOf(mem, c);
  let kept = copy + Clause.Atoms;
  mem.copyWithin(copy - Constraint.Prefix, c - Constraint.Prefix, c + Clause.Atoms);
  for (let atom = c + Clause.Atoms; atom < end; atom += Atom.Length) {
    const slot = mem[atom + Atom.Slot];
    const bound = mem[atom + Atom.Bound];
    if (mem[slot] >= bound) return;
    if (-mem[slot ^ Slot.Length] < bound) continue;
    mem[kept + Atom.Slot] = slot;
    mem[kept + Atom.Bound] = bound;
    kept += Atom.Length;
  }
  mem[copy + Constraint.Arity] = (kept - copy - Clause.Atoms) / Atom.Length;
  if (mem[copy + Constraint.Arity] > 1) mem[Learning.ClauseTop] = kept;
}

/**
 * Forgets the worse half of the clauses from a place on. One is worth half as much for each further level that it ties
 * together (Audemard and Simon 2009), and for each doubling of the time since it was used. Only a lack of memory takes
 * the core ones too.
 */
export function reduce(engine: Engine, place: number, isShortOfMemory: boolean): void {
  const { mem } = engine;
  const clauses = dropFrom(engine, place);
  const worths = clauses.map((c) => {
    const glue = mem[c + Clause.Glue];
    if (glue <= PARAMETERS.coreGlue && !isShortOfMemory) return Infinity;
    return -glue - Math.log2(1 + mem[Learning.Conflicts] - mem[c + Clause.LastUse]);
  });
  const ranked = Float64Array.from(worths.filter(Number.isFinite)).sort();
  const median = ranked[ranked.length >> 1] ?? 0;
  for (const [i, c] of clauses.entries()) if (worths[i] > median) keep(mem, c);
  attachFrom(engine, place);
  engine.spend(256 * clauses.length);
}
