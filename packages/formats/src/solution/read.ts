import { Model, refuseUnknownOptions, type Value } from "@arcwise/model";
import { countLines } from "../input/lines.ts";
import { excerpt, malformed, Reading } from "../reading.ts";
import type { XmlElement } from "../xml/element.ts";
import { type XmlLayout, XmlParser } from "../xml/parser.ts";
import { readInstantiation } from "./instantiation.ts";

export interface ReadSolutionOptions {
  /** The name that messages give the text. */
  readonly file?: string | undefined;
}

const WHOLE_TREE: XmlLayout = { containers: new Set(), sinkFor: () => undefined };

/** The values in an `<instantiation>`, or those of the last solution in a solver's plain or JSON output. */
export function readSolution(
  model: Model,
  text: string,
  options: ReadSolutionOptions = {},
): Record<string, Value> {
  refuseUnknownOptions("readSolution", options, ["file"]);
  const draft = Model.draftOf(model);
  const reading = new Reading(options);
  try {
    if (typeof text !== "string") malformed("the solution must be given as text");
    const plain = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
    if (/^\s*\{/.test(plain)) return readJson(plain);
    const xml = /^\s*</.test(plain) ? plain : valueLines(plain);
    return readInstantiation(lastInstantiation(xml, plain, reading), draft, reading);
  } catch (error) {
    throw reading.locate(error);
  }
}

/** The text of the `v` lines, each still on its own line so that messages point to it. */
function valueLines(output: string): string {
  const lines = output.split("\n");
  return lines.map((line) => (/^v(\s|$)/.test(line) ? line.slice(1) : "")).join("\n");
}

function lastInstantiation(xml: string, output: string, reading: Reading): XmlElement {
  const start = xml.lastIndexOf("<instantiation");
  if (start < 0) {
    const status = /^s (.*)/m.exec(output)?.[1];
    malformed(`there is no <instantiation>${status ? `, and the status is ${excerpt(status)}` : ""}`);
  }
  if (/<instance[\s>]/.test(xml)) malformed("this is a model, not a solution");
  const parser = new XmlParser(WHOLE_TREE, reading);
  const [element] = [...parser.write("\n".repeat(countLines(xml.slice(0, start))) + xml.slice(start))];
  parser.end();
  return element?.name === "instantiation" ? element : malformed("there is no <instantiation>");
}

function readJson(text: string): Record<string, Value> {
  let output: Record<string, unknown>;
  try {
    output = JSON.parse(text);
  } catch (error) {
    malformed(`malformed JSON: ${(error as Error).message.replace(/\s+/g, " ")}`);
  }
  // An object that holds nothing but values is the solution itself.
  if (Object.values(output).every(isValue)) return output as Record<string, Value>;
  const { status, solution, solutions } = output;
  const values: unknown = (Array.isArray(solutions) ? solutions.at(-1) : undefined) ?? solution;
  if (typeof values !== "object" || values === null) {
    malformed(
      `there is no solution${typeof status === "string" ? `, and the status is ${excerpt(status)}` : ""}`,
    );
  }
  for (const [name, value] of Object.entries(values)) {
    if (!isValue(value)) malformed(`the value of ${excerpt(name)} is not a number or a string`);
  }
  return values as Record<string, Value>;
}

function isValue(value: unknown): value is Value {
  return typeof value === "number" || typeof value === "string";
}
