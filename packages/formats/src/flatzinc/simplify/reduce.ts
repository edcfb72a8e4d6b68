// Takes out what is only a constant, an alias or a domain.

import { complementRanges, type Ranges } from "@arcwise/model";
import type { Connective, Linear, Member, Program, Relation, Statement } from "../program.ts";
import { INTEGERS, isBoolean, merge, resolve, restrict, type Scalar, type Unknown } from "../unknown.ts";
import { negationOf } from "./negation.ts";

/** The second pass sees the aliases and constants that the first found too late. */
const PASSES = 2;
const CONNECTIVES: Partial<Record<string, Connective["kind"]>> = { mul: "and", min: "and", max: "or" };

/** The values of x for which `factor · x` compares so with the constant. */
function solve(factor: number, operator: Linear["operator"], constant: number): Ranges {
  const root = constant / factor + 0;
  if (operator === "le") {
    if (factor === 0) return constant >= 0 ? INTEGERS : [];
    return factor > 0 ? [-Infinity, Math.floor(root)] : [Math.ceil(root) + 0, Infinity];
  }
  const roots = factor === 0 ? (constant === 0 ? INTEGERS : []) : constant % factor === 0 ? [root, root] : [];
  return operator === "eq" ? roots : complementRanges(roots);
}

/** Without constants among the operands, unless their total would pass 53 bits. */
function reduceLinear(linear: Linear): Linear | Member {
  const { operator } = linear;
  const isReduced = linear.operands.every(
    (operand) => typeof operand !== "number" && resolve(operand) === operand,
  );
  let { coefficients, operands, constant } = linear;
  if (!isReduced) {
    const resolved = operands.map(resolve);
    for (const [i, operand] of resolved.entries()) {
      if (typeof operand !== "number") continue;
      constant -= coefficients[i] * operand;
      if (!Number.isSafeInteger(constant) || !Number.isSafeInteger(coefficients[i] * operand)) return linear;
    }
    const isOpen = (_: Scalar, i: number): boolean => typeof resolved[i] !== "number";
    operands = resolved.filter(isOpen);
    if (operands.length < resolved.length) coefficients = coefficients.filter(isOpen);
  }
  if (operands.length < 2)
    return {
      kind: "member",
      operands: [operands[0] ?? 0],
      set: solve(coefficients[0] ?? 0, operator, constant),
    };
  return isReduced ? linear : { kind: "linear", coefficients, operands, operator, constant };
}

/** Whether it is `a = b`, between two unknowns. */
function isAlias({ coefficients, operands, operator, constant }: Linear): boolean {
  const [a, b] = coefficients;
  const areUnknown = operands.length === 2 && operands.every((operand) => typeof operand !== "number");
  return operator === "eq" && constant === 0 && areUnknown && a === -b && a !== 0;
}

/** Whether the domains can say all that the relation does, in which case they now do. */
function absorb(relation: Relation, program: Program): boolean {
  const { operands } = relation;
  let isPossible: boolean;
  if (relation.kind === "member") isPossible = restrict(operands[0], relation.set);
  else if (relation.kind === "linear" && isAlias(relation))
    isPossible = merge(operands[0] as Unknown, operands[1] as Unknown);
  else if (relation.kind === "and")
    isPossible = operands.every((operand, i) =>
      restrict(operand, i < relation.negatedFrom ? [1, 1] : [0, 0]),
    );
  else return false;
  program.isContradictory ||= !isPossible;
  return true;
}

/** The product, minimum or maximum of Booleans is a reified connective. */
function asConnective(statement: Statement): Statement {
  const { relation, control } = statement;
  if (relation.kind !== "arithmetic" || control !== 1) return statement;
  const kind = CONNECTIVES[relation.operator];
  if (!kind || !relation.operands.every(isBoolean)) return statement;
  const [truth, ...operands] = relation.operands;
  return {
    ...statement,
    relation: { kind, operands, negatedFrom: operands.length },
    control: truth,
    isReified: true,
  };
}

function reduceStatement(statement: Statement, program: Program): Statement | undefined {
  let { relation, isReified } = statement;
  let control = resolve(statement.control);
  if (control === 0 && !isReified) return undefined;
  if (typeof control === "number") {
    if (control === 0) relation = negationOf(relation) as Relation;
    control = 1;
    isReified = false;
  }
  if (relation.kind === "linear") relation = reduceLinear(relation);
  if (control === 1 && absorb(relation, program)) return undefined;
  const isSame =
    relation === statement.relation && control === statement.control && isReified === statement.isReified;
  return isSame ? statement : { ...statement, relation, control, isReified };
}

export function reduce(program: Program): void {
  for (let pass = 0; pass < PASSES && !program.isContradictory; pass++) {
    program.statements = program.statements
      .map((statement) => reduceStatement(asConnective(statement), program))
      .filter((statement) => statement !== undefined);
  }
}
