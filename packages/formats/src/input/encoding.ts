import { excerpt, malformed, type Reading } from "../reading.ts";
import { type ByteReader, concatenate } from "./byte-reader.ts";
import { countLines } from "./lines.ts";

export interface Encoding {
  /** For `TextDecoder`, in lower case. */
  readonly label: string;
  /** The text is not Unicode, and nothing names its code page. */
  readonly isAssumed: boolean;
}

const SAMPLE_SIZE = 1024;
const LINE_FEED = 0x0a;
/** A few short cells cannot tell one code page from another, so any but the commonest has to be named. */
const CANDIDATES = ["utf-8", "utf-8-sig", "utf-16-le", "utf-16-be", "cp1252"];
const ADVICE = "name its encoding with the encoding option";

/** A byte-order mark, `chosen` or an XML declaration in `head` names the encoding. Otherwise the bytes show it. */
export async function encodingOf(bytes: Uint8Array, head = bytes, chosen?: string): Promise<Encoding> {
  const sample = sampleOf(bytes, head);
  if (sample.length === 0 && chosen === undefined) return { label: "utf-8", isAssumed: false };
  const { chardet, getEncoding } = await import("./detector.ts");
  const named = getEncoding(head, { userEncoding: chosen, defaultEncoding: "utf-8" }).toLowerCase();
  if (named !== "utf-8" || chosen !== undefined) return { label: named, isAssumed: false };
  const found = chardet.detect(sample, { includeEncodings: CANDIDATES }).encoding ?? named;
  const label = found.toLowerCase().replace(/-sig$|-(?=[lb]e$)/, "");
  return { label, isAssumed: label === "windows-1252" };
}

/** From the first accent to the end of its line, so that a later flaw is an error. UTF-16 has zeros from the start. */
function sampleOf(bytes: Uint8Array, head: Uint8Array): Uint8Array {
  if (hasZeros(head)) return head.subarray(0, SAMPLE_SIZE);
  const start = bytes.findIndex((byte) => byte > 0x7f);
  const sample = start < 0 ? bytes.subarray(0, 0) : bytes.subarray(start, start + SAMPLE_SIZE);
  return sample.subarray(0, sample.indexOf(LINE_FEED) + 1 || undefined);
}

function hasZeros(head: Uint8Array): boolean {
  return head.subarray(0, SAMPLE_SIZE).includes(0);
}

/** The text of some bytes, a piece for each chunk. */
export async function* decoded(bytes: ByteReader, reading: Reading): AsyncGenerator<string> {
  const chosen = reading.options.encoding;
  if (chosen !== undefined) decoderOf(chosen);
  const head = Uint8Array.from(await bytes.peek(SAMPLE_SIZE));
  const isChosenAtOnce = chosen !== undefined || hasZeros(head);
  const ascii = new TextDecoder("utf-8", { ignoreBOM: true });
  let decoder: TextDecoder | undefined;
  let line = 1;
  for await (const chunk of bytes.rest()) {
    let piece = decoder ? decode(decoder, chunk, line) : ascii.decode(chunk);
    // ASCII reads the same in every encoding, so the choice can wait for the first byte that does not.
    const end = decoder ? -1 : isChosenAtOnce ? 0 : piece.search(/[\x80-\uffff]/);
    if (end >= 0) {
      const kept = Uint8Array.from(chunk);
      const { label, isAssumed } = await encodingOf(
        concatenate(kept, await bytes.peek(SAMPLE_SIZE)),
        head,
        chosen,
      );
      if (isAssumed) {
        const reason = `the text is not UTF-8 and is read as Windows-1252; if that is wrong, ${ADVICE}`;
        reading.warn(reason, line + countLines(piece.slice(0, end)));
      }
      decoder = decoderOf(label);
      piece = decode(decoder, kept, line);
    }
    line += countLines(piece);
    yield piece;
  }
  if (decoder) yield decode(decoder, undefined, line);
}

function decoderOf(label: string): TextDecoder {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    malformed(`unknown encoding ${excerpt(label)}`);
  }
}

/** No chunk means the end of the input. */
function decode(decoder: TextDecoder, chunk: Uint8Array | undefined, line: number): string {
  try {
    return decoder.decode(chunk, { stream: chunk !== undefined });
  } catch {
    const [valid] = new TextDecoder(decoder.encoding).decode(chunk).split("\uFFFD", 1);
    malformed(`the text is not valid ${decoder.encoding.toUpperCase()}; ${ADVICE}`, line + countLines(valid));
  }
}
