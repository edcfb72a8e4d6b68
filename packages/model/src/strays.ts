import { STAR, type VariableTerm } from "./data.ts";
import type { Declarations } from "./declarations.ts";
import { isList } from "./lists.ts";
import { nearestTo } from "./options.ts";
import { type Ranges, rangesInclude, rangesValues } from "./ranges.ts";

/** Tables that are shared among variables with different values could otherwise fill the console. */
const MOST_WARNINGS = 10;

/** For each model, the lists of rows that it has warned of. */
const warned = /* @__PURE__ */ new WeakMap<Declarations, Set<object>>();

/** What a valid cell mentions: itself, the items of a list, or the operand of a comparison. */
function itemsIn(cell: unknown): unknown[] {
  if (isList(cell)) return [...cell];
  if (typeof cell !== "object") return [cell];
  return Object.values(cell as object).flatMap((operand) => (isList(operand) ? [...operand] : operand));
}

function isWithin(codes: Int32Array, column: number, width: number, domain: Ranges): boolean {
  let cell = column;
  while (cell < codes.length && (codes[cell] === STAR || rangesInclude(domain, codes[cell]))) cell += width;
  return cell >= codes.length;
}

/** Warns of the strings in the rows that their variables lack, since they may be misspelt. `codes` are those of plain rows. */
export function warnOfStrays(
  declared: Declarations,
  scope: readonly VariableTerm[],
  rows: readonly (readonly unknown[])[],
  codes?: Int32Array,
): void {
  const known = warned.get(declared) ?? new Set();
  if (known.has(rows) || known.size >= MOST_WARNINGS) return;
  const strays: { word: string; row: number; variable: number }[] = [];
  for (const [column, { variable }] of scope.entries()) {
    const { domain, symbolic } = declared.variables[variable];
    if (!symbolic || (codes && isWithin(codes, column, scope.length, domain))) continue;
    const seen = new Set<unknown>();
    for (const [row, cells] of rows.entries()) {
      for (const word of seen.has(cells[column]) ? [] : itemsIn(cells[column])) {
        if (typeof word !== "string" || seen.size === seen.add(word).size) continue;
        if (!rangesInclude(domain, declared.findSymbol(word) ?? -1)) strays.push({ word, row, variable });
      }
    }
  }
  if (strays.length === 0) return;
  warned.set(declared, known.add(rows));
  const [{ word, row, variable }, ...others] = strays;
  const { name, domain } = declared.variables[variable];
  const nearest = nearestTo(
    word,
    rangesValues(domain).map((code) => declared.symbols[code]),
  );
  const more = others.slice(0, 5).map((other) => JSON.stringify(other.word));
  console.warn(
    `Arcwise: row ${row + 1} names ${JSON.stringify(word)}, which is not a value of ${name}.` +
      (nearest === undefined ? "" : ` The nearest is ${JSON.stringify(nearest)}.`) +
      (more.length > 0 ? ` The table has ${others.length} more such, as in ${more.join(", ")}.` : ""),
  );
}
