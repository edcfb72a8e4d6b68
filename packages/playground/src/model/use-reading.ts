import type { Model } from "arcwise";
import { AmbiguousTableError } from "arcwise/formats";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../page/problem.tsx";
import { type ModelInput, readInput } from "./files.ts";

const TYPING_PAUSE_MS = 200;

export type Reading =
  | { readonly state: "reading" }
  | { readonly state: "read"; readonly model: Model; readonly warnings: readonly string[] }
  | { readonly state: "failed"; readonly problem: string; readonly isAmbiguous: boolean };

async function read(input: ModelInput): Promise<Reading> {
  const warnings: string[] = [];
  try {
    return { state: "read", model: await readInput(input, (warning) => warnings.push(warning)), warnings };
  } catch (error) {
    return { state: "failed", problem: messageOf(error), isAmbiguous: error instanceof AmbiguousTableError };
  }
}

/** The model that the files hold now, and never that of an earlier edit. */
export function useReading(input: ModelInput): Reading {
  const [last, setLast] = useState<{ input: ModelInput; reading: Reading }>();
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const reading = await read(input);
      if (isCurrent) setLast({ input, reading });
    }, TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [input]);
  return last?.input === input ? last.reading : { state: "reading" };
}
