// The guard before a workbook is read. Its library inflates a member whole before the size can be checked, so a small
// archive could take any memory.

import { UnsupportedError } from "@arcwise/model";
import { ByteReader, damaged, truncated } from "../input/byte-reader.ts";
import { Crc } from "./crc.ts";
import { inflateRaw } from "./gzip.ts";

const END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const END_SIZE = 22;
const LONGEST_COMMENT = 0xffff;
/** In a field of 32 bits, says that the value is among the ZIP64 fields. */
const ELSEWHERE = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

/** A file in a ZIP archive. */
export interface Member {
  readonly name: string;
  /** Its size when unpacked. No more than that is ever inflated. */
  readonly size: number;
  chunks(): AsyncGenerator<Uint8Array>;
}

/** The members that the archive's central directory lists. */
export function membersOf(archive: Uint8Array): Member[] {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const field = (at: number, width: 2 | 4 | 8): number => {
    if (at < 0 || at + width > archive.length) throw damaged();
    if (width === 8) return Number(view.getBigUint64(at, true));
    return width === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };
  const text = (from: number, to: number): string => new TextDecoder().decode(archive.subarray(from, to));
  let end = archive.length - END_SIZE;
  const earliest = Math.max(0, end - LONGEST_COMMENT);
  while (end >= earliest && field(end, 4) !== END) end--;
  if (end < earliest) throw truncated();
  const isZip64 = field(end - 20, 4) === ZIP64_LOCATOR;
  const record = isZip64 ? field(end - 12, 8) : end;
  let at = isZip64 ? field(record + 48, 8) : field(end + 16, 4);
  const members: Member[] = [];
  while (field(at, 4) === DIRECTORY_ENTRY) {
    const extras = at + 46 + field(at + 28, 2);
    const comment = extras + field(at + 30, 2);
    let wide = extras;
    while (wide < comment && field(wide, 2) !== 1) wide += 4 + field(wide + 2, 2);
    let widened = 0;
    const [size, packedSize, header] = [24, 20, 42]
      .map((offset) => field(at + offset, 4))
      .map((value) => (value === ELSEWHERE ? field(wide + 4 + 8 * widened++, 8) : value));
    const start = header + 30 + field(header + 26, 2) + field(header + 28, 2);
    const [method, crc] = [field(at + 10, 2), archive.subarray(at + 16, at + 20)];
    // The inflater stops when its input does, so it is left the bytes that follow.
    const packed = archive.subarray(start, method === STORED ? start + packedSize : undefined);
    const name = text(at + 46, extras);
    // Names have no checksum, but each is stored twice.
    if (name !== text(header + 30, header + 30 + field(header + 26, 2))) throw damaged();
    members.push({ name, size, chunks: () => unpack(packed, method, size, crc) });
    at = comment + field(at + 32, 2);
  }
  if (members.length !== (isZip64 ? field(record + 32, 8) : field(end + 10, 2))) throw damaged();
  return members;
}

async function* unpack(
  packed: Uint8Array,
  method: number,
  size: number,
  crc: Uint8Array,
): AsyncGenerator<Uint8Array> {
  if (method !== STORED && method !== DEFLATED)
    throw new UnsupportedError(`ZIP method ${method} is not supported`);
  const input = new ByteReader(once(packed));
  const checksum = new Crc(32);
  let left = size;
  for await (const chunk of method === STORED ? input.rest() : inflateRaw(input)) {
    left -= chunk.length;
    if (left < 0) throw damaged();
    checksum.update(chunk);
    yield chunk;
  }
  if (left > 0 || !checksum.matches(crc)) throw damaged();
}

async function* once(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  yield bytes;
}
