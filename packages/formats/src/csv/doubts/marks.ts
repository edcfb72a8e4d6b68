// Rows that a workbook sets apart: totals, and those that are hidden or struck out.

import { excerpt } from "../../reading.ts";
import { type Doubt, literally, meaning } from "../doubt.ts";
import type { Layout } from "../layout.ts";
import type { Row } from "../rows.ts";
import type { Strip } from "../strip.ts";

export function isSetApart({ marks = [], details }: Row, strips: readonly Strip[], layout: Layout): boolean {
  const skipsTotals = !layout.literal || layout.skip.has("totals");
  return (
    marks.some(({ kind }) =>
      kind === "totals" ? skipsTotals : kind === "hidden" && layout.skip.has(kind),
    ) ||
    (layout.skip.has("struck") && strips.some(({ position }) => details?.[position]?.isStruck))
  );
}

export function doubtOfMarks(
  row: Row,
  strips: readonly Strip[],
  file: string | undefined,
  layout: Layout,
): Doubt | undefined {
  const { cells, details, marks, line } = row;
  const hidden = marks?.find(({ kind }) => kind === "hidden");
  if (hidden) {
    const meanings = [
      meaning("hidden rows do not count", { skip: ["hidden"] }),
      literally("hidden rows count"),
    ];
    return { file, line, position: hidden.position, cause: "this row is hidden", meanings };
  }
  for (const { name, position } of strips) {
    if (details?.[position]?.isStruck) {
      const meanings = [
        meaning("rows with such a cell do not count", { skip: ["struck"] }),
        literally("such rows count"),
      ];
      return { file, line, position, cause: `${excerpt(cells[position])} is struck out`, meanings };
    }
    if (details?.[position]?.isStale) {
      const cause = `the formulas of ${excerpt(name)} were never computed, and hold 0; open the workbook, recalculate it and save it`;
      const meanings = [
        ...(layout.cost.has(name) ? [] : [meaning("the column is not needed", { ignore: [name] })]),
        literally("0 is the right result"),
      ];
      return { file, line, position, cause, meanings };
    }
  }
  return undefined;
}
