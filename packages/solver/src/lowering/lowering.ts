import {
  type ConditionData,
  complementRanges,
  intersectRanges,
  type ModelData,
  type ObjectiveData,
  type Ranges,
  type SumData,
  type TermData,
} from "@arcwise/model";
import { type Atom, not, type View } from "../engine/view.ts";
import {
  type Core,
  isOperation,
  isVariable,
  memberOf,
  negationOf,
  operation,
  toCore,
  totalOf,
} from "../expressions/core.ts";
import { addClause, addDisjunction } from "./clauses.ts";
import { Definitions } from "./definitions.ts";
import type { FixedPart, Problem } from "./problem.ts";
import { DIFFERENCES, Requirements } from "./requirements.ts";
import { addSum, type WeightedSum } from "./sums.ts";
import { Tables } from "./tables.ts";
import { Tabulator } from "./tabulator.ts";

/**
 * What a constraint's module works with, to turn the constraint into parts that kernels run.
 *
 * What it requires through this class need hold only under `condition`. What it posts straight to `problem`, `tables`
 * or `definitions` holds always, and is for defining new variables: whatever values the others take, there must be
 * exactly one for each of those.
 */
export class Lowering {
  readonly data: ModelData;
  readonly problem: Problem;
  readonly tables: Tables;
  readonly tabulator: Tabulator;
  readonly definitions: Definitions;
  /** The constraint's `onlyIf`, and whatever `under` has added to it. */
  condition: Atom | undefined;
  /** What each soft constraint charges. */
  readonly penalties: Core[] = [];
  readonly #requirements: Requirements;

  constructor(data: ModelData, problem: Problem) {
    this.data = data;
    this.problem = problem;
    this.tables = new Tables(problem);
    this.tabulator = new Tabulator(problem);
    this.definitions = new Definitions(problem, this.tables, this.tabulator);
    this.#requirements = new Requirements(problem, this.tables, this.tabulator, this.definitions);
  }

  /** Requires that the term does not divide by zero, and returns it. Call this once for each of a constraint's terms. */
  coreOf(term: TermData): Core {
    return this.#defined(toCore(term, ({ variable }) => this.definitions.leafOf(variable)));
  }

  /** A variable that equals the term. */
  variableOf(term: TermData): number {
    return isVariable(term) ? term.variable : this.definitions.variableOf(this.coreOf(term));
  }

  variablesOf(terms: readonly TermData[]): number[] {
    return terms.map((term) => this.variableOf(term));
  }

  /** A view that equals the term. Unlike a variable, that costs nothing for `x + 1`, `-x` or `x = a`. */
  viewOf(term: TermData): View {
    return this.definitions.viewOf(this.coreOf(term));
  }

  /** An atom that is true when the term is not 0. */
  atomOf(term: TermData): Atom {
    return this.definitions.atomOf(this.coreOf(term));
  }

  /** An atom that is true when all of these are. */
  conjunctionOf(atoms: readonly Atom[]): Atom {
    const open = atoms.filter((atom) => !this.problem.truthOf(atom));
    if (open.length < 2) return open[0] ?? this.problem.truth(true);
    const all = this.problem.addBoolean();
    addDisjunction(this.problem, not(all), open.map(not));
    return all;
  }

  /** Each term times its coefficient. */
  productsOf({ terms, coefficients }: Pick<SumData, "terms" | "coefficients">): Core[] {
    return terms.map((term, i) =>
      coefficients[i] === 1
        ? this.coreOf(term)
        : operation("mul", this.coreOf(coefficients[i]), this.coreOf(term)),
    );
  }

  /** The value of an objective, made worse by the penalties if it is the model's first. */
  penalised(objective: ObjectiveData, value: Core): Core {
    if (objective !== this.data.objective || this.penalties.length === 0) return value;
    return operation(objective.goal === "minimize" ? "add" : "sub", value, totalOf(this.penalties));
  }

  /** What `lower` requires need hold only if the atom does too. */
  under(atom: Atom, lower: () => void): void {
    const outer = this.condition;
    const truth = this.problem.truthOf(atom);
    if (truth === false) return;
    if (!truth) this.condition = outer ? this.conjunctionOf([outer, atom]) : atom;
    lower();
    this.condition = outer;
  }

  /** What `define` requires holds whatever the condition. */
  always(define: () => void): void {
    const outer = this.condition;
    this.condition = undefined;
    define();
    this.condition = outer;
  }

