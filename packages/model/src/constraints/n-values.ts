import type { Condition } from "../arguments.ts";
import type { Assignment } from "../check/assignment.ts";
import type { ConditionData, Labels, TermData, Value } from "../data.ts";
import type { Declarations } from "../declarations.ts";
import { encodeCondition, encodeTerms, encodeValues } from "../encode.ts";
import type { Term } from "../operand.ts";
import { operandOf } from "../terms.ts";
import { demandOneType, validateIntegerCondition } from "../validate.ts";
import type { Shape } from "./shape.ts";

/** The number of distinct values outside `except` that the terms take meets the condition. They may be strings. */
export interface NValuesData extends Labels {
  readonly kind: "nValues";
  readonly terms: readonly TermData[];
  /** Codes. */
  readonly except: readonly number[];
  readonly condition: ConditionData;
}

/** The terms and rules of `nValues`. */
export const nValuesShape: Shape<NValuesData> = {
  terms: ({ terms, condition }) => [...terms, ...operandOf(condition)],
  validate({ terms, condition }, variables) {
    demandOneType("nValues", terms, variables);
    validateIntegerCondition("the condition of nValues", condition, variables);
  },
};

/** The definition of `nValues`. */
export function nValuesHolds({ terms, except, condition }: NValuesData, at: Assignment): boolean {
  return at.meets(at.distinctValues(terms, except).size, condition);
}

/** Encodes `Model.nValues`. */
export function encodeNValues(
  declared: Declarations,
  listed: readonly Term[],
  condition: Condition,
  except?: readonly Value[],
): NValuesData {
  const terms = encodeTerms(declared, listed);
  return {
    kind: "nValues",
    terms,
    except: encodeValues(declared, except, terms),
    condition: encodeCondition(declared, condition),
  };
}
