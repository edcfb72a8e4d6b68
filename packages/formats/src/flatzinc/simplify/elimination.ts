// Bounds such as those of `x + y = 10, x - y = 4` follow only from several constraints together. Fourier-Motzkin
// elimination adds up constraints until the wide unknowns cancel, one after another. Propagation can then bound the
// last one, and from it the rest.

import type { Linear } from "../program.ts";
import { resolve, type Scalar, type Unknown } from "../unknown.ts";

/** The number of rows may grow exponentially, so the work stops after this many terms. */
const MAX_WORK = 2 ** 18;

/** `Σ coefficient · unknown` is at most the constant, or equal to it. */
interface Row {
  readonly terms: ReadonlyMap<Unknown, number>;
  readonly constant: number;
  readonly isEquation: boolean;
  /** The given inequalities that it is a sum of. */
  readonly sources: ReadonlySet<Linear>;
}

function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

/** In lowest terms, as tight as it is over the integers. Undefined if a number may not be exact. */
function rowOf(
  addends: readonly (readonly [Scalar, number])[],
  isEquation: boolean,
  sources: ReadonlySet<Linear>,
): Row | undefined {
  const sums = new Map<Unknown, number>();
  let constant = 0;
  let magnitude = 0;
  for (const [scalar, coefficient] of addends) {
    if (typeof scalar === "number") constant -= coefficient * scalar;
    else sums.set(scalar, (sums.get(scalar) ?? 0) + coefficient);
    magnitude += Math.abs(coefficient * (typeof scalar === "number" ? scalar : 1));
  }
  if (!Number.isSafeInteger(magnitude)) return undefined;
  const divisor = [...sums.values()].reduce(gcd, 0) || 1;
  const rest = ((constant % divisor) + divisor) % divisor;
  if (isEquation && rest !== 0) return { terms: new Map(), constant: 1, isEquation, sources };
  const terms = [...sums].flatMap(([unknown, sum]) => (sum === 0 ? [] : [[unknown, sum / divisor] as const]));
  return { terms: new Map(terms), constant: Math.floor(constant / divisor), isEquation, sources };
}

function given(linear: Linear): Row | undefined {
  const { operands, coefficients, operator, constant } = linear;
  const addends = operands.map((operand, i) => [resolve(operand), coefficients[i]] as const);
  return rowOf([...addends, [constant, -1]], operator === "eq", new Set(operator === "eq" ? [] : [linear]));
}

/** The sum of multiples of two rows that lacks the unknown. Only an equation may be the `pivot` whatever its sign. */
function cancel(unknown: Unknown, pivot: Row, other: Row): Row | undefined {
  const [p, q] = [pivot, other].map(({ terms }) => terms.get(unknown) as number);
  const times = ({ terms, constant }: Row, factor: number): (readonly [Scalar, number])[] => [
    ...Array.from(terms, ([scalar, coefficient]) => [scalar, factor * coefficient] as const),
    [constant, -factor],
  ];
  return rowOf(
    [...times(pivot, -q * Math.sign(p)), ...times(other, Math.abs(p))],
    other.isEquation,
    new Set([...pivot.sources, ...other.sources]),
  );
}

/** The pairs of rows to add up: an equation with each other row, or else each upper bound with each lower one. */
function* pairsFor(unknown: Unknown, rows: readonly Row[]): Generator<[Row, Row]> {
  const factorOf = ({ terms }: Row): number => terms.get(unknown) as number;
  const [equation] = rows
    .filter(({ isEquation }) => isEquation)
    .sort((a, b) => Math.abs(factorOf(a)) - Math.abs(factorOf(b)));
  const pivots = equation ? [equation] : rows.filter((row) => factorOf(row) > 0);
  const others = rows.filter((row) => (equation ? row !== equation : factorOf(row) < 0));
  for (const pivot of pivots) for (const other of others) yield [pivot, other];
}

/** The finite ends of an unknown's domain. */
function endsOf(unknown: Unknown): Linear[] {
  return [
    [1, unknown.max],
    [-1, -unknown.min],
  ]
    .filter(([, constant]) => Number.isFinite(constant))
    .map(([sign, constant]) => ({
      kind: "linear",
      coefficients: [sign],
      operands: [unknown],
      operator: "le",
      constant,
    }));
}

/** What follows from some equations and inequalities by eliminating these unknowns. Undefined if they cannot all hold. */
export function consequencesOf(
  linears: readonly Linear[],
  unknowns: readonly Unknown[],
): Linear[] | undefined {
  const rowsOf = new Map(unknowns.map((unknown) => [unknown, new Set<Row>()]));
  const enter = (row: Row): void => {
    for (const unknown of row.terms.keys()) rowsOf.get(unknown)?.add(row);
  };
  const isFalse = ({ terms, constant, isEquation }: Row): boolean =>
    terms.size === 0 && (isEquation ? constant !== 0 : constant < 0);
  const rows = [...linears, ...unknowns.flatMap(endsOf)].flatMap((linear) => given(linear) ?? []);
  if (rows.some(isFalse)) return undefined;
  rows.forEach(enter);
  const derived: Linear[] = [];
  let work = 0;
  for (const [step, [unknown, live]] of [...rowsOf].sort(([, a], [, b]) => a.size - b.size).entries()) {
    const taken = [...live];
    for (const row of taken) for (const other of row.terms.keys()) rowsOf.get(other)?.delete(row);
    for (const [pivot, other] of pairsFor(unknown, taken)) {
      work += pivot.terms.size + other.terms.size + pivot.sources.size + other.sources.size;
      if (work > MAX_WORK) return derived;
      const row = cancel(unknown, pivot, other);
      if (row && isFalse(row)) return undefined;
      // After k eliminations, a sum of more than k + 1 inequalities follows from others (Chernikov 1965).
      if (!row || row.sources.size > step + 2) continue;
      enter(row);
      const { terms, constant, isEquation } = row;
      const operator = isEquation ? "eq" : "le";
      derived.push({
        kind: "linear",
        coefficients: [...terms.values()],
        operands: [...terms.keys()],
        operator,
        constant,
      });
    }
  }
  return derived;
}
