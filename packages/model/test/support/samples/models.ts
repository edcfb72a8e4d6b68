import {
  type ConstraintData,
  Draft,
  Model,
  type ModelData,
  type ObjectiveData,
  type Random,
} from "../../../src/index.ts";
import { eachSolution } from "./brute-force.ts";
import { type HardKind, KINDS, SAMPLES } from "./registry.ts";
import { type SampleOptions, Sampler } from "./sampler.ts";

/** How mixed models are drawn. */
export interface MixedOptions extends SampleOptions {
  /** The kinds to draw from; all by default. */
  readonly kinds?: readonly HardKind[];
  /** Whether there is an objective; by default half of the models have one. */
  readonly objective?: boolean;
  /** The most tie-breakers after an objective; none by default. */
  readonly tieBreakers?: number;
}

const ATTEMPTS = 6;

function isSatisfiable(data: ModelData): boolean {
  return !eachSolution(data).next().done;
}

/** A tiny model whose last constraint is of the kind. It has no other, unless it is wide. Most are satisfiable. */
export function sampleModel(kind: HardKind, random: Random, options: SampleOptions = {}): ModelData {
  const attempts = random.next() < 0.15 ? 1 : ATTEMPTS;
  for (let attempt = 1; ; attempt++) {
    const sampler = new Sampler(random, options);
    const constraint = sampler.constraint<ConstraintData>(SAMPLES[kind]);
    if (attempt === attempts || isSatisfiable(sampler.model([{ ...constraint, onlyIf: undefined }])))
      return sampler.widened(sampler.model([constraint]));
  }
}

function sampleObjective(s: Sampler): ObjectiveData {
  const aggregate = s.random.pick(["sum", "sum", "sum", "product", "minimum", "maximum", "nValues"] as const);
  // Two short factors keep a product within 53 bits on wide domains too.
  const terms = s.list(s.between(1, aggregate === "product" ? 2 : 4), () =>
    aggregate === "product" ? s.variable(-2, 4) : s.term(-2, 4),
  );
  const isWeighted = s.chance(0.5);
  const coefficients = terms.map(() => (isWeighted ? s.between(-3, 3) : 1));
  return { goal: s.random.pick(["minimize", "maximize"] as const), aggregate, terms, coefficients };
}

/** A tiny model with several constraints of random kinds on shared variables. Most are satisfiable. */
export function mixedModel(random: Random, options: MixedOptions = {}): ModelData {
  const { kinds = KINDS, objective = random.next() < 0.5, tieBreakers = 0 } = options;
  const sampler = new Sampler(random, { tuples: 4000, ...options });
  const constraints: ConstraintData[] = [];
  for (let left = sampler.between(2, 5); left > 0; left--) {
    const isUnchecked = left === 1 && sampler.chance(0.4);
    const kind = random.pick(kinds);
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      constraints.push(sampler.constraint<ConstraintData>(SAMPLES[kind]));
      if (isUnchecked || isSatisfiable(sampler.model(constraints))) break;
      constraints.pop();
    }
  }
  const objectives = sampler.list(objective ? 1 + sampler.between(0, tieBreakers) : 0, () =>
    sampleObjective(sampler),
  );
  return sampler.widened(sampler.model(constraints, objectives));
}

/** The data as the `Model` that solvers and writers take. */
export function modelOf(data: ModelData): Model {
  return Model.of(Draft.from(data));
}
