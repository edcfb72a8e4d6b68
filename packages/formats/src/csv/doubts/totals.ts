// Rows that add up others: known by a formula, by a label, or in any language by their figures.

import type { Grid } from "../grid.ts";
import { looksOf } from "../looks.ts";
import { MARKS } from "../numbers.ts";
import { amountsIn, isPrice } from "../prices.ts";
import type { Strip } from "../strip.ts";
import { ANY_WORDS, TOTAL_WORDS } from "../vocabulary.ts";

/** The figures above a row that is called a total may each have been rounded. */
const ROUNDING = 0.005;
const NOISE = 1e-12;
/** Some languages write a total as part of a longer word. */
const TOTAL_STEM = /gesamt|summe\b|totaal|^total|^[Σ∑]|[合小总総總][計计]/i;

/** The rows that look like totals, each with the strip whose cell gives it away. */
export function totalsIn(grid: Grid, grids: readonly Grid[]): Map<number, Strip> {
  const { strips, lines, sums } = grid;
  const last = lines.length - 1;
  const ledger = new Ledger();
  const labels = strips
    .map((strip) => ({ strip, isTotal: strip.entries.map(({ text }) => mayLabelTotal(text)) }))
    .filter(({ isTotal }) => isTotal.includes(true) && isTotal.includes(false));
  const found = new Map<number, Strip>();
  for (let row = 0, start = 0; row <= last; row++) {
    const label = labels.find(({ strip, isTotal }) => isTotal[strip.cells[row]])?.strip;
    const formula = sums.get(lines[row]);
    const telling =
      (label && isLabelledTotal(grid, row, start, label, ledger) ? label : undefined) ??
      (formula === undefined
        ? undefined
        : (strips.find(({ position }) => position === formula) ?? strips[0])) ??
      (row === last ? unlabelledTotalIn(grid, grids, ledger) : undefined);
    if (!telling) continue;
    found.set(row, telling);
    start = row + 1;
  }
  return found;
}

function mayLabelTotal(text: string): boolean {
  return TOTAL_WORDS.occursIn(text) || TOTAL_STEM.test(text) || ANY_WORDS.has(text);
}

/** `start` is the first row after the last total. A bare "Total" needs less to show for it than "Total Care" does. */
function isLabelledTotal(grid: Grid, row: number, start: number, label: Strip, ledger: Ledger): boolean {
  const { length } = grid.lines;
  const isBare = TOTAL_WORDS.has(label.at(row).text);
  const figures = grid.strips.filter((strip) => isPrice(strip.at(row)));
  const [from, to] = row === 0 ? [1, length] : [start, row];
  const fewest = isBare && row > 0 ? 1 : 2;
  if (figures.some((strip) => ledger.addsUp(strip, row, from, to, fewest, isBare ? ROUNDING : NOISE)))
    return true;
  if (!isBare || row < 2) return false;
  const closesTable = row === length - 1 && label.cells.indexOf(label.cells[row]) === row;
  return grid.hasEmptyCell(row) || (figures.length > 0 && (closesTable || start === row));
}

/** A last row whose every figure is its column's sum, under a label that is nowhere else a value. */
function unlabelledTotalIn(grid: Grid, grids: readonly Grid[], ledger: Ledger): Strip | undefined {
  const row = grid.lines.length - 1;
  const figures = grid.strips.filter((strip) => isPrice(strip.at(row)));
  // 100, 200 and 300 are more likely three prices.
  const fewest = figures.length > 1 || grid.hasEmptyCell(row) || grid.gaps.has(grid.lines[row]) ? 2 : 3;
  if (figures.length === 0 || !figures.every((strip) => ledger.addsUp(strip, row, 0, row, fewest, NOISE)))
    return undefined;
  const others = grids.flatMap((other) => (other === grid ? [] : other.strips));
  const isNew = (strip: Strip): boolean => {
    const looks = looksOf(strip.at(row).text);
    const isKnown = others.some(
      ({ name, entries }) => name === strip.name && entries.some(({ text }) => looksOf(text) === looks),
    );
    return !isKnown && strip.cells.indexOf(strip.cells[row]) === row;
  };
  return grid.strips.some((strip) => !figures.includes(strip) && isNew(strip)) ? figures[0] : undefined;
}

/** For each decimal mark, the running sum of a column, and the running count of its figures that are not zero. */
type Running = readonly { readonly sums: Float64Array; readonly counts: Int32Array }[];

class Ledger {
  readonly #running = new Map<Strip, Running>();

  addsUp(strip: Strip, row: number, from: number, to: number, fewest: number, tolerance: number): boolean {
    const running = this.#running.get(strip) ?? runningOf(strip);
    this.#running.set(strip, running);
    return running.some(({ sums, counts }) => {
      const [total, sum] = [sums[row + 1] - sums[row], sums[to] - sums[from]];
      return (
        total !== 0 &&
        counts[to] - counts[from] >= fewest &&
        Math.abs(total - sum) <= tolerance * Math.abs(total)
      );
    });
  }
}

function runningOf({ entries, cells }: Strip): Running {
  const amounts = entries.map(amountsIn);
  return MARKS.map((mark) => {
    const [sums, counts] = [new Float64Array(cells.length + 1), new Int32Array(cells.length + 1)];
    for (const [row, place] of cells.entries()) {
      const amount = amounts[place]?.[mark] ?? 0;
      sums[row + 1] = sums[row] + amount;
      counts[row + 1] = counts[row] + Number(amount !== 0);
    }
    return { sums, counts };
  });
}
