import { complementRanges } from "@arcwise/model";
import type { Relation } from "../program.ts";

/** The relation that holds just when this one does not. Only one that can be reified has it. */
export function negationOf(relation: Relation): Relation | undefined {
  switch (relation.kind) {
    case "linear": {
      const { coefficients, operator, constant } = relation;
      if (operator !== "le") return { ...relation, operator: operator === "eq" ? "ne" : "eq" };
      return { ...relation, coefficients: coefficients.map((factor) => 0 - factor), constant: -constant - 1 };
    }
    case "or":
    case "and": {
      const { kind, operands, negatedFrom } = relation;
      return {
        kind: kind === "or" ? "and" : "or",
        operands: operands.slice(negatedFrom).concat(operands.slice(0, negatedFrom)),
        negatedFrom: operands.length - negatedFrom,
      };
    }
    case "member":
      return { ...relation, set: complementRanges(relation.set) };
    case "parity":
      return { ...relation, operands: [...relation.operands, 1] };
    case "global":
      return relation.negate && { kind: "global", operands: relation.operands, build: relation.negate };
    default:
      return undefined;
  }
}
