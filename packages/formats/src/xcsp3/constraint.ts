// One constraint element of any kind, with what makes it conditional.

import type { ConstraintData, TermData } from "@arcwise/model";
import type { ConstraintReader } from "../constraints/format.ts";
import { ELEMENTS } from "../constraints/registry.ts";
import { applying, isBoolean, truthOf } from "../predicates.ts";
import { malformed } from "../reading.ts";
import { allowAttributes, forbidText, missing, unsupported, type XmlElement } from "../xml/element.ts";
import { negationOf } from "./negation.ts";
import type { TermReader } from "./terms.ts";

const REIFICATIONS: readonly string[] = ["hreifiedFrom", "hreifiedTo", "reifiedBy"];

/** Refuses a kind of constraint that cannot be read, and any attribute that would change its meaning. */
export function readerFor(element: XmlElement): ConstraintReader {
  const { read, attributes } =
    element.name === "ifThen"
      ? { read: readIfThen, attributes: [] }
      : (ELEMENTS.get(element.name) ?? unsupported(`the constraint <${element.name}>`, element.line));
  if (hasAttributes(element)) allowAttributes(element, ...attributes, ...REIFICATIONS);
  return read;
}

/** The constraints that an element stands for. */
export function readConstraint(element: XmlElement, terms: TermReader): ConstraintData[] {
  terms.constraint = element;
  const read = readerFor(element)(element, terms);
  const constraints = Array.isArray(read) ? read : [read];
  if (!hasAttributes(element)) return constraints;
  const [how, another] = REIFICATIONS.filter((name) => name in element.attributes);
  if (another) malformed(`<${element.name}> has both ${how} and ${another}`, element.line);
  if (!how) return constraints;
  const flag = flagOf(element, how, terms);
  if (how === "hreifiedFrom") return conditional(constraints, flag);
  const negation = constraints.length === 1 ? negationOf(constraints[0]) : undefined;
  if (!negation) unsupported(`${how} on this <${element.name}>, unlike hreifiedFrom,`, element.line);
  const [constraint] = constraints;
  if (constraint.kind === "intension") {
    const holds = truthOf(constraint.predicate, terms.reading.draft.variables);
    return [{ kind: "intension", predicate: applying(how === "reifiedBy" ? "iff" : "imp", holds, flag) }];
  }
  const converse = conditional([negation], applying("not", flag));
  return how === "reifiedBy" ? [...conditional(constraints, flag), ...converse] : converse;
}

/** Most have none, and are spared the checks. */
function hasAttributes({ attributes }: XmlElement): boolean {
  for (const _ in attributes) return true;
  return false;
}

/** The 0/1 variable that an attribute names. */
export function flagOf(element: XmlElement, name: string, terms: TermReader): TermData {
  const [flag, extra] = terms.parse(element.attributes[name] ?? "");
  const valid = flag !== undefined && extra === undefined && isBoolean(flag, terms.reading.draft.variables);
  return valid ? flag : malformed(`${name} must name a 0/1 variable`, element.line);
}

/** The constraints, each required only where `condition` holds. */
export function conditional<T extends ConstraintData>(constraints: readonly T[], condition: TermData): T[] {
  return constraints.map((constraint) => {
    const { onlyIf } = constraint;
    return { ...constraint, onlyIf: onlyIf === undefined ? condition : applying("and", condition, onlyIf) };
  });
}

function readIfThen(element: XmlElement, terms: TermReader): ConstraintData[] {
  forbidText(element);
  if (element.children.length !== 2) missing(element, "two constraints");
  const [premise, extra] = readConstraint(element.children[0], terms);
  if (premise?.kind !== "intension" || premise.onlyIf !== undefined || extra) {
    unsupported("<ifThen> that does not start with a plain <intension>", element.line);
  }
  return conditional(readConstraint(element.children[1], terms), premise.predicate);
}
