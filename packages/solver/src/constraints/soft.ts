// A soft constraint becomes an atom that is true exactly where it holds. Were the atom free to be false, a solution
// could be charged for a constraint that it keeps.

import {
  type HardData,
  isAlwaysDefined,
  type SoftData,
  satisfies,
  termsOf,
  variablesIn,
} from "@arcwise/model";
import { type Atom, not } from "../engine/view.ts";
import {
  allOf,
  anyOf,
  type Core,
  equality,
  memberOf,
  negationOf,
  operation,
  totalOf,
} from "../expressions/core.ts";
import { layVerdict } from "../kernels/host/verdict.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { hitsOf } from "./count.ts";

/** Lowers a constraint so that it need hold only where the atom does. */
type LowerUnder = (constraint: HardData, lowering: Lowering, atom: Atom) => Iterable<void>;

/** The constraint as a predicate, for the kinds that lose little by that. */
function predicateOf(constraint: HardData, lowering: Lowering): Core | undefined {
  const coreOf = lowering.coreOf.bind(lowering);
  switch (constraint.kind) {
    case "intension":
      return coreOf(constraint.predicate);
    case "sum":
      return lowering.meets(totalOf(lowering.productsOf(constraint)), constraint.condition);
    case "count":
      return lowering.meets(totalOf(hitsOf(constraint, lowering)), constraint.condition);
    case "cardinality": {
      const { terms, values, occurs, closed } = constraint;
      const counts = occurs.map((times, i) => {
        const count = totalOf(hitsOf({ terms, values: [values[i]] }, lowering));
        return "exactly" in times
          ? equality(count, coreOf(times.exactly))
          : allOf([operation("le", times.min, count), operation("le", count, times.max)]);
      });
      return allOf([...counts, ...(closed ? hitsOf(constraint, lowering) : [])]);
    }
    case "member": {
      const isMember = memberOf(coreOf(constraint.term), constraint.set);
      return constraint.positive ? isMember : negationOf(isMember);
    }
    case "clause":
      return anyOf([
        ...constraint.positive.map((term) => equality(coreOf(term), 1)),
        ...constraint.negative.map((term) => equality(coreOf(term), 0)),
      ]);
    case "instantiation":
      return allOf(constraint.scope.map((term, i) => equality(coreOf(term), constraint.codes[i])));
    default:
      return undefined;
  }
}

/** Most global constraints have no opposite to propagate, so their definition sets the flag when all else is fixed. */
function addVerdict(constraint: HardData, flag: number, { data, problem }: Lowering): void {
  const scope = variablesIn(termsOf(constraint));
  const codes: number[] = [];
  const test = (values: readonly number[]): boolean => {
    for (const [i, variable] of scope.entries()) codes[variable] = values[i];
    return satisfies(data, constraint, codes);
  };
  problem.add({
    name: "soft",
    scope: [...scope, flag],
    hostOnly: true,
    structure: { kind: "verdict", flag, scope, test },
    lay: (image) => layVerdict(image, scope, flag, test),
  });
}

/** An atom that is true exactly where the constraint holds. */
function* reify(constraint: HardData, lowering: Lowering, lower: LowerUnder): Generator<void, Atom> {
  const { problem, definitions } = lowering;
  const { onlyIf } = constraint;
  lowering.condition = undefined;
  // A division by zero would break a constraint and its opposite alike.
  const isDefined = termsOf(constraint).every(isAlwaysDefined);
  const predicate = isDefined ? predicateOf(constraint, lowering) : undefined;
  const holds = predicate === undefined ? problem.addBoolean() : definitions.atomOf(predicate);
  if (isDefined && (constraint.kind === "table" || constraint.kind === "hybrid")) {
    const plain = { ...constraint, onlyIf: undefined };
    yield* lower(plain, lowering, holds);
    yield* lower({ ...plain, positive: !plain.positive }, lowering, not(holds));
  } else if (predicate === undefined) {
    yield* lower(constraint, lowering, holds);
    addVerdict(constraint, holds.variable, lowering);
    return holds;
  }
  lowering.condition = undefined;
  return onlyIf === undefined ? holds : not(lowering.conjunctionOf([lowering.atomOf(onlyIf), not(holds)]));
}

/** Adds to the lowering's penalties. Without an objective there is nothing to do. */
export function* lowerSoft(
  { constraints, penalty }: SoftData,
  lowering: Lowering,
  lower: LowerUnder,
): Generator<void> {
  if (!lowering.data.objective || penalty === 0) return;
  const { definitions } = lowering;
  const atoms: Atom[] = [];
  for (const constraint of constraints) atoms.push(yield* reify(constraint, lowering, lower));
  const isViolated = definitions.indicatorOf(not(lowering.conjunctionOf(atoms)));
  lowering.penalties.push(operation("mul", penalty, definitions.termOf(isViolated)));
}
