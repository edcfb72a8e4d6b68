import type { ByValue, Condition, TermLike } from "./arguments.ts";
import { type ArrayOf, type Dimensions, mapCells, type Nested } from "./arrays.ts";
import {
  encodeAllDifferent,
  encodeAllDifferentMatrix,
  encodeDistinctLists,
} from "./constraints/all-different.ts";
import { encodeAllEqual } from "./constraints/all-equal.ts";
import { type Automaton, encodeMdd, encodeRegular, type Transition } from "./constraints/automaton.ts";
import { encodeBinPacking, type Loads } from "./constraints/bin-packing.ts";
import { encodeCardinality } from "./constraints/cardinality.ts";
import { type ChannelOptions, encodeChannel } from "./constraints/channel.ts";
import { encodeCircuit } from "./constraints/circuit.ts";
import { encodeClause } from "./constraints/clause.ts";
import { encodeCount } from "./constraints/count.ts";
import { encodeCumulative, type ResourceTask } from "./constraints/cumulative.ts";
import { encodeElement, encodeElementMatrix } from "./constraints/element.ts";
import { encodeExtremum, encodeExtremumArg, type PositionOptions } from "./constraints/extremum.ts";
import { type Arc, encodeFlow } from "./constraints/flow.ts";
import { encodeFunction } from "./constraints/function.ts";
import type { ANY, Cell } from "./constraints/hybrid.ts";
import { encodeInstantiation } from "./constraints/instantiation.ts";
import { encodeKnapsack, type Knapsack } from "./constraints/knapsack.ts";
import { encodeNValues } from "./constraints/n-values.ts";
import { type Box, encodeNoOverlap } from "./constraints/no-overlap.ts";
import { encodeContains, withRank } from "./constraints/occurrence.ts";
import { encodeLex, encodeLexMatrix, encodeOrdered, type Ordering } from "./constraints/ordered.ts";
import { encodePrecedence } from "./constraints/precedence.ts";
import type { HardData } from "./constraints/registry.ts";
import { encodeStretch } from "./constraints/stretch.ts";
import { encodeSum } from "./constraints/sum.ts";
import { encodeTable, type KnownRows } from "./constraints/table.ts";
import { type CostOptions, postCost } from "./costs.ts";
import type { Aggregate, Comparison, ObjectiveData, Value, VariableData } from "./data.ts";
import { Draft } from "./draft.ts";
import { encodeTerm, encodeVariable, encodeWeighted } from "./encode.ts";
import { InputError } from "./errors.ts";
import {
  type Expression,
  type Formula,
  type IntegerTerm,
  type Term,
  type ValueOf,
  Variable,
} from "./operand.ts";
import { refuseUnknownOptions } from "./options.ts";
import { type ConstraintOptions, encodeOptions, post } from "./post.ts";
import type { Range } from "./range.ts";
import { showValue } from "./show.ts";
import type { IfData, IfDataRow, IfDataRows, List } from "./spelling.ts";

/** How the terms of an objective become one number. */
export interface ObjectiveOptions {
  /** How the terms combine; `"sum"` by default. `"nValues"` counts their distinct values. */
  readonly aggregate?: Aggregate;
  /** A factor for each term. */
  readonly coefficients?: readonly IntegerTerm[];
}

type Scope = readonly Variable[];
/** One value for each variable of a scope. */
export type Values<S extends Scope> = { -readonly [K in keyof S]: ValueOf<S[K]> };
/** One value, or `ANY`, for each variable of a scope. */
export type Row<S extends Scope> = { readonly [K in keyof S]: ValueOf<S[K]> | typeof ANY };
/** A `Row` whose cells may also be lists, ranges, or comparisons such as `{ ne: 3 }` and `{ lt: other }`. */
export type HybridRow<S extends Scope> = { readonly [K in keyof S]: Cell<ValueOf<S[K]>> };

/** A `HybridRow` and then its cost. */
type CostRow<S extends Scope> = readonly [...HybridRow<S>, cost: number];
/** In an array that is not `const`, the type of `ANY` is just `symbol`. */
type DataCell = Cell<Value> | symbol;