  /** The term is not 0. */
  require(term: Core): void {
    this.#requirements.require(term, this.condition);
  }

  requireIn(term: Core, set: Ranges): void {
    this.#requirements.requireIn(term, set, this.condition);
  }

  /** A condition as an operand, and the values of `subject - operand` that meet it. Call this once for each. */
  differencesOf(condition: ConditionData): [operand: Core, set: Ranges] {
    if (!("set" in condition)) return [this.coreOf(condition.operand), DIFFERENCES[condition.operator]];
    return [0, condition.operator === "in" ? condition.set : complementRanges(condition.set)];
  }

  /** A predicate that is true where the subject meets the condition. */
  meets(subject: Core, condition: ConditionData): Core {
    const [operand, set] = this.differencesOf(condition);
    return memberOf(operation("sub", subject, operand), set);
  }

  requireCondition(subject: Core, condition: ConditionData): void {
    const [operand, set] = this.differencesOf(condition);
    this.requireIn("set" in condition ? subject : operation("sub", subject, operand), set);
  }

  /** One of the atoms is true. With none, the constraint is false. */
  requireClause(atoms: readonly Atom[]): void {
    addClause(this.problem, atoms, this.condition);
  }

  requireSum(sum: WeightedSum, low: number, high: number): void {
    addSum(this.problem, sum, low, high, this.condition);
  }

  /** Requires a sum that follows from the other parts. */
  implySum(sum: WeightedSum, low: number, high: number): void {
    const { sums } = this.problem;
    const at = sums.length;
    this.requireSum(sum, low, high);
    if (sums[at]) sums[at] = { ...sums[at], isImplied: true };
  }

  /** `rows` holds codes and stars. The variables may repeat, be constant or be wide. */
  requireRows(variables: readonly number[], rows: Int32Array, positive: boolean): void {
    if (this.condition) this.tables.addRowsIf(this.conditionVariable(), variables, rows, positive);
    else this.tables.addRows(variables, rows, positive);
  }

  /** The kernel sleeps until the condition holds. */
  requirePart(part: Omit<FixedPart, "origin" | "condition">): void {
    this.problem.add({ ...part, condition: this.condition });
  }

  restrict(variable: number, ranges: Ranges): void {
    this.#requirements.restrict(variable, ranges, this.condition);
  }

  /**
   * Restricts a variable, and returns one that equals it if the condition holds, and has only those values even if not.
   * That one can be enumerated if the values are few enough.
   */
  confined(variable: number, ranges: Ranges): number {
    const { problem } = this;
    const left = ranges[0] > ranges[1] ? [] : intersectRanges(problem.rangesOf(variable), ranges);
    const isWhole = String(left) === String(problem.rangesOf(variable));
    this.restrict(variable, left);
    if (left.length === 0) return problem.constant(ranges[0] ?? 0);
    if ((isWhole || !this.condition) && problem.canEnumerate([variable])) return variable;
    const copy = problem.addVariable(left);
    const isInside = this.definitions.memberships.atomOf(variable, left);
    const condition = problem.truthOf(isInside) || !this.condition ? undefined : isInside;
    this.#requirements.require(operation("eq", { variable }, { variable: copy }), condition);
    if (condition) this.#requirements.restrict(copy, [left[0], left[0]], not(condition));
    return copy;
  }

  /** The condition as a 0/1 variable. */
  conditionVariable(): number {
    const { definitions, condition = this.problem.truth(true) } = this;
    return definitions.variableOf(operation("le", 1, definitions.termOf(condition)));
  }

  /** Under a condition a divisor may still be 0, so there it counts as 1. */
  #defined(term: Core): Core {
    if (!isOperation(term)) return term;
    const operands = term.operands.map((operand) => this.#defined(operand));
    const { operator } = term;
    if (operator === "div" || operator === "mod" || operator === "pow") {
      const place = operator === "pow" ? 0 : 1;
      const isZero = operation("eq", operands[place], 0);
      const isUndefined =
        operator === "pow" ? operation("and", isZero, operation("lt", operands[1], 0)) : isZero;
      if (!this.tabulator.spanOf(this.tabulator.shapeOf(isUndefined)).isFalse) {
        this.require(negationOf(isUndefined));
        if (this.condition) operands[place] = operation("if", isUndefined, 1, operands[place]);
      }
    }
    return { operator, operands };
  }
}
