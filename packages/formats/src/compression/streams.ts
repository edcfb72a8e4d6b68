// A compressed file is one or more streams, which parallel compressors and `cat` put end to end.

import { InputError } from "@arcwise/model";
import { type ByteReader, startsWith } from "../input/byte-reader.ts";

/** How a gzip member starts. */
export const GZIP_MAGIC: readonly number[] = [0x1f, 0x8b];
/** How an xz stream starts. */
export const XZ_MAGIC: readonly number[] = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00];
/** How a bzip2 stream starts. */
export const BZIP2_MAGIC: readonly number[] = [0x42, 0x5a, 0x68];
/** How a ZIP archive starts. */
export const ZIP_MAGIC: readonly number[] = [0x50, 0x4b, 0x03, 0x04];

/** Zeros fill a block of a tape or an archive, and a transfer may add a line break. */
const PADDING: readonly number[] = [0x00, 0x0a, 0x0d, 0x20];

/** Passes the padding after a stream, and tells whether another follows. Anything else may be a damaged one. */
export async function anotherStream(input: ByteReader, magic: readonly number[]): Promise<boolean> {
  do {
    if (!(await input.fill(1))) return false;
    while (PADDING.includes(input.bytes[input.at])) input.at++;
  } while (input.available === 0);
  if (startsWith(await input.peek(magic.length), magic)) return true;
  throw new InputError("the compressed data is damaged, or is followed by something else");
}
