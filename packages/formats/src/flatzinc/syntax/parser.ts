import { type Ranges, UnsupportedError } from "@arcwise/model";
import { malformed, OBJECT_BYTES, type Reading, TERM_BYTES } from "../../reading.ts";
import { refuseFloats } from "../predicates/arguments.ts";
import { statementOf } from "../predicates/registry.ts";
import type { Goal, Output, Program, Statement } from "../program.ts";
import { BOOLEAN, INTEGERS, restrict, type Scalar, Unknown } from "../unknown.ts";
import { Floats } from "./floats.ts";
import { type Item, itemsOf } from "./items.ts";
import { Scanner } from "./scanner.ts";
import { type Annotation, FLOAT, IntegerSet, type Value } from "./values.ts";

/** The values of a declared integer or Boolean, or the kind of anything else. */
type Type = Ranges | "float" | "set";

const AUXILIARY: readonly string[] = ["var_is_introduced", "is_defined_var"];
const METHODS = ["satisfy", "minimize", "maximize"] as const;

function isAuxiliary(annotations: readonly Annotation[]): boolean {
  return annotations.some(({ name }) => AUXILIARY.includes(name));
}

/** Past 53 bits a bound is not exact, and is as good as none. */
function widened(ranges: Ranges, name: string): Ranges {
  if (ranges.every(Number.isSafeInteger)) return ranges;
  return ranges.map((end, i) => {
    if (Number.isSafeInteger(end)) return end;
    if (end < 0 ? i === 0 : i === ranges.length - 1) return end * Infinity;
    throw new UnsupportedError(`${name} has values of more than 53 bits`);
  });
}

