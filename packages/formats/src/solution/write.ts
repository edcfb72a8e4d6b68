import {
  InputError,
  type Model,
  refuseUnknownOptions,
  Solution,
  showValue,
  type Value,
} from "@arcwise/model";
import { branch, leaf } from "../write/markup.ts";
import { escapeXml, xmlSafeJson } from "../xml/escape.ts";

export interface WriteSolutionOptions {
  /** Written as the `cost` of the solution. */
  readonly objective?: number | bigint | undefined;
}

/** Nothing that a reader would split, or take for a star, a repeat or several cells of an array. */
const PLAIN_NAME = /^[\p{L}\p{N}_.+/:-]+(\[\d+\])*$/u;
const PLAIN_VALUE = /^(?![\d+-].*x\d+$)[\p{L}\p{N}_.+/:-]+$/u;

/** One XCSP3 `<instantiation>`. A name or string that a list cannot hold as it is goes in JSON's quotes. */
export function writeSolution(
  model: Model,
  solution: Solution | Readonly<Record<string, Value>>,
  options: WriteSolutionOptions = {},
): string {
  refuseUnknownOptions("writeSolution", options, ["objective"]);
  const { objective } = options;
  const names = model.variables.map(({ name }) => spell(name, PLAIN_NAME));
  const values = model.variables.map((variable) => {
    if (solution instanceof Solution) return spell(solution.get(variable), PLAIN_VALUE);
    if (Object.hasOwn(solution, variable.name)) return spell(solution[variable.name], PLAIN_VALUE);
    throw new InputError(`the solution has no value for ${variable.name}`);
  });
  if (
    (objective && typeof objective === "object") ||
    (typeof objective === "number" && !Number.isInteger(objective))
  )
    throw new InputError(`the objective is ${showValue(objective)}, and must be an integer`);
  const cost = objective === undefined ? "" : ` cost="${BigInt(objective)}"`;
  const lists = [leaf("list", names.join(" ")), leaf("values", values.join(" "))];
  return branch("instantiation", lists, ` type="solution"${cost}`).join("\n");
}

function spell(value: Value, plain: RegExp): string {
  return typeof value === "number" || plain.test(value) ? `${value}` : escapeXml(xmlSafeJson(value));
}
