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
  decimal: "Decimal mark",
};

export type TableFlag = keyof typeof TABLE_FIELDS;
/** As the visitor has typed them. */
export type TableOptions = Readonly<Partial<Record<TableFlag, string>>>;

/** Items are parted by commas. Quotes keep a comma, and `""` is the empty word. */
function listOf(text = ""): string[] {
  return [...text.matchAll(/\s*(?:"([^"]*)"|([^,]+))/g)].flatMap(
    ([, quoted, plain]) => quoted ?? (plain.trim() || []),
  );
}

/** One variable for every table, or `table=variable` for each. */
function crossOf(text: string | undefined): ReadOptions["cross"] {
  const items = listOf(text);
  if (items.length > 0 && items.every((item) => item.includes("=")))
    return Object.fromEntries(items.map((item) => item.split(/=(.*)/, 2)));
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
    // The reader refuses any other mark, and says why.
    decimal: (options.decimal?.trim() || undefined) as ReadOptions["decimal"],
  };
}
