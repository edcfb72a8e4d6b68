import { UnsupportedError } from "@arcwise/model";
import { excerpt, malformed } from "../../reading.ts";
import type { Relation, Statement } from "../program.ts";
import type { Annotation, Value } from "../syntax/values.ts";
import { Unknown } from "../unknown.ts";
import { Arguments, type Predicate, refuseFloats } from "./arguments.ts";
import { BUILT_INS, SELF_REIFIED } from "./builtins.ts";
import { COUNTING } from "./counting.ts";
import { GRAPHS } from "./graphs.ts";
import { RELATIONS } from "./relations.ts";
import { SCHEDULING } from "./scheduling.ts";

/** Every predicate by its plain name. With `_imp` after it, any of them is half-reified. */
export const PREDICATES: ReadonlyMap<string, Predicate> = new Map(
  Object.entries({ ...BUILT_INS, ...RELATIONS, ...COUNTING, ...GRAPHS, ...SCHEDULING }),
);

const SUFFIX = /_(reif|imp)$/;
const DOMAIN_CONSISTENCY: readonly string[] = ["domain", "domain_propagation"];

function refuse(name: string): never {
  if (name.includes("float")) refuseFloats(`the constraint ${name} is on floats`);
  throw new UnsupportedError(
    `the constraint ${excerpt(name)} is not supported; flatten the model for Arcwise, or with -G std`,
  );
}

function canReify(relation: Relation): boolean {
  if (relation.kind === "global") return relation.negate !== undefined;
  return relation.kind !== "arithmetic" && relation.kind !== "element";
}

/** What a constraint item says. */
export function statementOf(
  name: string,
  values: readonly Value[],
  annotations: readonly Annotation[],
  line: number,
): Statement {
  const plain = PREDICATES.get(name);
  const [arity, read] = plain ?? PREDICATES.get(name.replace(SUFFIX, "")) ?? refuse(name);
  const hasControl = !plain || (values.length > arity && SELF_REIFIED.has(name));
  const wanted = arity + Number(hasControl);
  if (values.length !== wanted) malformed(`${name} takes ${wanted} arguments, not ${values.length}`);
  const args = new Arguments(name, values);
  const relation = read(args);
  const isReified = hasControl && !name.endsWith("_imp");
  if (isReified && !canReify(relation)) refuse(name);
  const defined = annotations.find((annotation) => annotation.name === "defines_var")?.values[0];
  return {
    relation,
    control: hasControl ? args.boolean(arity) : 1,
    isReified,
    defines: defined instanceof Unknown ? defined : undefined,
    wantsDomain: annotations.some((annotation) => DOMAIN_CONSISTENCY.includes(annotation.name)),
    line,
  };
}
