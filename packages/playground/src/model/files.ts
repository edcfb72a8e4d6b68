import type { Model } from "arcwise";
import { readModel, readTables } from "arcwise/formats";
import { readOptionsOf, type TableOptions } from "./table-options.ts";

export interface ModelFile {
  readonly name: string;
  /** Text can be edited. Anything else reaches the reader as the bytes that it is, which if many stay in a `Blob`. */
  readonly content: string | Uint8Array | Blob;
}

export interface ModelInput {
  readonly files: readonly ModelFile[];
  readonly options: TableOptions;
}

export async function readInput(
  { files, options }: ModelInput,
  onWarning?: (message: string) => void,
): Promise<Model> {
  if (files.length === 0) throw new Error("This playground does not have that sample.");
  const sources = files.map(({ name, content }) => ({ file: name, source: content }));
  const all = { ...readOptionsOf(options), onWarning };
  return sources.length === 1
    ? readModel(sources[0].source, { ...all, file: sources[0].file })
    : readTables(sources, all);
}
