import { encodingOf } from "@arcwise/formats";
import { InputError, type Place, UnsupportedError } from "@arcwise/model";
import { splitLines } from "../files/lines.ts";
import { FORMAT, type RunRecord, recordSchema, VERSION } from "./record.ts";

export interface ParsedResults {
  readonly records: RunRecord[];
  /** Whether the last line is a record whose writing was cut short. */
  readonly torn: boolean;
  readonly encoding: string;
}

const OPENING = `{"format":"${FORMAT}",`;

export function formatRecord(record: RunRecord): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...record })}\n`;
}

export async function parseResults(bytes: Uint8Array, file: string): Promise<ParsedResults> {
  // Only the opening is heard, since the end of the file may be torn.
  const { label: encoding } = await encodingOf(bytes.subarray(0, OPENING.length));
  const lines = splitLines(decode(bytes, encoding, file));
  const torn = isTorn(lines[lines.length - 1]);
  if (torn) lines.pop();
  const records = lines.flatMap((text, i) =>
    text.trim() === "" ? [] : [parseRecord(text.trim(), { file, line: i + 1 })],
  );
  return { records, torn, encoding };
}

function decode(bytes: Uint8Array, encoding: string, file: string): string {
  try {
    // Streaming tolerates a last character that was torn in two.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    throw new InputError("a results file is text in UTF-8, and this is not", { file });
  }
}

/** Only the start of a record counts, so that a stranger's file is never taken for a torn one and cut. */
function isTorn(lastLine: string): boolean {
  // A power cut can leave zeros in place of the bytes that were not yet written.
  const [written] = lastLine.split("\0", 1);
  const opensRecord = written.startsWith(OPENING) || OPENING.startsWith(written);
  return lastLine !== "" && opensRecord && parseJson(lastLine) === undefined;
}

function parseJson(text: string): { format?: unknown; version?: unknown } | null | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function parseRecord(text: string, place: Place): RunRecord {
  const json = parseJson(text);
  if (json === undefined && text.startsWith(OPENING)) {
    throw new InputError("this record is damaged; delete the line, and the study repeats its run", place);
  }
  if (json?.format !== FORMAT) throw new InputError("this is not a result of arcwise study", place);
  if (json.version !== VERSION) {
    const found = JSON.stringify(json.version);
    throw new UnsupportedError(`the record has version ${found}, and this release reads ${VERSION}`, place);
  }
  const parsed = recordSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw new InputError(`the field ${parsed.error.issues[0].path.join(".")} is missing or invalid`, place);
}
