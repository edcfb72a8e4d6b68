import { InputError } from "@arcwise/model";
import { excerpt, type Reading } from "../reading.ts";
import { crossDoubt, listingOfCross, markColumnsOf, mustBeCross, ownCrossName } from "./cross.ts";
import { stop } from "./doubt.ts";
import { type Grid, unnamed } from "./grid.ts";
import { flag, type Layout, notFound } from "./layout.ts";
import type { Listing } from "./listing.ts";

/** A grid with its meaning. */
export interface Table extends Listing {
  readonly grid: Grid;
  readonly name: string;
  readonly isForbidden: boolean;
}

export function hasColumn({ strips }: Table, name: string): boolean {
  return strips.some((strip) => strip.name === name);
}

/** Decides, by the options, what each grid means. */
export function tablesOf(grids: readonly Grid[], layout: Layout, reading: Reading): Table[] {
  const names = tableNames(grids);
  const named = (option: string, name: string): Grid[] => {
    if (names.includes(name)) return grids.filter((_, i) => names[i] === name);
    const exact = grids.filter(({ file, sheet }) => [file, sheet?.workbook].includes(name));
    const found = exact.length > 0 ? exact : grids.filter((grid) => stemOf(grid) === name.toLowerCase());
    if (found.length === 0) throw notFound(option, name, "table", names);
    return found;
  };
  const forbidden = new Set(layout.forbid.flatMap((name) => named("forbid", name)));
  const crossNames = new Map(
    grids.map((grid) => [grid, mustBeCross(grid, layout) ? ownCrossName(grid) : undefined]),
  );
  if (typeof layout.cross === "string") {
    const nameless = grids.filter((grid) => crossNames.get(grid) === undefined);
    crossNames.set(onlyCrossTable(nameless.length > 0 ? nameless : grids, layout.cross), layout.cross);
  } else {
    for (const [table, name] of Object.entries(layout.cross ?? {}))
      for (const grid of named("cross", table)) crossNames.set(grid, name);
  }
  const variables = new Set(
    grids.flatMap((grid) =>
      grid.strips.slice(0, crossNames.get(grid) ? 1 : undefined).map(({ name }) => name),
    ),
  );
  return grids.map((grid, i) => {
    [reading.file, reading.line] = [grid.file, grid.line];
    const crossName = crossNames.get(grid);
    const listing = crossName
      ? listingOfCross(grid, crossName, variables, layout, reading)
      : listingOfRows(grid, grids.length > 1 ? names[i] : undefined, layout);
    const table = { ...listing, grid, name: names[i], isForbidden: forbidden.has(grid) };
    if (table.isForbidden && table.prices.length > 0)
      grid.refuse(
        `forbidden rows cannot have a price; remove the column ${excerpt(table.prices[0].name)}`,
        grid.line,
      );
    return table;
  });
}

function listingOfRows(grid: Grid, name: string | undefined, layout: Layout): Listing {
  const isNameless = grid.strips[0].name === "";
  if (mustBeCross(grid, layout))
    stop(crossDoubt(grid, markColumnsOf(grid), name, isNameless ? "ROWS/COLUMNS" : "NAME"), layout.options);
  if (grid.flaw) throw grid.flaw;
  if (isNameless) grid.refuse(unnamed(grid.strips[0].position), grid.line);
  const prices = grid.strips.filter((strip) => layout.cost.has(strip.name));
  const strips = grid.strips.filter((strip) => !prices.includes(strip));
  if (strips.length === 0) grid.refuse("the table has prices, but no column that they depend on", grid.line);
  return { strips, prices, lines: grid.lines };
}

/** The table that the cross option means when it names none. */
function onlyCrossTable(grids: readonly Grid[], name: string): Grid {
  const candidates = grids.length > 1 ? grids.filter((grid) => markColumnsOf(grid).length > 0) : grids;
  if (candidates.length === 1) return candidates[0];
  const cause = candidates.length > 1 ? "several tables hold marks" : "no table holds only marks";
  throw new InputError(`${cause}; say which is meant with ${flag("cross", `TABLE=${name}`)}`);
}

function shortNameOf({ file, sheet }: Grid): string | undefined {
  return sheet?.name ?? file?.split(/[\\/]/).pop();
}

function stemOf(grid: Grid): string | undefined {
  return (grid.sheet?.name ?? shortNameOf(grid)?.replace(/\..*/, ""))?.toLowerCase();
}

/** Each file's or sheet's name, with its folders and workbook only where two would otherwise be alike. */
function tableNames(grids: readonly Grid[]): string[] {
  const numbered = (name: string, { part }: Grid): string => (part > 0 ? `${name}#${part + 1}` : name);
  const short = grids.map((grid, i) => numbered(shortNameOf(grid) || `table ${i + 1}`, grid));
  return short.map((name, i) => {
    const { file } = grids[i];
    return short.indexOf(name) === short.lastIndexOf(name) || !file ? name : numbered(file, grids[i]);
  });
}
