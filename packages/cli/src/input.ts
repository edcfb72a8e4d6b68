import { closeSync, createReadStream, existsSync, openSync, readSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { DEFAULT_READ_LIMITS, encodingOf, type ReadOptions, readModel, readTables } from "@arcwise/formats";
import { InputError, LimitError, type Model } from "@arcwise/model";
import { type ReadFlags, readOptionsOf } from "./flags.ts";

const CHUNK_BYTES = 2 ** 18;

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission to read it is denied",
};

/** Streams take milliseconds to set up, which is most of the time for a small file. */
function* readRegularFile(file: string): Generator<Uint8Array> {
  const descriptor = openSync(file, "r");
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

export function nameOf(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** The bytes of a file, or of standard input for `-`. */
export async function* bytesOf(file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* file === "-"
      ? process.stdin
      : statSync(file).isFile()
        ? readRegularFile(file)
        : createReadStream(file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(CAUSES[code] ?? message, { file: nameOf(file) });
  }
}

/** A whole file. Our own output is UTF-8 whatever the model's encoding, so that is tried before `--encoding`. */
export async function readText(file: string, flags: ReadFlags): Promise<string> {
  const { encoding, limits, onWarning } = readOptionsOf(flags);
  const chunks: Uint8Array[] = [];
  let room = limits?.maxBytes ?? DEFAULT_READ_LIMITS.maxBytes;
  for await (const chunk of bytesOf(file)) {
    room -= chunk.length;
    if (room < 0) throw new LimitError("the input is larger than --max-input-mb", { file: nameOf(file) });
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  const { label, isAssumed } = await encodingOf(bytes);
  if (isAssumed && encoding === undefined) {
    onWarning?.(
      `${nameOf(file)}: the text is not UTF-8 and is read as Windows-1252; if that is wrong, set --encoding`,
    );
  }
  // Unless it streams, Node 20 decodes Windows-1252 as Latin-1, which has no euro sign.
  return new TextDecoder((isAssumed && encoding) || label).decode(bytes, { stream: true });
}

/** A file that `--forbid` names need not be listed again among the inputs. */
function withForbidden(
  listed: readonly string[],
  { forbid = [] }: ReadFlags,
): { files: string[]; forbid: string[] } {
  const files = [...listed];
  const names = forbid.map((name) => {
    const same = files.find((file) => resolve(file) === resolve(name));
    if (same === undefined && existsSync(name) && !statSync(name).isDirectory()) files.push(name);
    return nameOf(same ?? name);
  });
  return { files, forbid: names };
}

/** One file of any format, or several tables to be joined. */
export function readFiles(
  listed: readonly string[],
  flags: ReadFlags,
  stop: Pick<ReadOptions, "signal" | "timeoutMs"> = {},
): Promise<Model> {
  const { files, forbid } = withForbidden(listed, flags);
  if (files.filter((file) => file === "-").length > 1)
    throw new InputError("standard input can be read only once");
  const sources = files.map((file) => ({ source: bytesOf(file), file: nameOf(file) }));
  const options = { ...readOptionsOf(flags), forbid, ...stop };
  return files.length === 1
    ? readModel(sources[0].source, { ...options, file: sources[0].file })
    : readTables(sources, options);
}
