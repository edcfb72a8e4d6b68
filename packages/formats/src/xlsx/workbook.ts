import { InputError, UnsupportedError } from "@arcwise/model";
import type { Workbook } from "@borgar/xlsx-convert";
import { membersOf } from "../compression/zip.ts";
import type { ByteReader } from "../input/byte-reader.ts";
import { checkSize, type Reading } from "../reading.ts";
import { convertBinary } from "./library.ts";

/** A shorter input is not taken for a workbook that was cut short. */
const SMALLEST_WORKBOOK = 100;
/** What the library spends on each byte of XML, and of a picture. */
const BYTES_PER_XML_BYTE = 40;
const BYTES_PER_OTHER_BYTE = 2;

export async function workbookOf(input: ByteReader, reading: Reading): Promise<Workbook> {
  const archive = await allOf(input, reading);
  await checkArchive(new Uint8Array(archive), reading);
  const options = { cellFormulas: true, skipMerged: false, imageCallback: () => "", warn: () => undefined };
  const workbook = await convertBinary(archive, "workbook", options).catch((error: Error) => {
    throw error instanceof RangeError ? error : new InputError(`the workbook is damaged (${error.message})`);
  });
  await reading.pause();
  if (workbook.sheets.length === 0 || [...workbook.sheets].includes(undefined as never))
    throw new InputError("the workbook is damaged (a sheet is missing)");
  return workbook;
}

/** An archive's directory is at its end, so it cannot be read as a stream. */
async function allOf(input: ByteReader, reading: Reading): Promise<ArrayBuffer> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of input.rest()) {
    size += chunk.length;
    checkSize(size, reading.limits);
    reading.afford(3 * size);
    chunks.push(chunk.slice());
    if (reading.overdue) await reading.pause();
  }
  return new Blob(chunks).arrayBuffer();
}

/** The library knows nothing of our limits, believes the sizes that an archive states, and skips its checksums. */
async function checkArchive(archive: Uint8Array, reading: Reading): Promise<void> {
  const members = archive.length < SMALLEST_WORKBOOK ? [] : membersOf(archive);
  if (!members.some(({ name }) => /(^|\/)workbook\d*\.xml$/i.test(name))) {
    throw new UnsupportedError(
      "this ZIP archive is not an .xlsx workbook; unpack it, or save it as .xlsx or CSV",
    );
  }
  let [bytes, memory] = [0, 0];
  for (const { name, size } of members) {
    bytes += size;
    memory += size * (/\.(xml|rels)$/i.test(name) ? BYTES_PER_XML_BYTE : BYTES_PER_OTHER_BYTE);
  }
  checkSize(bytes, reading.limits);
  reading.afford(memory);
  for (const member of members)
    for await (const _ of member.chunks()) if (reading.overdue) await reading.pause();
}
