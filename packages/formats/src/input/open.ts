import { ZIP_MAGIC } from "../compression/streams.ts";
import type { Source } from "../options.ts";
import type { Reading } from "../reading.ts";
import { type ByteReader, startsWith } from "./byte-reader.ts";
import { type RecognisedText, recognise } from "./format.ts";
import { plainBytesOf, textOf } from "./text.ts";

/** Text of a known format, or a ZIP archive, which is how a workbook is stored. */
export type Input = RecognisedText | { readonly format: "workbook"; readonly bytes: ByteReader };

/** Hands a source to `read`. Releases it however the reading ends, and gives errors their place. */
export async function withInput(
  source: Source,
  reading: Reading,
  expectsTable: boolean,
  read: (input: Input) => Promise<void>,
): Promise<void> {
  const { signal } = reading.options;
  const recognised = (input: string | ByteReader): Promise<RecognisedText> =>
    recognise(textOf(input, reading), reading, expectsTable);
  reading.line = undefined;
  await reading.located(async () => {
    signal?.throwIfAborted();
    if (typeof source === "string") return read(await recognised(source));
    const bytes = plainBytesOf(source, reading);
    try {
      const isArchive = startsWith(await bytes.peek(ZIP_MAGIC.length), ZIP_MAGIC);
      await read(isArchive ? { format: "workbook", bytes } : await recognised(bytes));
    } finally {
      await bytes.close();
    }
  });
}
