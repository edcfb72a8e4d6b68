// Chooses instances from a folder laid out as MiniZinc's benchmarks are, by a rule that knows nothing of any solver.

import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";

export interface Instance {
  /** The problem's folder. */
  readonly name: string;
  /** The model, and its data if it has any. */
  readonly files: readonly string[];
}

const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });

function middleOf(files: readonly string[]): string {
  return files[files.length >> 1];
}

/** The first model with the middle data file, or without data files the middle model. */
function filesOf(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort(NATURAL_ORDER.compare);
  const [models, data] = [".mzn", ".dzn"].map((suffix) => files.filter((file) => file.endsWith(suffix)));
  if (models.length === 0) return [];
  return (data.length > 0 ? [models[0], middleOf(data)] : [middleOf(models)]).map((file) =>
    join(folder, file),
  );
}

/** One instance of each problem, in the order of the SHA-256 of its name, so that any first few are a fair sample. */
export function instancesOf(folder: string): Instance[] {
  const hashOf = ({ name }: Instance): string => createHash("sha256").update(name).digest("hex");
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => ({ name, files: filesOf(join(folder, name)) }))
    .filter(({ files }) => files.length > 0)
    .sort((a, b) => (hashOf(a) < hashOf(b) ? -1 : 1));
}
