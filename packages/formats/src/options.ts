import { InputError, refuseUnknownOptions } from "@arcwise/model";

/** Text, or bytes that may be compressed. A string is the content itself and never a path. */
export type Source =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** Input that passes one of these is refused with a `LimitError`. `Infinity` lifts a limit. */
export interface ReadLimits {
  /** The size of each input after decompression. */
  readonly maxBytes: number;
  /** Variables, counting every cell of an array. */
  readonly maxVariables: number;
  /** Nesting of XML elements, and of expressions. */
  readonly maxDepth: number;
  /** The estimated memory of the model and of the reader's buffers. */
  readonly maxMemoryBytes: number;
}

/** The limits that apply unless the `limits` option replaces them. */
export const DEFAULT_READ_LIMITS: ReadLimits = {
  maxBytes: 2 ** 30,
  maxVariables: 2_000_000,
  maxDepth: 500,
  maxMemoryBytes: 2 ** 30,
};

type OneOrMore = string | readonly string[] | undefined;

type SkippedRows = "totals" | "units" | "hidden" | "struck";

/** How CSV files and workbooks are laid out. A table is named by its file, or by its sheet. */
export interface TableOptions {
  /** Takes each table exactly as it stands: nothing stops as ambiguous, and only equal texts are joined. */
  readonly literal?: boolean | undefined;
  /** What separates the cells of a CSV file; detected by default. */
  readonly delimiter?: string | undefined;
  /** Columns that hold a price of each row, and are no variables. The objective is the least total. */
  readonly cost?: OneOrMore;
  /**
   * Costs are integers, so each price is multiplied by this power of ten: 100 counts in cents. The default is 1.
   * `"auto"` takes the least that will do, and `costScaleOf` tells which that was.
   */
  readonly costScale?: number | "auto" | undefined;
  /** The decimal mark of prices, where they do not show it. */
  readonly decimal?: "." | "," | undefined;
  /** Columns to leave out. `""` stands for those without a name. */
  readonly ignore?: OneOrMore;
  /** Words that match any value, as `*` does. `""` stands for an empty cell. */
  readonly any?: OneOrMore;
  /** What separates several values in one cell. */
  readonly split?: OneOrMore;
  /** The variable whose values head the columns of a cross-table, or one such name for each table. */
  readonly cross?: string | Readonly<Record<string, string>> | undefined;
  /** Tables whose rows are forbidden rather than allowed. */
  readonly forbid?: OneOrMore;
  /** The sheets to read from workbooks; by default, all that are not hidden. */
  readonly sheets?: OneOrMore;
  /** What a row of comment starts with. */
  readonly comment?: OneOrMore;
  /** Kinds of rows to leave out. `"struck"` is any row with a cell that is struck out. */
  readonly skip?: SkippedRows | readonly SkippedRows[] | undefined;
  /** Only the rows count in which each of these columns has this word. The columns are no variables. */
  readonly where?: Readonly<Record<string, string>> | undefined;
  /** Names of columns and values, each with the one that it is read as. */
  readonly same?: Readonly<Record<string, string>> | undefined;
  /** Columns in which a cell such as `4-5` or `4+` matches each number in that range. */
  readonly ranges?: OneOrMore;
  /** Words that make a cell match all but the values after them. Alone, they match what the table does not name. */
  readonly except?: OneOrMore;
  /** An empty row ends a table, and what follows is another. */
  readonly stacked?: boolean | undefined;
  /** Which price counts where several rows of a table match one combination. */
  readonly overlap?: "lowest" | "specific" | "last" | undefined;
}

/** The keys of `TableOptions` that only make sense for tables. */
export const LAYOUT_OPTIONS = [
  "cost",
  "ignore",
  "any",
  "split",
  "cross",
  "forbid",
  "sheets",
  "comment",
  "skip",
  "where",
  "same",
  "ranges",
  "except",
  "stacked",
  "overlap",
] as const;

/** How to read an input. */
export interface ReadOptions extends TableOptions {
  /** The name that messages give the input. */
  readonly file?: string | undefined;
  /** Hears of flaws that do not stop the reading, each with its file and line. */
  readonly onWarning?: ((message: string) => void) | undefined;
  /** Stops the reading, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Stops the reading with a `LimitError`. Unlike a signal, it is heard in the middle of a constraint. */
  readonly timeoutMs?: number | undefined;
  readonly limits?: Partial<ReadLimits> | undefined;
  /** A `TextDecoder` label such as `"windows-1250"`. Only a byte-order mark overrides it. */
  readonly encoding?: string | undefined;
}

export function resolveLimits(chosen: Partial<ReadLimits> = {}): ReadLimits {
  const limits = { ...DEFAULT_READ_LIMITS };
  refuseUnknownOptions("limits", chosen, Object.keys(limits));
  for (const [name, value] of Object.entries(chosen)) {
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value > 0)) {
      throw new InputError(`the limit ${name} must be a positive number, not ${value}`);
    }
    limits[name as keyof ReadLimits] = value;
  }
  return limits;
}
