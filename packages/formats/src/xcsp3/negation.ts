import {
  type ConditionData,
  type ConstraintData,
  type HardData,
  isAlwaysDefined,
  ownTermsOf,
} from "@arcwise/model";
import { applying } from "../predicates.ts";

const OPPOSITES = { lt: "ge", le: "gt", ge: "lt", gt: "le", eq: "ne", ne: "eq" } as const;

/** One constraint that holds exactly where this one does not, if there is one. */
export function negationOf(constraint: ConstraintData): HardData | undefined {
  // A division by zero would violate both.
  if (constraint.onlyIf !== undefined || !ownTermsOf(constraint).every(isAlwaysDefined)) return undefined;
  switch (constraint.kind) {
    case "intension":
      return { kind: "intension", predicate: applying("not", constraint.predicate) };
    case "table":
    case "member":
    case "hybrid":
      return { ...constraint, positive: !constraint.positive };
    case "sum":
    case "count":
    case "nValues":
      return { ...constraint, condition: opposite(constraint.condition) };
    case "minimum":
    case "maximum":
      return constraint.terms.length > 0
        ? { ...constraint, condition: opposite(constraint.condition) }
        : undefined;
    case "allEqual":
      return { ...constraint, kind: "nValues", condition: { operator: "gt", operand: 1 } };
    case "allDifferent": {
      const condition = { operator: "lt", operand: constraint.terms.length } as const;
      return constraint.except.length === 0 ? { ...constraint, kind: "nValues", condition } : undefined;
    }
    case "lex":
      return constraint.lists.length === 2
        ? { ...constraint, operator: OPPOSITES[constraint.operator] }
        : undefined;
    case "instantiation": {
      const { scope, codes } = constraint;
      return scope.length > 0
        ? { kind: "table", scope, rows: Int32Array.from(codes), positive: false }
        : undefined;
    }
    case "clause": {
      const { positive, negative } = constraint;
      const codes = [...positive.map(() => 0), ...negative.map(() => 1)];
      return { kind: "instantiation", scope: [...positive, ...negative], codes };
    }
    default:
      return undefined;
  }
}

function opposite(condition: ConditionData): ConditionData {
  if ("set" in condition) return { ...condition, operator: condition.operator === "in" ? "notin" : "in" };
  return { ...condition, operator: OPPOSITES[condition.operator] };
}
