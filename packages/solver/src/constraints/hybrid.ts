// Hybrid tables (Mairy, Deville and Lecoutre 2015), as a diagram with one path for each row.

import {
  type CellData,
  complementRanges,
  type HybridData,
  intersectRanges,
  type Ranges,
  rangesValues,
  STAR,
} from "@arcwise/model";
import type { Expr } from "../expressions/graph.ts";
import { sumOf } from "../expressions/linear.ts";
import { allOf, anyOf, DIFFERENCES, memberOf, negationOf } from "../expressions/logic.ts";
import { operation } from "../expressions/operations.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { Memo } from "../memo.ts";
import type { Universe } from "../relations/universe.ts";
import { requireAutomaton } from "./automaton.ts";

/** A diagram has an edge for each value in a cell, so it takes no column with more values than this. */
const MAX_VALUES = 256;
const MAX_EDGES = 2 ** 21;
const ANYTHING: Ranges = [-Infinity, Infinity];

/** A column's value, less those of some others, is in a set. */
type Test = readonly [column: number, others: readonly number[], set: Ranges];

interface Paths {
  readonly transitions: Int32Array;
  /** Each is a 0/1 column after those of the narrow variables. */
  readonly tests: readonly Test[];
}

const plainRows = /* @__PURE__ */ new Memo<Int32Array | undefined>();
const knownPaths = /* @__PURE__ */ new Memo<Paths | undefined>();

function testOf(cell: CellData, column: number): Test {
  if (typeof cell === "number") return [column, [], cell === STAR ? ANYTHING : [cell, cell]];
  if ("set" in cell) return [column, [], cell.operator === "in" ? cell.set : complementRanges(cell.set)];
  return [column, cell.columns, DIFFERENCES[cell.operator].map((end) => end + cell.offset)];
}

/** State 0 is the start and 1 the end. Undefined if there would be too many edges. */
function pathsOf(rows: HybridData["rows"], universes: readonly Universe[]): Paths | undefined {
  const narrow = [...universes.keys()].filter((column) => universes[column].size <= MAX_VALUES);
  const isApart = ([column, others, set]: Test): boolean =>
    others.length > 0 || (set !== ANYTHING && universes[column].size > MAX_VALUES);
  const tested = rows.map((row) => row.map(testOf));
  const apart = tested.map((row) => new Map(row.filter(isApart).map((test) => [test.join(";"), test])));
  const tests = new Map(apart.flatMap((row) => [...row]));
  const transitions: number[] = [];
  let states = 1;
  for (const [r, row] of tested.entries()) {
    const cells = [
      ...narrow.map((i) => intersectRanges(universes[i].ranges, isApart(row[i]) ? ANYTHING : row[i][2])),
      ...Array.from(tests.keys(), (key) => [Number(apart[r].has(key)), 1]),
    ];
    for (const [i, cell] of cells.entries()) {
      const [from, to] = [i === 0 ? 0 : states, i + 1 < cells.length ? ++states : 1];
      for (const code of rangesValues(cell)) transitions.push(from, code, to);
    }
    if (transitions.length > 3 * MAX_EDGES) return undefined;
  }
  return transitions.length > 0
    ? { transitions: Int32Array.from(transitions), tests: [...tests.values()] }
    : undefined;
}

export function* lowerHybrid({ scope, rows, positive }: HybridData, lowering: Lowering): Generator<void> {
  const { problem, definitions, tabulator } = lowering;
  const variables = lowering.variablesOf(scope);
  const plain = plainRows.get(rows, "", () => {
    const cells = rows.flat();
    return cells.every((cell) => typeof cell === "number") ? Int32Array.from(cells) : undefined;
  });
  if (plain) {
    lowering.requireRows(variables, plain, positive);
    return;
  }
  const leafAt = (column: number): Expr => definitions.leafOf(variables[column]);
  const predicateOf = ([column, others, set]: Test): Expr =>
    memberOf(operation("sub", leafAt(column), sumOf(others.map(leafAt))), set);
  const universes = variables.map((variable) => problem.universes[variable]);
  const paths =
    positive &&
    knownPaths.get(rows, `${universes.map(({ ranges }) => `${ranges};`)}`, () => pathsOf(rows, universes));
  // A diagram does not see into its 0/1 columns, so with those a small table is stronger.
  if (paths && (paths.tests.length === 0 || !tabulator.isSmall(variables))) {
    const columns = [
      ...variables.filter((_, i) => universes[i].size <= MAX_VALUES),
      ...paths.tests.map((test) => definitions.variableOf(predicateOf(test))),
    ];
    yield* requireAutomaton(columns, { transitions: paths.transitions, start: 0, finals: [1] }, lowering);
    return;
  }
  const isListed = anyOf(
    rows.map((row) => allOf(row.flatMap((cell, i) => (cell === STAR ? [] : [predicateOf(testOf(cell, i))])))),
  );
  lowering.require(positive ? isListed : negationOf(isListed));
}
