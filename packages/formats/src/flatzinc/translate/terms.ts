import { intersectRanges, MAX_VALUE, type TermData, UnsupportedError } from "@arcwise/model";
import type { Reading } from "../../reading.ts";
import type { Linear, Statement, Terms } from "../program.ts";
import { domainOf, resolve, type Scalar, type Unknown } from "../unknown.ts";
import { isNegation } from "./definitions.ts";
import { comparisonOf, membershipOf, not, plus, sumOf } from "./expressions.ts";

/** An unknown keeps its variable if its expression would be nested deeper than this, or be larger. */
const MAX_DEPTH = 64;
const MAX_NODES = 2 ** 16;

function fits(term: TermData): boolean {
  let nodes = 0;
  const visit = (part: TermData, depth: number): boolean =>
    ++nodes <= MAX_NODES &&
    depth <= MAX_DEPTH &&
    (typeof part === "number" ||
      !("operands" in part) ||
      part.operands.every((operand) => visit(operand, depth + 1)));
  return visit(term, 0);
}

/** Gives each unknown its term: the expression that defines it, or else a variable of the model. */
export class TermTable implements Terms {
  /** The unknowns whose variables have only those of their values that fit 32 bits. */
  readonly clipped: Unknown[] = [];
  readonly #definitions: Map<Unknown, Statement>;
  readonly #names: ReadonlyMap<Unknown, string>;
  readonly #reading: Reading;
  readonly #terms: (TermData | undefined)[];
  /** The unknowns whose expressions are being built. */
  readonly #open = new Set<Unknown>();

  /** Removes from `definitions` those that it cannot use, because they are circular or too large. */
  constructor(
    unknowns: readonly Unknown[],
    definitions: Map<Unknown, Statement>,
    names: ReadonlyMap<Unknown, string>,
    reading: Reading,
  ) {
    this.#definitions = definitions;
    this.#names = names;
    this.#reading = reading;
    this.#terms = unknowns.map(() => undefined);
    for (const unknown of unknowns) if (!definitions.has(unknown) && !unknown.alias) this.termOf(unknown);
    for (const unknown of definitions.keys()) this.termOf(unknown);
  }

  termOf(scalar: Scalar): TermData {
    const root = resolve(scalar);
    return typeof root === "number" ? root : (this.#terms[root.index] ?? this.#create(root));
  }

  termsOf(scalars: readonly Scalar[]): TermData[] {
    return scalars.map((scalar) => this.termOf(scalar));
  }

  #create(unknown: Unknown): TermData {
    this.#reading.tick();
    const definition = this.#definitions.get(unknown);
    let term: TermData | undefined;
    if (definition && !this.#open.has(unknown) && this.#open.size < MAX_DEPTH) {
      this.#open.add(unknown);
      const expression = this.#expressionOf(unknown, definition);
      this.#open.delete(unknown);
      term = this.#terms[unknown.index] ?? (fits(expression) ? expression : undefined);
    }
    term ??= this.#declare(unknown);
    this.#terms[unknown.index] = term;
    return term;
  }

  #declare(unknown: Unknown): TermData {
    this.#definitions.delete(unknown);
    const name = this.#names.get(unknown) ?? unknown.name;
    const domain = unknown.isWide ? intersectRanges(unknown.domain, [-MAX_VALUE, MAX_VALUE]) : unknown.domain;
    if (domain.length === 0)
      throw new UnsupportedError(`${name} must take a value beyond ±${MAX_VALUE}`, { line: unknown.line });
    if (unknown.isWide) this.clipped.push(unknown);
    return this.#reading.draft.addVariable({ name, domain, symbolic: false });
  }

  #expressionOf(unknown: Unknown, { relation, control }: Statement): TermData {
    const { operands } = relation;
    if (relation.kind === "member")
      return membershipOf(this.termOf(operands[0]), domainOf(operands[0]), relation.set);
    if (relation.kind === "arithmetic")
      return { operator: relation.operator, operands: this.termsOf(operands.slice(1)) };
    const linear = relation as Linear;
    if (resolve(control) === unknown) return comparisonOf(linear, this.termsOf(operands));
    const place = operands.findIndex((operand) => resolve(operand) === unknown);
    const others = this.termsOf(operands.toSpliced(place, 1));
    if (isNegation(linear)) return not(others[0]);
    const sign = linear.coefficients[place];
    const factors = linear.coefficients.toSpliced(place, 1).map((factor) => 0 - sign * factor);
    return plus(sumOf(others, factors), sign * linear.constant + 0);
  }
}
