import { InputError, type Place } from "@arcwise/model";
import type { TableOptions } from "./options.ts";

/** One way to read a table. */
export interface Meaning {
  /** Completes "if …", as "it stands for every value" does. */
  readonly label: string;
  /** Spread these over the options that were given, and read again. */
  readonly options: TableOptions;
}

/**
 * A table that can mean more than one thing. Nothing is guessed: the options of one of its `meanings` settle it.
 * Its `name` is `InputError`, as is that of any other fault in a table.
 */
export class AmbiguousTableError extends InputError {
  /** The address of the cell that shows the cause, such as `B3`. */
  readonly cell: string;
  /** The ways to read the table, the likeliest first. */
  readonly meanings: readonly Meaning[];

  constructor(reason: string, place: Place, cell: string, meanings: readonly Meaning[]) {
    super(reason, place);
    this.cell = cell;
    this.meanings = meanings;
  }
}
