// Cuts that separate a point from the convex hull of a small table's tuples. A programme of the table's own seeks
// weights for the tuples that add up to the point. If there are none, its proof of that gives the cut's direction.

import type { TablePart } from "../problem/problem.ts";
import { combine, EXACT, evaluate, type Form } from "./form.ts";
import { FEW_VALUES, type Programme } from "./programme.ts";
import { Simplex, Verdict } from "./simplex.ts";

const MAX_TUPLES = 4096;
const MAX_COORDINATES = 128;
/** A point this close to the hull is let be. */
const MARGIN = 1e-3;
/** The largest coefficient of a cut. It has many divisors, so that simple ratios stay exact. */
const SCALE = 55_440;
const FUEL = 2 ** 22;

/** A form, and what it is in each tuple in which it is not 0. */
interface Coordinate {
  readonly form: Form;
  readonly columns: Int32Array;
  readonly coefficients: Float64Array;
  /** Whether it tells if a variable has a certain value, rather than which value. */
  readonly isChance: boolean;
}

export function relaxTable(programme: Programme, { scope, relation }: TablePart): void {
  const universes = scope.map((variable) => programme.problem.universes[variable]);
  const magnitude = universes.reduce((total, { min, max }) => total + Math.max(max, -min), 0);
  if (relation.rowsOf("tuples") > MAX_TUPLES || 16 * SCALE * magnitude > EXACT) return;
  const cells = relation.cells("tuples");
  const domains = scope.map((variable) => programme.domainOf(variable));
  const starts = Array.from({ length: cells.length / scope.length }, (_, row) => row * scope.length).filter(
    (start) => domains.every((domain, k) => domain.includes(universes[k].values[cells[start + k]])),
  );
  const count = starts.length;
  const tuples = Int32Array.from(starts.keys());
  const coordinates = scope.flatMap((variable, k): Coordinate[] => {
    const domain = domains[k];
    const { values } = universes[k];
    const valueIn = (tuple: number): number => values[cells[starts[tuple] + k]];
    if (domain.length > FEW_VALUES || !programme.encodingOf(variable)) {
      const coefficients = Float64Array.from(tuples, valueIn);
      return [{ form: programme.formOf({ variable }), columns: tuples, coefficients, isChance: false }];
    }
    return Array.from(domain, (equals) => {
      const columns = tuples.filter((tuple) => valueIn(tuple) === equals);
      const coefficients = new Float64Array(columns.length).fill(1);
      return { form: programme.formOf({ variable, equals }), columns, coefficients, isChance: true };
    });
  });
  programme.work += 64 * count * coordinates.length;
  if (count === 0 || coordinates.length > MAX_COORDINATES) return;

  let simplex: Simplex | undefined;
  programme.separators.push((values) => {
    const zeros = new Float64Array(count);
    const before = simplex?.work ?? 0;
    if (!simplex) {
      programme.work += 512 * count;
      simplex = new Simplex(
        zeros,
        zeros,
        zeros.map(() => 2),
        coordinates.length,
      );
      for (const { columns, coefficients } of coordinates)
        simplex.add({ columns, coefficients, low: 0, high: 0 });
    }
    const own = simplex;
    for (const [i, { form }] of coordinates.entries()) {
      const value = evaluate(form, values);
      own.setRange(i, value - MARGIN, value + MARGIN);
    }
    const verdict = own.solve(Infinity, FUEL);
    programme.work += own.work - before + 64 * coordinates.length;
    if (verdict !== Verdict.Infeasible) return;
    const ray = coordinates.map((_, i) => own.multiplier(i, verdict));
    const largest = Math.max(...ray.map(Math.abs));
    const factors = ray.map((factor) => Math.round((SCALE * factor) / largest));
    const totals = zeros;
    for (const [i, { columns, coefficients }] of coordinates.entries())
      for (let k = 0; k < columns.length; k++) totals[columns[k]] += factors[i] * coefficients[k];
    const least = Math.min(...totals);
    // Lifting: each value gives up the slack that all of its tuples have.
    for (const [i, { columns, isChance }] of coordinates.entries()) {
      if (!isChance || columns.length === 0) continue;
      const slack = columns.reduce((spare, tuple) => Math.min(spare, totals[tuple] - least), Infinity);
      factors[i] -= slack;
      for (const tuple of columns) totals[tuple] -= slack;
    }
    programme.work += 32 * cells.length;
    programme.require(combine(coordinates.map(({ form }, i) => [factors[i], form])), least);
  });
}