type With<Own> = ConstraintOptions & Own;
type SumOptions = With<{ readonly coefficients?: readonly IntegerTerm[] }>;
type StartOptions = With<{ readonly startIndex?: number }>;
type Except<T> = { readonly except?: readonly T[] };
/** The last arguments of a constraint on a number: what the number must meet, and the options. */
type Compared<Own = unknown> =
  | [operator: Comparison, operand: IntegerTerm, options?: With<Own>]
  | [operator: "in" | "notin", set: Iterable<number>, options?: With<Own>];

/** A constraint problem: variables, constraints over them, and perhaps an objective. */
export class Model {
  #draft = new Draft();
  readonly #variables: Variable[] = [];
  /** By their place in the draft, which also has the variables of costs. */
  readonly #placed: Variable[] = [];
  readonly #tables: KnownRows = new WeakMap();

  /** @internal */
  static of(draft: Draft): Model {
    const model = new Model();
    model.#draft = draft;
    for (const index of draft.variables.keys()) model.#adopt(index);
    return model;
  }

  /** @internal */
  static draftOf(model: Model): Draft {
    if (!(model instanceof Model)) throw new InputError(`${showValue(model)} is not a Model`);
    return model.#draft;
  }

  /** The variables, in the order they were declared. */
  get variables(): readonly Variable[] {
    return this.#variables;
  }

  /** What `count` and `solutions` project on by default: all the variables, unless the model's file names only some. */
  get projection(): readonly Variable[] {
    return this.#placed.filter((_, index) => !this.#draft.variables[index].isAuxiliary);
  }

  /** The variable with this name, if there is one. */
  find(name: string): Variable | undefined {
    const term = this.#draft.findVariable(name);
    return term && this.#placed[term.variable];
  }

  /** Declares a variable over strings. */
  variable<const T extends string>(name: string, values: Iterable<T>): Variable<T>;
  /** Declares a variable over integers. */
  variable(name: string, values: Range | Iterable<number>): Variable<number>;
  /** Declares a variable whose values are all integers or all strings. */
  variable(name: string, values: Iterable<Value>): Variable;
  variable(name: string, values: Iterable<Value>): Variable {
    return this.#declare(encodeVariable(this.#draft, name, values));
  }

  /** Declares a variable that is 1 for true or 0 for false. */
  boolean(name: string): Variable<number> {
    return this.variable(name, [0, 1]);
  }

