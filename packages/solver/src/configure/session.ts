// A configurator's choices as data that outlives the model: by name and value, and with a version.

import { InputError, showValue, UnsupportedError, type Value } from "@arcwise/model";

export const SESSION_VERSION = 1;

/** A choice, with its variable's name. */
export interface SavedChoice {
  readonly variable: string;
  readonly value: Value;
  readonly kind: "choose" | "exclude";
}

/** What `Configurator.save` returns. It survives `JSON.stringify`. */
export interface Session {
  readonly version: number;
  /** Oldest first. */
  readonly choices: readonly SavedChoice[];
}

/** A saved choice that could not be made again. */
export interface DroppedChoice extends SavedChoice {
  /** The model has no such variable, or the variable no such value, or no solution has it with the older choices. */
  readonly reason: "unknown-variable" | "unknown-value" | "conflict";
}

/** The choices of what claims to be a session. */
export function readSession(session: unknown): SavedChoice[] {
  if (typeof session === "string")
    throw new InputError("restore takes a session, not its text: use JSON.parse first");
  const { version, choices } = Object(session) as Record<string, unknown>;
  if (!Number.isInteger(version) || (version as number) < 1)
    throw new InputError("this is not a saved session: it has no version");
  if ((version as number) > SESSION_VERSION)
    throw new UnsupportedError(
      `the session has version ${version}, and this Arcwise reads up to version ${SESSION_VERSION}`,
    );
  if (!Array.isArray(choices)) throw new InputError("the session has no list of choices");
  return Array.from(choices, (choice, i): SavedChoice => {
    const { variable, value, kind } = Object(choice) as Record<string, unknown>;
    const refusal = (field: string, found: unknown, wanted: string): InputError =>
      new InputError(
        `the ${field} of the session's choice ${i + 1} is ${showValue(found)}, and must be ${wanted}`,
      );
    if (typeof variable !== "string") throw refusal("variable", variable, "a name");
    if (typeof value !== "string" && typeof value !== "number")
      throw refusal("value", value, "a string or a number");
    if (kind !== "choose" && kind !== "exclude") throw refusal("kind", kind, '"choose" or "exclude"');
    return { variable, value, kind };
  });
}
