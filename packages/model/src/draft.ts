import type { Clipping } from "./clipping.ts";
import { type ConstraintData, termsOf, validateConstraint } from "./constraints/registry.ts";
import {
  MAX_VALUE,
  type ObjectiveData,
  type TermData,
  type VariableData,
  type VariableTerm,
} from "./data.ts";
import { InputError, UnsupportedError } from "./errors.ts";
import type { ModelData } from "./model-data.ts";
import { variablesIn } from "./terms.ts";
import { validateObjective } from "./validate.ts";

/** Model data that is still growing. Everything is validated as it comes in, and a refusal changes nothing. */
export class Draft implements ModelData {
  readonly symbols: string[] = [];
  readonly variables: VariableData[] = [];
  readonly constraints: ConstraintData[] = [];
  tieBreakers: readonly ObjectiveData[] | undefined;
  /** Set by a reader that had to leave out values beyond 32 bits. */
  clipping: Clipping | undefined;
  /** What each table of costs charges. */
  readonly costs: TermData[] = [];
  #objective: ObjectiveData | undefined;
  #hasPenalties = false;
  readonly #codes = new Map<string, number>();
  readonly #terms = new Map<string, VariableTerm>();

  static from(data: ModelData): Draft {
    const draft = new Draft();
    for (const symbol of data.symbols) draft.intern(symbol);
    for (const variable of data.variables) draft.addVariable(variable);
    for (const constraint of data.constraints) draft.addConstraint(constraint);
    if (data.objective) draft.setObjective(data.objective);
    for (const tieBreaker of data.tieBreakers ?? []) draft.addTieBreaker(tieBreaker);
    return draft;
  }

  /** The objective that was set. Failing that, a model with costs or penalties seeks their least total. */
  get objective(): ObjectiveData | undefined {
    const { costs } = this;
    if (this.#objective || (costs.length === 0 && !this.#hasPenalties)) return this.#objective;
    return { goal: "minimize", aggregate: "sum", terms: [...costs], coefficients: costs.map(() => 1) };
  }

  /** The code of a string, made on first use. */
  intern(symbol: string): number {
    let code = this.#codes.get(symbol);
    if (code === undefined) {
      code = this.symbols.push(symbol) - 1;
      this.#codes.set(symbol, code);
    }
    return code;
  }

  findSymbol(symbol: string): number | undefined {
    return this.#codes.get(symbol);
  }

  findVariable(name: string): VariableTerm | undefined {
    return this.#terms.get(name);
  }

  /** Throws if `addVariable` would. */
  validateVariable({ name, domain }: VariableData): void {
    if (this.#terms.has(name)) throw new InputError(`variable ${name} is declared twice`);
    if (domain[0] < -MAX_VALUE || domain[domain.length - 1] > MAX_VALUE) {
      throw new UnsupportedError(`variable ${name} has values beyond ±${MAX_VALUE}`);
    }
  }

  addVariable(variable: VariableData): VariableTerm {
    this.validateVariable(variable);
    const term = { variable: this.variables.push(variable) - 1 };
    this.#terms.set(variable.name, term);
    return term;
  }

  /** Makes auxiliary all the variables so far but these. */
  project(shown: ReadonlySet<number>): void {
    for (const [index, variable] of this.variables.entries())
      if (!shown.has(index)) this.variables[index] = { ...variable, isAuxiliary: true };
  }

  addConstraint(constraint: ConstraintData): void {
    validateConstraint(constraint, this.variables);
    this.#push(constraint);
  }

  /** Adds all of the constraints or none. */
  addConstraints(constraints: readonly ConstraintData[]): void {
    for (const constraint of constraints) validateConstraint(constraint, this.variables);
    for (const constraint of constraints) this.#push(constraint);
  }

  #push(constraint: ConstraintData): void {
    this.constraints.push(constraint);
    this.#hasPenalties ||= constraint.kind === "soft";
    const { clipping } = this;
    // The reader's proof does not cover a further constraint on those variables.
    if (
      clipping?.replaceable &&
      variablesIn(termsOf(constraint)).some((index) => clipping.replaceable?.has(index))
    )
      this.clipping = { ...clipping, replaceable: undefined };
  }

  setObjective(objective: ObjectiveData): void {
    if (this.#objective) throw new UnsupportedError("a model has at most one objective");
    validateObjective(objective, this.variables);
    this.#objective = objective;
  }

  addTieBreaker(objective: ObjectiveData): void {
    if (!this.objective) throw new InputError("a tie-breaker needs minimize or maximize before it");
    validateObjective(objective, this.variables);
    this.tieBreakers = [...(this.tieBreakers ?? []), objective];
  }

  /** The data as it stands; later additions do not reach it. */
  snapshot(): ModelData {
    const { symbols, variables, constraints, objective, tieBreakers } = this;
    return {
      symbols: [...symbols],
      variables: [...variables],
      constraints: [...constraints],
      objective,
      ...(tieBreakers && { tieBreakers }),
    };
  }
}