  /** Declares an array of like variables. The shape `[20, 28]` gives 20 rows, from `name[0][0]` to `name[19][27]`. */
  array<const D extends Dimensions, const T extends string>(
    name: string,
    shape: D,
    values: Iterable<T>,
  ): ArrayOf<Variable<T>, D>;
  /** Declares an array of variables over integers. */
  array<const D extends Dimensions>(
    name: string,
    shape: D,
    values: Range | Iterable<number>,
  ): ArrayOf<Variable<number>, D>;
  /** Declares an array of variables whose values are all integers or all strings. */
  array<const D extends Dimensions>(name: string, shape: D, values: Iterable<Value>): ArrayOf<Variable, D>;
  array(name: string, shape: Dimensions, values: Iterable<Value>): Nested<Variable> {
    const like = encodeVariable(this.#draft, name, values);
    mapCells(name, shape, (cell) => this.#draft.validateVariable({ ...like, name: cell }));
    return mapCells(name, shape, (cell) => this.#declare({ ...like, name: cell }));
  }

  /** The variables together match one of these rows. */
  allow<const S extends Scope, const R = never>(
    scope: S,
    rows: List<HybridRow<NoInfer<S>>> | IfDataRows<R, DataCell>,
    options?: ConstraintOptions,
  ): void {
    this.#post("allow", encodeTable(this.#draft, scope, rows, true, this.#tables), options);
  }

  /** The variables together match none of these rows. */
  forbid<const S extends Scope, const R = never>(
    scope: S,
    rows: List<HybridRow<NoInfer<S>>> | IfDataRows<R, DataCell>,
    options?: ConstraintOptions,
  ): void {
    this.#post("forbid", encodeTable(this.#draft, scope, rows, false, this.#tables), options);
  }

  /**
   * A table whose rows each end in a cost, and that cost as a term. The variables must match a row, unless there is a
   * `default` cost, and the cheapest row that matches counts. A model with no other objective minimises its costs.
   */
  cost<const S extends Scope, const R = never>(
    scope: S,
    rows: List<NoInfer<CostRow<S>>> | IfDataRows<R, DataCell>,
    options?: CostOptions,
  ): Formula {
    return postCost(this.#draft, scope, rows, options);
  }

  /** The function holds for the variables' values. It must depend on its arguments alone. */
  require<const S extends Scope>(
    scope: S,
    test: (...values: Values<S>) => boolean,
    options?: ConstraintOptions,
  ): void {
    this.#post("require", encodeFunction(this.#draft, scope, test), options);
  }

  /** The expression is true. Unlike a function, it can be reasoned about, written to a file and sent to a worker. */
  intension(predicate: Expression | Variable<number>, options?: ConstraintOptions): void {
    this.#post("intension", { kind: "intension", predicate: encodeTerm(this.#draft, predicate) }, options);
  }

  /** The variables spell a word that the automaton accepts. It need not be deterministic. */
  regular<T extends Value, const R = never>(
    scope: readonly Variable<T>[],
    automaton: Automaton<NoInfer<T>, IfDataRows<R, Value>>,
    options?: ConstraintOptions,
  ): void {
    this.#post("regular", encodeRegular(this.#draft, scope, automaton as Automaton), options);
  }

  /** The variables spell a path from the diagram's root to its terminal. */
  mdd<T extends Value, const R = never>(
    scope: readonly Variable<T>[],
    edges: readonly Transition<NoInfer<T>>[] | IfDataRows<R, Value>,
    options?: ConstraintOptions,
  ): void {
    this.#post("mdd", encodeMdd(this.#draft, scope, edges as readonly Transition[]), options);
  }

  /** Each run of a listed value has its width. With `patterns`, one run follows another only as a pair there says. */
  stretch<T extends Term, const R = never>(
    terms: readonly T[],
    widths: NoInfer<ByValue<ValueOf<T>, number | Range>>,
    options?: With<{
      readonly patterns?:
        | readonly (readonly NoInfer<ValueOf<T>>[])[]
        | IfData<R, readonly (readonly string[])[]>;
    }>,
  ): void {
    this.#post("stretch", encodeStretch(this.#draft, terms, widths, options?.patterns), options, "patterns");
  }

  /** No two terms are equal, unless to a value in `except`. */
  allDifferent(terms: readonly Term[], options?: With<Except<Value>>): void {
    this.#post("allDifferent", encodeAllDifferent(this.#draft, terms, options?.except), options, "except");
  }

  /** `allDifferent` on every row and every column. */
  allDifferentMatrix(matrix: readonly (readonly Term[])[], options?: With<Except<Value>>): void {
    this.#post(
      "allDifferentMatrix",
      encodeAllDifferentMatrix(this.#draft, matrix, options?.except),
      options,
      "except",
    );
  }

  /** No two lists are equal throughout, unless to a list in `except`. */
  allDifferentLists(lists: readonly (readonly Term[])[], options?: With<Except<readonly Value[]>>): void {
    this.#post(
      "allDifferentLists",
      encodeDistinctLists(this.#draft, lists, options?.except),
      options,
      "except",
    );
  }

  /** The terms are equal, apart from those with a value in `except`. */
  allEqual(terms: readonly Term[], options?: With<Except<Value>>): void {
    this.#post("allEqual", encodeAllEqual(this.#draft, terms, options?.except), options, "except");
  }

  /** Each term, plus its length if there are `lengths`, compares so with the next. */
  ordered(
    terms: readonly IntegerTerm[],
    operator: Ordering,
    options?: With<{ readonly lengths?: readonly IntegerTerm[] }>,
  ): void {
    this.#post("ordered", encodeOrdered(this.#draft, terms, operator, options?.lengths), options, "lengths");
  }

  /** Each list compares so with the next, as words do in a dictionary. */
  lex(lists: readonly (readonly IntegerTerm[])[], operator: Ordering, options?: ConstraintOptions): void {
    this.#post("lex", encodeLex(this.#draft, lists, operator), options);
  }

  /** `lex` on the rows and on the columns. */
  lexMatrix(
    matrix: readonly (readonly IntegerTerm[])[],
    operator: Ordering,
    options?: ConstraintOptions,
  ): void {
    this.#post("lexMatrix", encodeLexMatrix(this.#draft, matrix, operator), options);
  }

  /** Each of the values occurs only after the one before it has. With `covered`, they all occur. */
  precedence<T extends Term, const R = never>(
    terms: readonly T[],
    values: List<NoInfer<ValueOf<T>>> | IfData<R, Iterable<string> & object>,
    options?: With<{ readonly covered?: boolean }>,
  ): void {
    this.#post(
      "precedence",
      encodePrecedence(this.#draft, terms, values, options?.covered),
      options,
      "covered",
    );
  }

  /** The sum of the terms, each times its coefficient, compares so with the operand. */
  sum(terms: readonly IntegerTerm[], operator: Comparison, operand: IntegerTerm, options?: SumOptions): void;
  /** The sum of the terms, each times its coefficient, is in a range or list, or outside it. */
  sum(
    terms: readonly IntegerTerm[],
    operator: "in" | "notin",
    set: Iterable<number>,
    options?: SumOptions,
  ): void;
  sum(terms: readonly IntegerTerm[], operator: string, operand: unknown, options?: SumOptions): void {
    this.#post(
      "sum",
      encodeSum(this.#draft, terms, [operator, operand] as Condition, options?.coefficients),
      options,
      "coefficients",
    );
  }

  /** The number of terms that equal the value, or one of a list of values, compares so with the operand. */
  count<T extends Term, const R = never>(
    terms: readonly T[],
    values:
      | NoInfer<TermLike<T>>
      | readonly NoInfer<TermLike<T>>[]
      | (Iterable<NoInfer<TermLike<T>>> & object)
      | IfData<R, Term | Iterable<Term>>,
    ...[operator, operand, options]: Compared
  ): void {
    this.#post("count", encodeCount(this.#draft, terms, values, [operator, operand] as Condition), options);
  }

  /** The number of distinct values outside `except` that the terms take compares so with the operand. */
  nValues(terms: readonly Term[], ...[operator, operand, options]: Compared<Except<Value>>): void {
    this.#post(
      "nValues",
      encodeNValues(this.#draft, terms, [operator, operand] as Condition, options?.except),
      options,
      "except",
    );
  }

  /** Each listed value occurs so often: `{ early: range(4, 5), late: 4 }`. With `closed`, no other value occurs. */
  cardinality<T extends Term, const R = never>(
    terms: readonly T[],
    counts:
      | NoInfer<ByValue<TermLike<T>, IntegerTerm | Range>>
      | IfData<R, Iterable<readonly (Term | Range)[]>>,
    options?: With<{ readonly closed?: boolean }>,
  ): void {
    this.#post(
      "cardinality",
      encodeCardinality(this.#draft, terms, counts, options?.closed),
      options,
      "closed",
    );
  }

  /** The least value of the terms compares so with the operand. */
  minimum(terms: readonly IntegerTerm[], ...[operator, operand, options]: Compared): void {
    this.#post(
      "minimum",
      encodeExtremum(this.#draft, "minimum", terms, [operator, operand] as Condition),
      options,
    );
  }

  /** The greatest value of the terms compares so with the operand. */
  maximum(terms: readonly IntegerTerm[], ...[operator, operand, options]: Compared): void {
    this.#post(
      "maximum",
      encodeExtremum(this.#draft, "maximum", terms, [operator, operand] as Condition),
      options,
    );
  }

  /** The index of a least term compares so with the operand. */
  minimumArg(
    terms: readonly IntegerTerm[],
    ...[operator, operand, options]: Compared<PositionOptions>
  ): void {
    this.#post(
      "minimumArg",
      encodeExtremumArg(this.#draft, "minimumArg", terms, [operator, operand] as Condition, options),
      options,
      "startIndex",
      "rank",
    );
  }

  /** The index of a greatest term compares so with the operand. */
  maximumArg(
    terms: readonly IntegerTerm[],
    ...[operator, operand, options]: Compared<PositionOptions>
  ): void {
    this.#post(
      "maximumArg",
      encodeExtremumArg(this.#draft, "maximumArg", terms, [operator, operand] as Condition, options),
      options,
      "startIndex",
      "rank",
    );
  }

  /** `list[index]` equals `value`. Indices start at `startIndex`, 0 by default. */
  element(list: readonly Term[], index: IntegerTerm, value: Term, options?: With<PositionOptions>): void {
    this.#post(
      "element",
      withRank(
        encodeElement(this.#draft, list, index, value, options?.startIndex ?? 0),
        options?.rank ?? "any",
      ),
      options,
      "startIndex",
      "rank",
    );
  }

  /** `matrix[row][column]` equals `value`. */
  elementMatrix(
    matrix: readonly (readonly Term[])[],
    row: IntegerTerm,
    column: IntegerTerm,
    value: Term,
    options?: StartOptions,
  ): void {
    this.#post(
      "elementMatrix",
      encodeElementMatrix(this.#draft, matrix, [row, column], value, options?.startIndex ?? 0),
      options,
      "startIndex",
    );
  }

  /** Some item of the list equals `value`. */
  contains<T extends Term, const R = never>(
    list: readonly T[],
    value: NoInfer<TermLike<T>> | IfData<R, Term>,
    options?: ConstraintOptions,
  ): void {
    this.#post("contains", encodeContains(this.#draft, list, value), options);
  }

  /**
   * With a second list, `list[i] = j` implies `other[j] = i`; by default the list is its own inverse.
   * With a term, `list[i]` is 1 at the index `other` and nowhere else.
   */
  channel(
    list: readonly IntegerTerm[],
    other: IntegerTerm | readonly IntegerTerm[] = list,
    options?: With<ChannelOptions>,
  ): void {
    this.#post(
      "channel",
      encodeChannel(this.#draft, list, other, options),
      options,
      "startIndex",
      "inverseStartIndex",
    );
  }

  /** No two tasks overlap, or no two boxes. One with a length of 0 may lie anywhere, unless `zeroIgnored` is false. */
  noOverlap(tasks: readonly Box[], options?: With<{ readonly zeroIgnored?: boolean }>): void {
    this.#post(
      "noOverlap",
      encodeNoOverlap(this.#draft, tasks, Boolean(options?.zeroIgnored ?? true)),
      options,
      "zeroIgnored",
    );
  }

  /** At every time, the total height of the running tasks compares so with the operand. It is 0 when none runs. */
  cumulative(tasks: readonly ResourceTask[], ...[operator, operand, options]: Compared): void {
    this.#post("cumulative", encodeCumulative(this.#draft, tasks, [operator, operand] as Condition), options);
  }

  /** Item i goes in the bin `bins[i]`, and the total size in each bin meets a rule such as `{ limit: 10 }`. */
  binPacking(
    bins: readonly IntegerTerm[],
    sizes: readonly IntegerTerm[],
    loads: Loads,
    options?: StartOptions,
  ): void {
    this.#post(
      "binPacking",
      encodeBinPacking(this.#draft, bins, sizes, loads, options?.startIndex ?? 0),
      options,
      "startIndex",
    );
  }

  /** With so many of each item, the total weight and the total profit meet their conditions. */
  knapsack(amounts: readonly IntegerTerm[], knapsack: Knapsack, options?: ConstraintOptions): void {
    this.#post("knapsack", encodeKnapsack(this.#draft, amounts, knapsack), options);
  }

  /** At each node, what leaves minus what enters is its balance, 0 by default. The weighted total meets `cost`. */
  flow(
    arcs: readonly Arc[],
    balances: ByValue<Value, IntegerTerm>,
    options?: With<{ readonly cost?: Condition }>,
  ): void {
    this.#post("flow", encodeFlow(this.#draft, arcs, balances, options?.cost), options, "cost");
  }

  /** The successors form one cycle, of `size` nodes if that is given. A node that succeeds itself is left out. */
  circuit(
    successors: readonly IntegerTerm[],
    options?: StartOptions & { readonly size?: IntegerTerm },
  ): void {
    this.#post(
      "circuit",
      encodeCircuit(this.#draft, successors, options?.startIndex ?? 0, options?.size),
      options,
      "startIndex",
      "size",
    );
  }

  /** Each variable takes the value at its position. */
  instantiation<const S extends Scope, const R = never>(
    scope: S,
    values: Readonly<Values<NoInfer<S>>> | IfDataRow<R, Value>,
    options?: ConstraintOptions,
  ): void {
    this.#post("instantiation", encodeInstantiation(this.#draft, scope, values as readonly Value[]), options);
  }

  /** Over 0/1 variables: one of `positive` is 1, or one of `negative` is 0. */
  clause(
    positive: readonly Variable<number>[],
    negative: readonly Variable<number>[],
    options?: ConstraintOptions,
  ): void {
    this.#post("clause", encodeClause(this.#draft, positive, negative), options);
  }

  /** Makes `solve` seek the least value of a term, or of an aggregate of terms. */
  minimize(terms: IntegerTerm | readonly IntegerTerm[], options?: ObjectiveOptions): void {
    this.#draft.setObjective(this.#objective("minimize", "minimize", terms, options));
  }

  /** Makes `solve` seek the greatest value of a term, or of an aggregate of terms. */
  maximize(terms: IntegerTerm | readonly IntegerTerm[], options?: ObjectiveOptions): void {
    this.#draft.setObjective(this.#objective("maximize", "maximize", terms, options));
  }

  /** Among the solutions that tie on the objectives so far, makes `solve` seek the least value of this one. */
  thenMinimize(terms: IntegerTerm | readonly IntegerTerm[], options?: ObjectiveOptions): void {
    this.#draft.addTieBreaker(this.#objective("thenMinimize", "minimize", terms, options));
  }

  /** Among the solutions that tie on the objectives so far, makes `solve` seek the greatest value of this one. */
  thenMaximize(terms: IntegerTerm | readonly IntegerTerm[], options?: ObjectiveOptions): void {
    this.#draft.addTieBreaker(this.#objective("thenMaximize", "maximize", terms, options));
  }

  /** Adds what a method encoded, all or nothing. `own` names the options that only this method has. */
  #post(
    method: string,
    encoded: HardData | HardData[],
    options: ConstraintOptions | undefined,
    ...own: string[]
  ): void {
    post(
      this.#draft,
      Array.isArray(encoded) ? encoded : [encoded],
      encodeOptions(this.#draft, method, options, own),
    );
  }

  #declare(variable: VariableData): Variable {
    return this.#adopt(this.#draft.addVariable(variable).variable);
  }

  #adopt(index: number): Variable {
    const variable = new Variable(this.#draft, index);
    if (!this.#draft.variables[index].isCost) {
      this.#variables.push(variable);
      this.#placed[index] = variable;
    }
    return variable;
  }

  #objective(
    method: string,
    goal: ObjectiveData["goal"],
    terms: IntegerTerm | readonly IntegerTerm[],
    options: ObjectiveOptions = {},
  ): ObjectiveData {
    refuseUnknownOptions(method, options, ["aggregate", "coefficients"]);
    const weighted = encodeWeighted(this.#draft, [terms].flat(), options.coefficients);
    return { goal, aggregate: options.aggregate ?? "sum", ...weighted };
  }
}
