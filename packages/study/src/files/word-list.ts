import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { encodingOf } from "@arcwise/formats";
import { accessing } from "./access.ts";
import { splitLines } from "./lines.ts";

/** The lines of a file, or of standard input for `-`. */
export async function readWordList(file: string): Promise<string[]> {
  const bytes = await accessing(file, () => (file === "-" ? buffer(process.stdin) : readFile(file)));
  const { label } = await encodingOf(bytes);
  return splitLines(new TextDecoder(label).decode(bytes)).map((line) => line.trim());
}
