// Once the other variables are fixed, and each disjunction is settled, constraints such as `x < y` leave a system
// Ax ≤ b over n wide unknowns. If that has an integer solution, it has one in which no value exceeds n + 1 times the
// greatest subdeterminant of [A b] (von zur Gathen and Sieveking 1978).

import { MAX_VALUE } from "@arcwise/model";
import type { Program, Relation } from "../program.ts";
import { resolve, type Scalar, type Unknown } from "../unknown.ts";

/** What the rows that one constraint may come to have in common. */
interface Rows {
  readonly unknowns: readonly Unknown[];
  /** What they can multiply a subdeterminant of A by: 1 for differences, which are totally unimodular. */
  readonly growth: number;
  /** The greatest magnitude of their entries in b. */
  readonly constant: number;
}

function wideOf(scalar: Scalar): Unknown[] {
  const root = resolve(scalar);
  return typeof root !== "number" && root.isWide ? [root] : [];
}

/** The greatest magnitude of a scalar that is not wide. */
function magnitudeOf(scalar: Scalar): number {
  const root = resolve(scalar);
  return typeof root === "number" ? Math.abs(root) : root.isWide ? 0 : Math.max(-root.min, root.max);
}

function greatestOf(scalars: readonly Scalar[]): number {
  return scalars.reduce((most: number, scalar) => Math.max(most, magnitudeOf(scalar)), 0);
}

function rowsOf(relation: Relation): Rows {
  const scalars = relation.kind === "element" ? relation.operands.concat(relation.items) : relation.operands;
  const unknowns = scalars.flatMap(wideOf);
  if (relation.kind === "linear") {
    const { coefficients, constant } = relation;
    const factors = coefficients.filter((factor, i) => factor !== 0 && wideOf(scalars[i]).length > 0);
    const norm = factors.reduce((total, factor) => total + Math.abs(factor), 0);
    const isDifference = norm === 2 && factors[0] === -factors[1];
    const rest = coefficients.reduce(
      (total, factor, i) => total + Math.abs(factor) * magnitudeOf(scalars[i]),
      0,
    );
    return { unknowns, growth: isDifference ? 1 : Math.max(1, norm), constant: Math.abs(constant) + rest };
  }
  if (relation.kind === "member")
    return { unknowns, growth: 1, constant: greatestOf(relation.set.filter(Number.isFinite)) };
  if (relation.kind === "element") {
    const ends = relation.axes.map(({ start, length }) => Math.abs(start) + length);
    return { unknowns, growth: 1, constant: greatestOf([...scalars, ...ends]) };
  }
  const growth = relation.kind === "arithmetic" ? GROWTHS[relation.operator] : undefined;
  return { unknowns, growth: growth ?? Infinity, constant: greatestOf(scalars) };
}

/** Each of these is a choice among linear constraints. */
const GROWTHS: Partial<Record<string, number>> = { min: 1, max: 1, abs: 2 };

/** An outer end beyond 32 bits cannot rule out a solution within them. */
function domainRowsOf(unknown: Unknown): Rows {
  const ends = unknown.domain.slice(
    Number(unknown.min < -MAX_VALUE),
    unknown.max > MAX_VALUE ? -1 : undefined,
  );
  return { unknowns: [unknown], growth: 1, constant: greatestOf(ends) };
}

/** Whether each solution stays one when its wide unknowns are given suitable values of 32 bits. */
export function hasSmallSolutions({ unknowns, statements }: Program): boolean {
  const wide = unknowns.filter(({ isWide, alias }) => isWide && !alias);
  const uses = new Map(wide.map((unknown) => [unknown, [domainRowsOf(unknown)]]));
  for (const { relation } of statements) {
    const rows = rowsOf(relation);
    for (const unknown of rows.unknowns) uses.get(unknown)?.push(rows);
  }
  const unseen = new Set(wide);
  for (const first of unseen) {
    // Unknowns that no constraint links are separate systems.
    const system = new Set(uses.get(first));
    let n = 0;
    for (const { unknowns } of system) {
      for (const unknown of unknowns) {
        if (!unseen.delete(unknown)) continue;
        n++;
        for (const rows of uses.get(unknown) ?? []) system.add(rows);
      }
    }
    const growths = Array.from(system, ({ growth }) => growth).sort((a, b) => b - a);
    // A negated constraint has a constant that is 1 further out.
    const constant = 1 + greatestOf(Array.from(system, (rows) => rows.constant));
    const determinant = growths.slice(0, n).reduce((a, b) => a * b, (n + 1) * constant);
    if (!((n + 1) * determinant <= MAX_VALUE)) return false;
  }
  return true;
}
