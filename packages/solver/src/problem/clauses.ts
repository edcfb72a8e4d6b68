import { complementRanges } from "@arcwise/model";
import { type Atom, not } from "../engine/view.ts";
import type { Problem } from "./problem.ts";
import { Side } from "./variables.ts";

/** The atom is neither true nor false. */
function restrictTo(problem: Problem, { variable, equals, sign, offset }: Atom): void {
  const ranges =
    equals === undefined ? (sign > 0 ? [1 - offset, Infinity] : [offset, Infinity]) : [equals, equals];
  problem.restrict(variable, sign > 0 ? ranges : complementRanges(ranges));
}

/** Where a side is in a list, or -1. */
function placeOf(side: number, sides: readonly number[], places: Int32Array): number {
  const place = places[side];
  return place < sides.length && sides[place] === side ? place : -1;
}

/** Requires one of the atoms, if the condition holds. False atoms go, and only the weakest on each side stays. */
export function addClause(problem: Problem, listed: readonly Atom[], condition?: Atom): void {
  const open: Atom[] = [];
  for (let i = condition ? listed.length : listed.length - 1; i >= 0; i--) {
    const atom = i < listed.length ? listed[i] : not(condition as Atom);
    if (problem.lowOf(atom) > 0) return;
    if (problem.highOf(atom) > 0) open.push(atom);
  }
  const sides: number[] = [];
  const bounds: number[] = [];
  let places = problem.places();
  for (let i = open.length - 1; i >= 0 && open.length > 1; i--) {
    const { variable, equals, sign, offset } = open[i];
    const side = problem.sideOf(variable, equals, sign);
    if (side >= places.length) places = problem.places();
    const opposite = placeOf(side ^ Side.Negated, sides, places);
    if (opposite >= 0 && bounds[opposite] <= offset) return;
    const same = placeOf(side, sides, places);
    if (same >= 0) bounds[same] = Math.min(bounds[same], 1 - offset);
    else places[side] = sides.push(side) - 1;
    if (same < 0) bounds.push(1 - offset);
  }
  if (open.length === 0) problem.isContradictory = true;
  else if (sides.length < 2)
    restrictTo(problem, sides.length === 0 ? open[0] : problem.atomAt(sides[0], bounds[0]));
  else {
    problem.chargePart(sides.length);
    for (let i = 0; i < sides.length; i++) problem.clauses.push(sides[i], bounds[i]);
    problem.clauses.close(problem.origin, 0);
  }
}

/** Makes `atom` true exactly when one of `atoms` is. */
export function addDisjunction(problem: Problem, atom: Atom, atoms: readonly Atom[]): void {
  addClause(problem, atoms, atom);
  for (const part of atoms) addClause(problem, [atom], part);
}

/** Two new atoms, of which exactly one holds, or neither if one of the excuses does. Without excuses they are one Boolean. */
export function addAlternatives(problem: Problem, excuses: readonly Atom[]): [Atom, Atom] {
  const first = problem.addBoolean();
  if (excuses.length === 0) return [first, not(first)];
  const second = problem.addBoolean();
  const neither = [not(first), not(second)];
  for (const excuse of excuses) {
    addClause(problem, [neither[0]], excuse);
    addClause(problem, [neither[1]], excuse);
  }
  addClause(problem, neither);
  addClause(problem, [first, second].concat(excuses));
  return [first, second];
}
