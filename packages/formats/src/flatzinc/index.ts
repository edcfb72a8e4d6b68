// The reader for a FlatZinc solver, which needs the annotations as well as the model.

import { Model } from "@arcwise/model";
import { textOf } from "../input/text.ts";
import type { ReadOptions, Source } from "../options.ts";
import { Reading } from "../reading.ts";
import { type Annotated, translate } from "./read.ts";
import { parse } from "./syntax/parser.ts";

export { writeOutputs } from "./output.ts";

export interface FlatZinc extends Annotated {
  readonly model: Model;
}

export async function readFlatZinc(source: Source, options: ReadOptions = {}): Promise<FlatZinc> {
  const reading = new Reading(options);
  const pieces = textOf(source, reading);
  try {
    return { ...(await translate(await parse(pieces, reading), reading)), model: Model.of(reading.draft) };
  } catch (error) {
    throw options.signal?.aborted ? options.signal.reason : reading.locate(error);
  }
}