class Parser {
  readonly #reading: Reading;
  readonly #scanner: Scanner;
  readonly #unknowns: Unknown[] = [];
  readonly #outputs: Output<Scalar>[] = [];
  readonly #statements: Statement[] = [];
  /** The domains of aliases and arrays. They wait until every argument's type has been checked. */
  readonly #limits: [readonly Scalar[], Ranges][] = [];
  readonly #floats = new Floats();
  #goal: Goal | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#scanner = new Scanner(reading);
  }

  parse(item: Item): void {
    const scanner = this.#scanner;
    scanner.begin(item);
    if (scanner.isAtEnd) return;
    if (this.#floats.areUsed) return void this.#floats.read(item.text);
    if (this.#goal) scanner.refuse("nothing after the solve item");
    if (scanner.acceptWord("constraint")) this.#constraint();
    else if (scanner.acceptWord("predicate")) return void this.#predicate(item);
    else if (scanner.acceptWord("solve")) this.#solve();
    else this.#declaration(item);
    if (!scanner.isAtEnd) scanner.refuse('";"');
  }

  finish(): Program {
    if (this.#floats.areUsed) this.#floats.refuse();
    const goal = this.#goal ?? malformed("the solve item is missing, so the file may be cut short");
    const isPossible = this.#limits.every(([scalars, set]) =>
      scalars.every((scalar) => restrict(scalar, set)),
    );
    return {
      unknowns: this.#unknowns,
      outputs: this.#outputs,
      statements: this.#statements,
      goal,
      isContradictory: !isPossible,
    };
  }

  get #line(): number {
    return this.#reading.line ?? 1;
  }

  /** Only calls matter, so a declaration is read just far enough to know that nothing else hides in it. */
  #predicate({ text }: Item): void {
    if (!/^\s*predicate\s+\w+\s*\([^()]*\)\s*$/.test(text.replace(/%.*/g, "")))
      malformed("a predicate may only be declared, as in predicate p(var int: x);");
  }

  #constraint(): void {
    const scanner = this.#scanner;
    const line = this.#line;
    const name = scanner.word();
    scanner.expect("(");
    const statement = statementOf(name, scanner.list(")"), scanner.annotations(), line);
    this.#reading.charge(OBJECT_BYTES + statement.relation.operands.length * TERM_BYTES);
    this.#statements.push(statement);
  }

  #solve(): void {
    const scanner = this.#scanner;
    const line = this.#line;
    const annotations = scanner.annotations();
    const method =
      METHODS.find((word) => scanner.acceptWord(word)) ?? scanner.refuse("satisfy, minimize or maximize");
    const objective = method === "satisfy" ? 0 : this.#scalar(scanner.value(), "the objective");
    this.#goal = { method, objective, annotations, line };
  }

  #declaration({ text }: Item): void {
    const scanner = this.#scanner;
    const length = scanner.acceptWord("array") ? this.#length() : undefined;
    const isVariable = scanner.acceptWord("var");
    const type = this.#type();
    scanner.expect(":");
    const name = scanner.word();
    if (scanner.names.has(name)) malformed(`${name} is declared twice`);
    const annotations = scanner.annotations();
    const value = scanner.accept("=") ? scanner.value() : undefined;
    if (value !== undefined && length !== (Array.isArray(value) ? value.length : undefined))
      malformed(
        length === undefined ? `${name} is not an array` : `${name} must be an array of ${length} items`,
      );
    this.#reading.charge(OBJECT_BYTES + (length ?? 0) * TERM_BYTES);
    if (!isVariable) {
      if (type === "float") this.#floats.read(text);
      scanner.names.set(name, value ?? malformed(`the parameter ${name} has no value`));
      return;
    }
    if (type === "float") return void this.#floats.declare(name, isAuxiliary(annotations));
    if (type === "set")
      throw new UnsupportedError(
        `${name} is a set variable; flatten the model for Arcwise, which turns it into Booleans`,
      );
    const domain = type === INTEGERS ? type : widened(type, name);
    const cells =
      value === undefined
        ? this.#declare(name, length, domain, annotations)
        : (Array.isArray(value) ? value : [value]).map((cell) => this.#scalar(cell, name));
    if (domain.length === 0 || (value !== undefined && domain !== INTEGERS))
      this.#limits.push([cells, domain]);
    scanner.names.set(name, length === undefined ? cells[0] : cells);
    for (const annotation of annotations) this.#noteOutput(annotation, name, type === BOOLEAN, cells);
  }

  #declare(
    name: string,
    length: number | undefined,
    domain: Ranges,
    annotations: readonly Annotation[],
  ): Unknown[] {
    this.#reading.reserveVariables(length ?? 1);
    const declare = (label: string): Unknown => {
      const unknown = new Unknown(
        this.#unknowns.length,
        label,
        this.#line,
        domain.length > 0 ? domain : [0, 0],
        isAuxiliary(annotations),
      );
      this.#unknowns.push(unknown);
      return unknown;
    };
    return length === undefined
      ? [declare(name)]
      : Array.from({ length }, (_, i) => declare(`${name}[${i + 1}]`));
  }

  #noteOutput(
    { name: kind, values }: Annotation,
    name: string,
    isBoolean: boolean,
    cells: readonly Scalar[],
  ): void {
    if ((kind !== "output_var" && kind !== "output_array") || this.#outputs.at(-1)?.name === name) return;
    const axes = values
      .flat()
      .map((set) => endsOf(set) ?? malformed(`the index sets of ${name} must be ranges`));
    if (axes.reduce((size, [low, high]) => size * Math.max(0, high - low + 1), 1) !== cells.length)
      malformed(`${kind} does not fit the ${cells.length} items of ${name}`);
    this.#outputs.push({ name, isBoolean, axes, cells });
  }

  #length(): number {
    const scanner = this.#scanner;
    scanner.expect("[");
    const [low, high] = endsOf(scanner.value()) ?? [];
    if (low !== 1 || high === undefined || high < 0) malformed("the index set of an array must be 1..n");
    scanner.expect("]");
    scanner.expectWord("of");
    return high;
  }

  #type(): Type {
    const scanner = this.#scanner;
    if (scanner.acceptWord("bool")) return BOOLEAN;
    if (scanner.acceptWord("int")) return INTEGERS;
    if (scanner.acceptWord("float")) return "float";
    const isSet = scanner.acceptWord("set");
    if (isSet) scanner.expectWord("of");
    if (isSet && scanner.acceptWord("int")) return "set";
    if (scanner.isAtWord) scanner.refuse("a FlatZinc item or type");
    const values = scanner.value();
    if (values === FLOAT) return "float";
    if (!(values instanceof IntegerSet)) malformed("a domain must be a range or a set");
    return isSet ? "set" : values.ranges;
  }

  #scalar(value: Value, what: string): Scalar {
    if (value instanceof Unknown || Number.isSafeInteger(value)) return value as Scalar;
    if (value === FLOAT) refuseFloats(`${what} is a float`);
    if (typeof value === "number") throw new UnsupportedError(`${what} has a value of more than 53 bits`);
    malformed(`${what} must be an integer, a Boolean or a variable`);
  }
}

function endsOf(value: Value): readonly [number, number] | undefined {
  if (!(value instanceof IntegerSet) || value.ranges.length > 2) return undefined;
  const [low = 1, high = 0] = value.ends ?? value.ranges;
  return [low, high];
}

/** Reads the items as they arrive, so that the text is never held whole. */
export async function parse(pieces: AsyncIterable<string>, reading: Reading): Promise<Program> {
  const parser = new Parser(reading);
  for await (const items of itemsOf(pieces, reading)) for (const item of items) parser.parse(item);
  return parser.finish();
}
