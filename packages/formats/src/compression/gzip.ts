// The platform's DecompressionStream refuses a second member, and does not tell where the first one ends.

import {
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from "pako";
import { type ByteReader, damaged, truncated } from "../input/byte-reader.ts";
import { CHUNK_SIZE } from "../input/source.ts";
import { anotherStream, GZIP_MAGIC } from "./streams.ts";

/** zlib's code for the largest window, inside a gzip header and trailer. */
const GZIP_WINDOW = 16 + 15;
/** And for the same window with neither. */
const RAW_WINDOW = -15;

/** The plain bytes of every member in turn. */
export async function* gunzip(input: ByteReader): AsyncGenerator<Uint8Array> {
  const stream = new ZStream();
  zlibInflateInit2(stream, GZIP_WINDOW);
  do {
    zlibInflateReset(stream);
    yield* inflate(input, stream);
  } while (await anotherStream(input, GZIP_MAGIC));
}

/** The plain bytes of DEFLATE data with no header, as a ZIP archive holds it. */
export function inflateRaw(input: ByteReader): AsyncGenerator<Uint8Array> {
  const stream = new ZStream();
  zlibInflateInit2(stream, RAW_WINDOW);
  return inflate(input, stream);
}

async function* inflate(input: ByteReader, stream: ZStream): AsyncGenerator<Uint8Array> {
  for (let status: number = Z_OK; status !== Z_STREAM_END; ) {
    // The trailer follows the last output, so input is left for as long as output is.
    if (!(await input.fill(1))) throw truncated();
    stream.input = input.bytes;
    stream.next_in = input.at;
    stream.avail_in = input.available;
    stream.output = new Uint8Array(CHUNK_SIZE);
    stream.next_out = 0;
    stream.avail_out = CHUNK_SIZE;
    status = zlibInflate(stream, Z_NO_FLUSH);
    if (status !== Z_OK && status !== Z_STREAM_END) throw damaged();
    input.at = stream.next_in;
    yield stream.output.subarray(0, stream.next_out);
  }
}
