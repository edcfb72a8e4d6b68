// Reads the options of a call that give something for each of some variables.

import { InputError, Model, Solution, showValue, type Value, Variable } from "@arcwise/model";
import type { EnumerateOptions, RunOptions, SolveOptions } from "../options.ts";
import { type Advice, mergeRankings, type Ranking } from "../search/advice.ts";
import type { Restriction } from "../search/restriction.ts";
import type { Projection } from "../search/search.ts";

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

function pairsOf(option: string, pairs: unknown, key: string = "variable"): unknown[][] {
  if (isList(pairs))
    return Array.from(pairs, (pair) => {
      if (Array.isArray(pair) && pair.length === 2) return pair;
      throw new InputError(`${option} holds ${showValue(pair)}, which is not a pair of a ${key} and a value`);
    });
  // A plain object from another frame has another `Object.prototype`.
  if (typeof pairs === "object" && pairs && !Object.getPrototypeOf(Object.getPrototypeOf(pairs) ?? pairs))
    return Object.entries(pairs);
  throw new InputError(`${option} must be a plain object of values by name, a Map or a list of pairs`);
}

type Entry = readonly [index: number, variable: Variable, value: unknown];

function variableOf(option: string, key: unknown, model: Model, declared: number): [number, Variable] {
  const variable = typeof key === "string" ? model.find(key) : (key as Variable);
  if (!variable) throw new InputError(`${option} names ${showValue(key)}, which is not a variable`);
  const index = Variable.indexIn(Model.draftOf(model), variable);
  if (index >= declared) throw new InputError(`${variable.name} was declared after the solver was made`);
  return [index, variable];
}

function entriesOf(option: string, pairs: unknown, model: Model, declared: number): Entry[] {
  return pairsOf(option, pairs).map(([key, value]) => [...variableOf(option, key, model, declared), value]);
}

/** Reads the option `project`. Returns nothing if it leaves out none of the variables. */
export function readProjection(
  { project }: EnumerateOptions,
  model: Model,
  declared: number,
): Projection | undefined {
  if (project !== undefined && !isList(project))
    throw new InputError(`project is ${showValue(project)}, and must be a list of variables`);
  const keys = project && (Array.from(project) as unknown[]).flat(Infinity);
  const named = keys && new Set(keys.map((key) => variableOf("project", key, model, declared)[0]));
  const variables = Model.draftOf(model).variables.slice(0, declared);
  const isShown = (index: number): boolean => (named ? named.has(index) : !variables[index].isAuxiliary);
  const isWhole = variables.every(({ isCost }, index) => isCost || isShown(index));
  return isWhole ? undefined : [...variables.keys()].filter(isShown);
}

/** Reads the option `given`, for a solver that was made when the model had `declared` variables. */
export function readGiven({ given = [] }: RunOptions, model: Model, declared: number): Restriction[] {
  return entriesOf("given", given, model, declared).map(([index, variable, value]) => {
    const code = variable.codeOf(value as Value);
    return { variable: index, min: code, max: code };
  });
}

/** A hint may come from an earlier model, so names and values that this one lacks are passed over. */
function readHint(hint: unknown, model: Model, declared: number): Ranking[] {
  const draft = Model.draftOf(model);
  return pairsOf("hint", hint instanceof Solution ? hint.toJSON() : hint).flatMap(
    ([key, value]): Ranking[] => {
      const variable = typeof key === "string" ? model.find(key) : (key as Variable);
      const index = variable === undefined ? declared : Variable.indexIn(draft, variable);
      if (index >= declared) return [];
      const code = draft.variables[index].symbolic ? draft.findSymbol(value as string) : value;
      return Number.isInteger(code) ? [[index, [code as number]]] : [];
    },
  );
}

function readPreference([index, variable, values]: Entry): Ranking {
  return [index, Array.from(isList(values) ? values : [values], (value) => variable.codeOf(value as Value))];
}

/** Reads an option that gives a value, or a list with the best first, for each of some variables. */
export function readRankings(option: string, pairs: unknown, model: Model, declared: number): Ranking[] {
  return [...mergeRankings(entriesOf(option, pairs, model, declared).map(readPreference))];
}

function readWeights([index, variable, weights]: Entry, model: Model): [...Ranking, number[]] {
  const { symbolic } = Model.draftOf(model).variables[index];
  const drawn = pairsOf(`the weights of ${variable.name}`, weights, "value").flatMap(([value, weight]) => {
    // The keys of an object are strings.
    const isNumeral = !symbolic && String(Number(value)) === value;
    const code = variable.codeOf(isNumeral ? Number(value) : (value as Value));
    if (typeof weight === "number" && weight >= 0 && weight < Infinity)
      return weight > 0 ? [[code, weight]] : [];
    throw new InputError(
      `the weight of ${showValue(value)} for ${variable.name} is ${showValue(weight)}, and must be a number from 0 up`,
    );
  });
  return [index, drawn.map(([code]) => code), drawn.map(([, weight]) => weight)];
}

/** Reads the options `seed`, `hint`, `prefer` and `weights`. Returns nothing if there is none of them. */
export function readAdvice(
  { seed, hint, prefer, weights }: Pick<SolveOptions, "seed" | "hint" | "prefer" | "weights">,
  model: Model,
  declared: number,
): Advice | undefined {
  if ([seed, hint, prefer, weights].every((option) => option === undefined)) return undefined;
  return {
    seed,
    hint: readHint(hint ?? [], model, declared),
    preferences: readRankings("prefer", prefer ?? [], model, declared),
    weights: entriesOf("weights", weights ?? [], model, declared).map((entry) => readWeights(entry, model)),
  };
}
