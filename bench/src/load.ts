// Shows that loading is linear: the last two columns stay level as the input grows.

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { readModel } from "@arcwise/formats";
import { Random } from "@arcwise/model";
import { Solver } from "@arcwise/solver";
import { loadAgainstJson } from "./load-json.ts";

const MB = 2 ** 20;
const RUNS = 3;
const DOMAIN_SIZE = 20;

interface Series {
  readonly title: string;
  readonly sizes: readonly number[];
  readonly unit: string;
  /** The size that the last two columns are divided by. */
  readonly per: number;
  generate(size: number): string;
}

interface Cost {
  readonly readMs: number;
  readonly solverMs: number;
  readonly bytes: number;
}

const SERIES: readonly Series[] = [
  { title: "Ten tables of arity 8", sizes: [5, 10, 20, 50], unit: "MB", per: 1, generate: largeTables },
  {
    title: "Binary tables, each with its own rows",
    sizes: [10_000, 20_000, 50_000, 100_000],
    unit: "constraints",
    per: 1000,
    generate: manyTables,
  },
];

/** Prints the time and the retained memory of `readModel` and `new Solver` on inputs of growing size. */
export async function benchLoad(): Promise<void> {
  setFlagsFromString("--expose-gc");
  const collectGarbage: () => void = runInNewContext("gc");
  await loadAgainstJson(collectGarbage);
  for (const { title, sizes, unit, per, generate } of SERIES) {
    const divisor = per === 1 ? unit : `${per} ${unit}`;
    console.log(`\n${title} (fastest of ${RUNS})\n`);
    console.log(
      `| ${unit} | read ms | solver ms | memory MB | ms per ${divisor} | memory MB per ${divisor} |`,
    );
    console.log(`|${"---:|".repeat(6)}`);
    for (const size of sizes) {
      const input = new TextEncoder().encode(generate(size));
      const costs: Cost[] = [];
      for (let run = 0; run < RUNS; run++) costs.push(await measure(input, collectGarbage));
      const [{ readMs, solverMs, bytes }] = costs.sort(
        (a, b) => a.readMs + a.solverMs - b.readMs - b.solverMs,
      );
      const totals = [size, readMs, solverMs, bytes / MB].map((figure) => figure.toFixed(0));
      const rates = [readMs + solverMs, bytes / MB].map((figure) => ((figure * per) / size).toFixed(1));
      console.log(`| ${[...totals, ...rates].join(" | ")} |`);
    }
  }
}

async function measure(input: Uint8Array, collectGarbage: () => void): Promise<Cost> {
  const before = await memoryInUse(collectGarbage);
  const start = performance.now();
  const model = await readModel(input);
  const read = performance.now();
  const loaded: unknown[] = [model, new Solver(model)];
  const ready = performance.now();
  const bytes = (await memoryInUse(collectGarbage)) - before;
  // This use keeps the model and the solver alive until they have been weighed.
  loaded.length = 0;
  return { readMs: read - start, solverMs: ready - read, bytes };
}

async function memoryInUse(collectGarbage: () => void): Promise<number> {
  // Buffers are released a turn after the collection that finds them dead.
  for (let pass = 0; pass < 3; pass++) {
    collectGarbage();
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function largeTables(megabytes: number): string {
  const random = new Random(1);
  const tables = Array.from({ length: 10 }, (_, i) =>
    table(`x[${4 * i}..${4 * i + 7}]`, "supports", randomTuples(8, (megabytes * MB) / 10, random)),
  );
  return instance(44, tables);
}

function manyTables(count: number): string {
  const random = new Random(1);
  const variables = count / 10;
  const tables = Array.from({ length: count }, (_, i) => {
    const first = i % variables;
    const second = (first + 1 + Math.floor(i / variables)) % variables;
    return table(`x[${first}] x[${second}]`, "conflicts", randomTuples(2, 100, random));
  });
  return instance(variables, tables);
}

function randomTuples(arity: number, length: number, random: Random): string {
  let text = "";
  while (text.length < length) text += `(${Array.from({ length: arity }, () => random.below(DOMAIN_SIZE))})`;
  return text;
}

function table(scope: string, sign: string, tuples: string): string {
  return `<extension><list>${scope}</list><${sign}>${tuples}</${sign}></extension>`;
}

function instance(variables: number, constraints: readonly string[]): string {
  return `<instance format="XCSP3" type="CSP">
<variables><array id="x" size="[${variables}]">0..${DOMAIN_SIZE - 1}</array></variables>
<constraints>
${constraints.join("\n")}
</constraints>
</instance>`;
}
