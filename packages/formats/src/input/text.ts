import { decompress } from "../compression/decompress.ts";
import type { Source } from "../options.ts";
import { checkSize, type Reading } from "../reading.ts";
import { ByteReader } from "./byte-reader.ts";
import { decoded } from "./encoding.ts";
import { bytesOf, CHUNK_SIZE } from "./source.ts";

/** The input as pieces of text in which every line ends with `\n`. Pauses for the event loop between pieces. */
export async function* textOf(input: Source | ByteReader, reading: Reading): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const raw of typeof input === "string"
    ? slices(input, reading)
    : decodedSource(input, reading)) {
    if (reading.overdue) await reading.pause();
    if (raw === "") continue;
    const piece: string = afterReturn && raw[0] === "\n" ? raw.slice(1) : raw;
    afterReturn = piece.endsWith("\r");
    yield piece.includes("\r") ? piece.replace(/\r\n?/g, "\n") : piece;
  }
}

function* slices(text: string, reading: Reading): Generator<string> {
  checkSize(text.length, reading.limits);
  for (let at = text[0] === "\uFEFF" ? 1 : 0; at < text.length; at += CHUNK_SIZE) {
    yield text.slice(at, at + CHUNK_SIZE);
  }
}

/** The source's bytes after decompression. Closing the reader releases the source. */
export function plainBytesOf(source: Exclude<Source, string>, reading: Reading): ByteReader {
  const stored = new ByteReader(bytesOf(source, reading));
  async function* plain(): AsyncGenerator<Uint8Array> {
    try {
      yield* decompress(stored, reading);
    } finally {
      await stored.close();
    }
  }
  return new ByteReader(plain());
}

async function* decodedSource(
  input: Exclude<Source, string> | ByteReader,
  reading: Reading,
): AsyncGenerator<string> {
  const plain = input instanceof ByteReader ? input : plainBytesOf(input, reading);
  async function* limited(): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const chunk of plain.rest()) {
      size += chunk.length;
      checkSize(size, reading.limits);
      yield chunk;
    }
  }
  try {
    yield* decoded(new ByteReader(limited()), reading);
  } finally {
    await plain.close();
  }
}
