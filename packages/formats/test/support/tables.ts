import { decode, Model, objectiveOf, rangesValues, violations } from "@arcwise/model";
import {
  AmbiguousTableError,
  costScaleOf,
  type ReadOptions,
  readTables,
  type Source,
} from "../../src/index.ts";

export type Files = Readonly<Record<string, Source>>;

/** What some files allow, by brute force: each combination with its total price, sorted. And the warnings. */
export async function meaningOf(
  files: Files,
  options: ReadOptions = {},
): Promise<{ combinations: string[]; names: string[]; warnings: string[] }> {
  const warnings: string[] = [];
  const sources = Object.entries(files).map(([file, source]) => ({ file, source }));
  const model = await readTables(sources, {
    costScale: "auto",
    ...options,
    onWarning: (text) => warnings.push(text),
  });
  const data = Model.draftOf(model);
  let assignments: number[][] = [[]];
  for (const { domain } of data.variables)
    assignments = assignments.flatMap((codes) => rangesValues(domain).map((code) => [...codes, code]));
  const combinations = assignments
    .filter((codes) => violations(data, codes).length === 0)
    .map((codes) => {
      const values = codes
        .flatMap((code, i) => (data.variables[i].isCost ? [] : decode(data, i, code)))
        .join(" ");
      return data.objective ? `${values} = ${Number(objectiveOf(data, codes)) / costScaleOf(model)}` : values;
    });
  return { combinations: combinations.sort(), names: model.variables.map(({ name }) => name), warnings };
}

/** The message with which some files stop, and what they allow under each meaning that it offers. */
export async function meaningsOf(
  files: Files,
  options: ReadOptions = {},
): Promise<{ message: string; combinations: string[][] }> {
  const outcome = await meaningOf(files, options).catch((error: unknown) => error);
  if (outcome instanceof Error && !(outcome instanceof AmbiguousTableError)) throw outcome;
  if (!(outcome instanceof AmbiguousTableError)) return { message: "accepted", combinations: [] };
  const meanings = outcome.meanings.map((meaning) => meaningOf(files, { ...options, ...meaning.options }));
  return {
    message: outcome.message,
    combinations: (await Promise.all(meanings)).map(({ combinations }) => combinations),
  };
}
