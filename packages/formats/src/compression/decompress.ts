import { UnsupportedError } from "@arcwise/model";
import { type ByteReader, startsWith } from "../input/byte-reader.ts";
import type { Reading } from "../reading.ts";
import { GZIP_MAGIC, XZ_MAGIC } from "./streams.ts";

const FOREIGN: readonly (readonly [magic: readonly number[], advice: string])[] = [
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    "an .xls workbook, or one with a password, cannot be read; save it as plain .xlsx",
  ],
  [[0x28, 0xb5, 0x2f, 0xfd], "Zstandard compression is not supported; decompress the file first"],
];

/** The input's plain bytes. The first bytes tell the compression, and only its decoder is loaded. */
export async function* decompress(input: ByteReader, reading: Reading): AsyncGenerator<Uint8Array> {
  const head = await input.peek(14);
  const foreign = FOREIGN.find(([magic]) => startsWith(head, magic));
  if (foreign) throw new UnsupportedError(foreign[1]);
  if (startsWith(head, GZIP_MAGIC)) yield* (await import("./gzip.ts")).gunzip(input);
  else if (startsWith(head, XZ_MAGIC)) yield* (await import("./xz.ts")).unxz(input, reading);
  else if (isBzip2(head)) yield* (await import("./bzip2.ts")).bunzip2(input);
  else if (isLzma(head)) yield* (await import("./lzma.ts")).unlzma(input, reading);
  else yield* input.rest();
}

function isBzip2(head: Uint8Array): boolean {
  return /^BZh[1-9](1AY&SY|.rE8P)/s.test(String.fromCharCode(...head));
}

/** The format has no magic number, but no text has its size field: all ones, or small. */
function isLzma(head: Uint8Array): boolean {
  const topOfSize = head.subarray(10, 13);
  const plausible = topOfSize.every((byte) => byte === 0xff) || topOfSize.every((byte) => byte === 0);
  return head[0] < 225 && head[13] === 0 && plausible;
}
