import type { ReadOptions } from "arcwise/formats";

/** By the flags of the command line, which the readers' messages name. */
export const TABLE_FIELDS = {
  cost: "Columns of prices",
  ignore: "Columns to leave out",
  any: "Words for any value",
  split: "Between values in a cell",
  cross: "Variable across the top",
  forbid: "Tables of forbidden rows",
  sheet: "Sheets to read",
  comment: "Start of a comment",
  skip: "Kinds of rows to leave out",
  where: "Column=word of rows to keep",
  same: "Text=text that are the same",
  ranges: "Columns with ranges",
  except: "Words for all values but",
  overlap: "Price where rows overlap",
  decimal: "Decimal mark",
  delimiter: "Between cells",
};

export const TABLE_SWITCHES = {
  literal: "Take the tables exactly as they stand",
  stacked: "An empty row starts another table",
};

export type TableFlag = keyof typeof TABLE_FIELDS;
export type TableSwitch = keyof typeof TABLE_SWITCHES;
/** As the visitor has typed them. A switch is on unless its text is empty. */
export type TableOptions = Readonly<Partial<Record<TableFlag | TableSwitch, string>>>;

/** Items are parted by commas. Quotes keep a comma, and `""` is the empty word. */
function listOf(text = ""): string[] {
  return [...text.matchAll(/\s*(?:"([^"]*)"|([^,]+))/g)].flatMap(
    ([, quoted, plain]) => quoted ?? (plain.trim() || []),
  );
}

/** An item without `=` has an empty second half, which the reader refuses. */
function pairsOf(items: readonly string[]): Record<string, string> {
  return Object.fromEntries(items.map((item) => [...item.split(/=(.*)/, 2), ""]));
}

/** One variable for every table, or `table=variable` for each. */
function crossOf(text: string | undefined): ReadOptions["cross"] {
  const items = listOf(text);
  if (items.length > 0 && items.every((item) => item.includes("="))) return pairsOf(items);
  return text?.trim() || undefined;
}

export function readOptionsOf(options: TableOptions): ReadOptions {
  const cost = listOf(options.cost);
  return {
    cost,
    costScale: cost.length > 0 ? "auto" : undefined,
    ignore: listOf(options.ignore),
    any: listOf(options.any),
    split: options.split || undefined,
    cross: crossOf(options.cross),
    forbid: listOf(options.forbid),
    sheets: listOf(options.sheet),
    comment: options.comment || undefined,
    where: pairsOf(listOf(options.where)),
    same: pairsOf(listOf(options.same)),
    ranges: listOf(options.ranges),
    except: listOf(options.except),
    delimiter: options.delimiter || undefined,
    literal: Boolean(options.literal),
    stacked: Boolean(options.stacked),
    // The reader refuses any other text for these, and says why.
    skip: listOf(options.skip) as ReadOptions["skip"],
    overlap: (options.overlap?.trim() || undefined) as ReadOptions["overlap"],
    decimal: (options.decimal?.trim() || undefined) as ReadOptions["decimal"],
  };
}
