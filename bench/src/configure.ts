import { readFileSync } from "node:fs";
import { readModel } from "@arcwise/formats";
import {
  expr,
  type IntegerTerm,
  Model,
  Random,
  type Value,
  type Variable,
  variablesIn,
} from "@arcwise/model";
import { Configurator, Solver } from "@arcwise/solver";
import { CATALOGUE_SHAPES, generateCatalogue } from "./catalogue.ts";
import { median, milliseconds, printTable, quantile } from "./figures.ts";

/** Of the clicks, this share takes a choice back and this share excludes a value. */
const RETRACTS = 0.15;
const EXCLUDES = 0.1;
/** No variable with more values is shown as an option. */
const MAX_SHOWN = 1000;
const SOLVER_TIMEOUT_MS = 1000;

type Times = Map<string, number[]>;

/** The processor time of the whole process, which other work on the machine hardly changes. */
function now(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function timed<T>(times: Times, step: string, work: () => T): T {
  const start = now();
  const result = work();
  times.set(step, [...(times.get(step) ?? []), now() - start]);
  return result;
}

/** The objective, if it is a weighted sum of variables, and the variables to click on. */
function partsOf(model: Model): { price: IntegerTerm | undefined; options: Variable[] } {
  const { objective, variables } = Model.draftOf(model);
  const priced = variablesIn(objective?.terms ?? []).map(
    (index) => model.find(variables[index].name) as Variable<number>,
  );
  const isSum =
    objective?.aggregate === "sum" &&
    priced.length === objective.terms.length &&
    objective.terms.every(
      (term, i) =>
        priced[i] &&
        typeof term === "object" &&
        "variable" in term &&
        typeof objective.coefficients[i] === "number",
    );
  return {
    price: isSum
      ? expr.add(...priced.map((term, i) => expr.mul(objective.coefficients[i] as number, term)))
      : undefined,
    options: model.variables.filter(({ size }) => size <= MAX_SHOWN),
  };
}

/** A new configurator, and random clicks until nothing is left to choose. */
function runSession(model: Model, random: Random, times: Times): void {
  const { price, options } = partsOf(model);
  const shown = price === undefined ? "all values" : "all values and the price range";
  const survey = (configurator: Configurator): { variable: Variable; values: Value[] }[] => {
    if (price !== undefined) configurator.bounds(price);
    return options.map((variable) => ({ variable, values: configurator.values(variable) }));
  };
  let [configurator, listed] = timed(times, `Construct, with ${shown}`, () => {
    const made = new Configurator(model);
    return [made, survey(made)] as const;
  });
  for (let clicks = 1; ; clicks++) {
    const open = listed.filter(({ values }) => values.length > 1);
    if (open.length === 0) return;
    const { variable, values } = random.pick(open);
    const draw = random.next();
    listed = timed(times, `Click, with ${shown}`, () => {
      if (draw < RETRACTS && configurator.choices.length > 0)
        configurator.retract(random.pick(configurator.choices).variable);
      else if (!configurator[draw > 1 - EXCLUDES ? "exclude" : "choose"](variable, random.pick(values)))
        throw new Error(`a listed value of ${variable.name} was refused`);
      return survey(configurator);
    });
    if (price === undefined) continue;
    timed(times, "Then the least price with every value", () =>
      options.map((option) => configurator.leastWith(price, option)),
    );
    if (clicks === 1) compareWithSolver(model, configurator, price, times);
  }
}

/** Checks the price range against a solver that is already compiled, and times that. */
function compareWithSolver(model: Model, configurator: Configurator, price: IntegerTerm, times: Times): void {
  if (configurator.choices.some(({ kind }) => kind === "exclude")) return;
  const solver = new Solver(model, { timeoutMs: SOLVER_TIMEOUT_MS });
  const given = configurator.choices.map(({ variable, value }) => [variable, value] as const);
  const goals = [{ minimize: price }, { maximize: price }];
  for (const goal of goals) solver.solve({ ...goal, maxFailures: 0 });
  const [low, high] = timed(times, "The first click's range by Solver.solve, to 1 s an end", () =>
    goals.map((goal) => solver.solve({ ...goal, given })),
  );
  const { min, max } = configurator.bounds(price);
  if ((low.complete && low.objective !== min) || (high.complete && high.objective !== max))
    throw new Error(`the solver's range is ${low.objective} to ${high.objective}, and not ${min} to ${max}`);
}

function report(title: string, models: readonly Model[], random: Random): void {
  const times: Times = new Map();
  for (const model of models) runSession(model, random, times);
  printTable(
    [title, "Samples", "Median ms", "99th percentile ms", "Worst ms"],
    Array.from(times, ([step, samples]) => [
      step,
      samples.length,
      ...[median(samples), quantile(samples, 0.99), quantile(samples, 1)].map(milliseconds),
    ]),
  );
}

/** Without a file, each session has a catalogue of its own, of 30 options and 70 tables. */
export async function benchConfigurator(
  file: string | undefined,
  { sessions, seed }: { readonly sessions: number; readonly seed: number },
): Promise<void> {
  const random = new Random(seed);
  if (file !== undefined) {
    const model = await readModel(readFileSync(file), { file });
    return report("Step", Array(sessions).fill(model), random);
  }
  for (const [title, shape] of Object.entries(CATALOGUE_SHAPES))
    report(
      title,
      Array.from({ length: sessions }, () => generateCatalogue(random, shape)),
      random,
    );
}
