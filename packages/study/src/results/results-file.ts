import { appendFileSync, fdatasyncSync } from "node:fs";
import { type FileHandle, open, readFile, truncate } from "node:fs/promises";
import { InputError } from "@arcwise/model";
import { accessing } from "../files/access.ts";
import { formatRecord, parseResults } from "./parse.ts";
import type { RunRecord } from "./record.ts";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** The records of one or more files. Of two records of one run, the first counts. */
export async function readResults(files: readonly string[]): Promise<RunRecord[]> {
  const records: RunRecord[][] = [];
  for (const file of files) {
    const bytes = await accessing(file, () => readFile(file));
    records.push((await parseResults(bytes, file)).records);
  }
  return [...byKey(records.flat()).values()];
}

function byKey(records: readonly RunRecord[]): Map<string, RunRecord> {
  const firsts = new Map<string, RunRecord>();
  for (const record of records) if (!firsts.has(record.key)) firsts.set(record.key, record);
  return firsts;
}

/** A results file that is open for appending. It holds each run once, however often it is given. */
export class ResultsFile {
  readonly #file: string;
  readonly #handle: FileHandle;
  readonly #records: Map<string, RunRecord>;

  private constructor(file: string, handle: FileHandle, records: readonly RunRecord[]) {
    this.#file = file;
    this.#handle = handle;
    this.#records = byKey(records);
  }

  /** Creates the file, or reads it and mends its last line. A file that cannot be read is left as it is. */
  static open(file: string): Promise<ResultsFile> {
    return accessing(file, async () => {
      const handle = await open(file, "a+");
      try {
        if (!(await handle.stat()).isFile()) throw new InputError("results need a regular file", { file });
        return new ResultsFile(file, handle, await readAndMend(file, handle));
      } catch (error) {
        await handle.close();
        throw error;
      }
    });
  }

  get records(): RunRecord[] {
    return [...this.#records.values()];
  }

  has(key: string): boolean {
    return this.#records.has(key);
  }

  /** Resolves once the record is on the disk, to false if its run was there already. */
  append(record: RunRecord): Promise<boolean> {
    return accessing(this.#file, async () => {
      if (this.has(record.key)) return false;
      // Written in one synchronous step, so that records which arrive together cannot interleave.
      appendFileSync(this.#handle.fd, formatRecord(record));
      fdatasyncSync(this.#handle.fd);
      this.#records.set(record.key, record);
      return true;
    });
  }

  close(): Promise<void> {
    return this.#handle.close();
  }
}

async function readAndMend(file: string, handle: FileHandle): Promise<RunRecord[]> {
  const bytes = await handle.readFile();
  const { records, torn, encoding } = await parseResults(bytes, file);
  if (encoding.startsWith("utf-16")) {
    throw new InputError("cannot append to a file in UTF-16; save it as UTF-8", { file });
  }
  const lastLineStart = bytes.findLastIndex((byte) => byte === LINE_FEED || byte === CARRIAGE_RETURN) + 1;
  if (torn) await truncate(file, lastLineStart);
  else if (lastLineStart < bytes.length) await handle.appendFile("\n");
  return records;
}
