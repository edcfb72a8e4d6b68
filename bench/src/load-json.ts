// Times reading and compiling a large file against `JSON.parse` on the same rows.

import { readModel, writeXcsp3 } from "@arcwise/formats";
import { Model, type TableData } from "@arcwise/model";
import { Solver } from "@arcwise/solver";
import { generateRb } from "@arcwise/study";
import { median, milliseconds, printTable, ratio } from "./figures.ts";

const RUNS = 5;

function jsonOf(model: Model): string {
  const tables = Model.draftOf(model).constraints as TableData[];
  return JSON.stringify(
    tables.map(({ scope: { length: arity }, rows }) =>
      Array.from({ length: rows.length / arity }, (_, row) => [
        ...rows.subarray(row * arity, (row + 1) * arity),
      ]),
    ),
  );
}

export async function loadAgainstJson(collectGarbage: () => void): Promise<void> {
  const model = generateRb({ n: 20, d: 5, k: 8, e: 18, t: 0.8, seed: 1 });
  const xml = new TextEncoder().encode(writeXcsp3(model));
  const json = jsonOf(model);
  const time = async (work: () => unknown): Promise<number> => {
    collectGarbage();
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  const rounds: number[][] = [];
  for (let run = 0; run < RUNS; run++)
    rounds.push([
      await time(async () => new Solver(await readModel(xml))),
      await time(() => JSON.parse(json)),
    ]);
  const [loadMs, parseMs] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
  console.log(`\nModel RB (20, 5, 8, 18, 0.8), the median of ${RUNS}\n`);
  printTable(
    ["Read and compile ms", "JSON.parse ms", "Ratio"],
    [[milliseconds(loadMs), milliseconds(parseMs), ratio(loadMs / parseMs)]],
  );
}
