// Rows of one table that give the same combination different prices.

import { LimitError, STAR } from "@arcwise/model";
import type { Reading } from "../reading.ts";
import { literally, meaning, stop } from "./doubt.ts";
import type { Coded, ValueRow } from "./expand.ts";
import type { Table } from "./table.ts";

/** A table's rows and prices. */
export interface PricedRows {
  readonly table: Table;
  readonly coded: readonly Coded[];
  readonly costOf: (row: number) => number;
}

/** Of rows that each hold one combination, keeps for each combination the one whose price counts. */
export function withoutOverlaps(rows: readonly ValueRow[], priced: PricedRows, reading: Reading): ValueRow[] {
  const groups = new Map<string, ValueRow[]>();
  for (const row of rows) {
    const key = JSON.stringify(row.cells);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()].map((group) => {
    const origins = group.map(({ origin }) => origin);
    return group.length === 1
      ? group[0]
      : { cells: group[0].cells, origin: winnerOf(origins, priced, reading) };
  });
}

/** A table that stands for too many combinations to list is checked row against row, and its lowest prices count. */
export function checkOverlaps(priced: PricedRows, reading: Reading): void {
  const { coded, costOf } = priced;
  const { literal, overlap = literal ? "lowest" : undefined } = reading.options;
  if (overlap === "lowest") return;
  const plain = coded.filter(({ choices }) =>
    choices.every((codes) => codes.length === 1 && codes[0] !== STAR),
  );
  const sets = coded.map(({ choices }) => choices.map((codes) => new Set(codes)));
  const meet = (a: number, b: number): boolean =>
    coded.every(({ cells, choices }, i) => {
      const [few, many] = [cells[a], cells[b]].sort((x, y) => choices[x].length - choices[y].length);
      return (
        sets[i][few].has(STAR) ||
        choices[few].some((code) => sets[i][many].has(code)) ||
        sets[i][many].has(STAR)
      );
    });
  const groups = new Map<string, number[]>();
  for (const row of coded[0].cells.keys()) {
    const key = plain.map(({ cells, choices }) => choices[cells[row]]).join();
    const earlier = groups.get(key) ?? [];
    for (const other of earlier) {
      reading.tick();
      if (costOf(other) === costOf(row) || !meet(other, row)) continue;
      if (costOf(winnerOf([other, row], priced, reading, false)) > Math.min(costOf(other), costOf(row)))
        throw new LimitError(`the rows stand for too many combinations for the option --overlap ${overlap}`);
    }
    earlier.push(row);
    groups.set(key, earlier);
  }
}

/** A cheaper row for a part of what another covers is a discount, whichever rule is meant. */
function winnerOf(rows: readonly number[], priced: PricedRows, reading: Reading, isListed = true): number {
  const { table, coded, costOf } = priced;
  const { literal, overlap = literal ? "lowest" : undefined } = reading.options;
  const lowest = rows.reduce((best, row) => (costOf(row) < costOf(best) ? row : best));
  if (overlap === "lowest" || rows.every((row) => costOf(row) === costOf(lowest))) return lowest;
  if (overlap === "last") return rows[rows.length - 1];
  const isWithin = (a: number, b: number): boolean => {
    reading.tick();
    return coded.every(({ cells, choices }) => {
      const [inner, outer] = [choices[cells[a]], choices[cells[b]]];
      return outer[0] === STAR || inner.every((code) => outer.includes(code));
    });
  };
  const distinct = [
    ...new Map(rows.map((row) => [coded.map(({ cells }) => cells[row]).join(), row])).values(),
  ];
  const narrowest = rows.filter(
    (row) => !distinct.some((other) => isWithin(other, row) && !isWithin(row, other)),
  );
  const dearer = narrowest.find((row) => costOf(row) !== costOf(lowest));
  const isDecided = narrowest.every((row) => costOf(row) === costOf(narrowest[0]));
  if (dearer === undefined || (isDecided && overlap === "specific")) return narrowest[0];
  const [first, second] = [lowest, dearer].map((row) => table.lines[row]).sort((a, b) => a - b);
  const rule = isDecided
    ? meaning("the more specific row counts", { overlap: "specific" })
    : meaning("the later row counts", { overlap: "last" });
  return stop(
    {
      ...table.grid.cellAt(second, table.prices[0]),
      cause: `this row and line ${first} give one combination different prices`,
      meanings: [
        ...(isListed ? [rule] : []),
        meaning("the lower price counts", { overlap: "lowest" }),
        literally("the lower counts and every table is as it stands"),
      ],
    },
    reading.options,
  );
}
