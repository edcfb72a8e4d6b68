// The library reads an archive whole, pictures and all, and knows nothing of our limits. So it is given another:
// only the parts that hold cells, already inflated, checked and counted.

import { LimitError, UnsupportedError } from "@arcwise/model";
import { type Member, membersOf } from "../compression/zip.ts";
import type { ByteReader } from "../input/byte-reader.ts";
import { checkSize, type Reading } from "../reading.ts";
import { zipSync } from "./library.ts";

/** A shorter input is not taken for a workbook that was cut short. */
const SMALLEST_WORKBOOK = 100;
const XML_PART = /\.(xml|rels)$/i;
const WITHOUT_CELLS =
  /(^|\/)(docProps|customXml|theme|drawings|charts|externalLinks|pivot\w+|\w+sheets\/_rels)\/|calcChain/i;

/** What the library spends on each byte of XML, and on each position of a sheet up to its last row and column. */
const BYTES_PER_XML_BYTE = 16;
const BYTES_PER_POSITION = 16;
const BYTES_PER_ROW = 80;
/** The library's own limit for one sheet. */
const MOST_POSITIONS = 20_000_000;

const ROW_OR_CELL = /<(?:[^\s<>:]+:)?(row|c)(?=[\s/>])((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)/g;
const ADDRESS = /\sr\s*=\s*["']\$?([a-z]*)\$?(\d*)/i;
const WITHOUT_ADDRESS = /<(\w+:)?(row|c)(?=[\s/>])(?![^<>]*\sr=)/;
/** Cells that have only a format, and rows with no other cells. They can reach the far corner of a sheet. */
const BLANKS = [/<(\w+:)?c\s[^<>]*\/>/g, /<(\w+:)?row\s[^<>]*(\/>|>\s*<\/(\w+:)?row>)/g];

/** The library refuses a sheet that holds only a chart. Called a worksheet, it reads as an empty one. */
const CHART_SHEET = /(?<=\/relationships\/)(chart|dialog)sheet(?=")/g;
/** It would add the pronunciation of Japanese text to the text. */
const PRONUNCIATION = /<(\w+:|)rPh\b[^<>]*>\s*<\1t\b[^<>]*>[^<]*<\/\1t>\s*<\/\1rPh>/g;
/** It would take the locale in a format such as `[$€-de-DE]` for the day of a date. */
const NUMBER_FORMAT = /formatCode="[^"<]{0,1000}"/g;
const LOCALE = /(\[\$[^\]-]+)-[^\]]*\]/g;

/** A workbook's archive, made safe for the library to read. */
export async function checkedArchive(input: ByteReader, reading: Reading): Promise<Uint8Array> {
  const archive = await allOf(input, reading);
  const members = archive.length < SMALLEST_WORKBOOK ? [] : membersOf(archive);
  if (!members.some(({ name }) => /(^|\/)workbook\d*\.xml$/i.test(name))) {
    throw new UnsupportedError(
      "this ZIP archive is not an .xlsx workbook; unpack it, or save it as .xlsx or CSV",
    );
  }
  const needed = members.filter(({ name }) => XML_PART.test(name) && !WITHOUT_CELLS.test(name));
  const size = needed.reduce((sum, member) => sum + member.size, 0);
  checkSize(size, reading.limits);
  let memory = BYTES_PER_XML_BYTE * size;
  reading.afford(memory);
  const parts: [string, Uint8Array][] = [];
  for (const member of needed) {
    const xml = repaired(await xmlOf(member, reading));
    memory += memoryOfGrid(xml, reading);
    reading.afford(memory);
    parts.push([member.name, new TextEncoder().encode(xml)]);
  }
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

/** An archive's directory is at its end, so it cannot be read as a stream. */
async function allOf(input: ByteReader, reading: Reading): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of input.rest()) {
    size += chunk.length;
    checkSize(size, reading.limits);
    reading.afford(3 * size);
    chunks.push(chunk.slice());
    if (reading.overdue) await reading.pause();
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

async function xmlOf(member: Member, reading: Reading): Promise<string> {
  const decoder = new TextDecoder();
  let xml = "";
  for await (const chunk of member.chunks()) {
    xml += decoder.decode(chunk, { stream: true });
    if (reading.overdue) await reading.pause();
  }
  return xml;
}

function repaired(xml: string): string {
  // A cell without an address is placed by those before it, so the blank ones must then stay.
  const blanks = WITHOUT_ADDRESS.test(xml) ? [] : BLANKS;
  return blanks
    .reduce((text, blank) => text.replace(blank, ""), xml)
    .replace(CHART_SHEET, "worksheet")
    .replace(PRONUNCIATION, "")
    .replace(NUMBER_FORMAT, (format) => format.replace(LOCALE, "$1]"));
}

/** The library fills a sheet's whole rectangle, which two cells can make 17 billion positions large. */
function memoryOfGrid(xml: string, reading: Reading): number {
  let [row, column, height, width] = [0, 0, 0, 0];
  for (const [, element, attributes] of xml.matchAll(ROW_OR_CELL)) {
    reading.tick();
    const [, letters = "", digits = ""] = ADDRESS.exec(attributes) ?? [];
    if (element === "row") [row, column] = [Number(digits) || row + 1, 0];
    else
      column =
        [...letters].reduce((sum, letter) => 26 * sum + Number.parseInt(letter, 36) - 9, 0) || column + 1;
    height = Math.max(height, row, Number(digits));
    width = Math.max(width, column);
  }
  if (height * width > MOST_POSITIONS) {
    throw new LimitError(
      `a sheet spans ${height} rows and ${width} columns, more than ${MOST_POSITIONS} cells`,
    );
  }
  return height * (BYTES_PER_ROW + width * BYTES_PER_POSITION);
}
