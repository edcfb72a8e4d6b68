import { createHash } from "node:crypto";
import { keyOfData, MAX_SPELT_SIZE, type OperatorTerm, speltSizeOf } from "@arcwise/model";
import type { Question } from "../coordinate/scheduler.ts";
import type { SolverInput } from "../work/task.ts";
import { digestOf } from "./wire.ts";

function isOperatorTerm(value: unknown): value is OperatorTerm {
  return typeof value === "object" && value !== null && "operands" in value;
}

/**
 * The same for the same question in any process. A digest of `v8.serialize` would not be, since that also shows how
 * the engine happens to store each array and number.
 */
export function fingerprintOf(
  release: string,
  { data, options }: SolverInput,
  { goal, within, advice, projection }: Question,
): string {
  const tables = new Map<Int32Array, string>();
  function abridge(_: string, value: unknown): unknown {
    if (isOperatorTerm(value) && speltSizeOf(value) > MAX_SPELT_SIZE) return keyOfData(value);
    if (!(value instanceof Int32Array)) return value;
    if (!tables.has(value)) tables.set(value, digestOf(value));
    return tables.get(value);
  }
  const { constraints, ...rest } = data;
  const hash = createHash("sha256");
  const extras = [advice, projection].filter((extra) => extra !== undefined);
  for (const piece of [release, goal, within, options, rest, ...constraints, ...extras])
    hash.update(`${JSON.stringify(piece, abridge)}\n`);
  return hash.digest("hex");
}
