// Small random models with the structure that presolve looks for, often spoilt a little so that it must not be used.

import { expr, Model, range } from "@arcwise/model";
import { times } from "./random-models.ts";

const pairsIn = (list) => list.flatMap((a, i) => list.slice(i + 1).map((b) => [a, b]));
const rarely = (random) => random.below(8) === 0;
const declare = (model, length, domain, name = "x") =>
  times(length, (i) => model.variable(`${name}${i}`, domain(i)));
const anyOperator = (random) => random.pick(["le", "ge", "eq"]);

/** Items in bins, by a variable for each item, with limits, loads or one greatest load. */
function bins(random, model) {
  const count = 2 + random.below(2);
  const items = declare(model, 4, () => range(Number(rarely(random)), count - Number(!rarely(random))));
  const coefficients = items.map(() => (count > 2 ? 1 + random.below(3) : 1));
  const mean = Math.round(coefficients.reduce((a, b) => a + b) / count);
  const style = random.below(3);
  const loads = declare(model, [0, count, 1][style], () => range(mean - 1, mean + 1), "load");
  const operator = [anyOperator(random), "eq", "le"][style];
  for (let bin = 0; bin < count; bin++) {
    const terms = items.map((item) => (rarely(random) && rarely(random) ? expr.ne : expr.eq)(item, bin));
    model.sum(terms, operator, loads[bin] ?? loads[0] ?? mean + random.below(3) - 1, { coefficients });
  }
  if (loads.length > 0) model.minimize(loads);
}

/** A 0/1 matrix with totals over its rows and columns, as sums or as clauses. */
function matrix(random, model) {
  const rows = times(3, (i) => declare(model, 3, () => [0, 1], `x${i}_`));
  const columns = rows.map((_, j) => rows.map((row) => row[j]));
  for (const lines of [rows, columns]) {
    const operator = anyOperator(random);
    const coefficients = rows.map(() => (lines === rows ? 1 : 1 + random.below(3)));
    for (const line of lines) {
      const style = random.below(8);
      if (style === 0) model.clause(line, []);
      else if (style === 1) for (const pair of pairsIn(line)) model.clause([], pair);
      else model.sum(line, operator, 1 + random.below(lines === rows ? 2 : 4), { coefficients });
    }
  }
}

/** Shifts that are needed each day, against those that each nurse may work. */
function roster(random, model) {
  const nurses = times(3, (i) => declare(model, 2, () => range(0, 2), `x${i}_`));
  for (const day of [0, 1]) {
    for (const shift of [1, 2])
      model.sum(
        nurses.map((days) => expr.eq(days[day], shift)),
        rarely(random) ? "ge" : "eq",
        1,
      );
  }
  for (const days of nurses) {
    const working = days.map((x) => expr.ne(x, 0));
    model.sum([...working, ...days.map((x) => expr.eq(x, 2))], "le", 1 + random.below(3));
  }
}

function colouring(random, model) {
  const nodes = declare(model, 5, () => range(Number(rarely(random)), 3 + Number(rarely(random))));
  for (const [x, y] of pairsIn(nodes)) {
    const shared = x.values.filter((value) => y.values.includes(value)).slice(Number(rarely(random)));
    random.pick([
      () => model.intension(expr.ne(x, y)),
      () => model.intension(expr.ne(x, rarely(random) ? expr.add(y, 1) : y)),
      () => model.allDifferent([x, y], { except: rarely(random) ? [2] : [] }),
      () => model.forbid([x, y], [[1, 3], ...shared.map((value) => [value, value])]),
      () => shared.map((value) => model.intension(expr.or(expr.ne(x, value), expr.ne(y, value)))),
      () => model.intension(rarely(random) ? expr.le(x, y) : expr.ne(y, x)),
    ])();
  }
  if (random.below(2)) model.minimize(nodes, { aggregate: random.pick(["maximum", "nValues"]) });
}

/** Sums over a few directions, some under a condition, with totals and an objective among them. */
function equations(random, model) {
  const amounts = declare(model, 3, () => range(random.below(2) - 1, 1));
  const totals = declare(model, 2, () => range(random.pick([-4, -4, 0]), random.pick([2, 4])), "total");
  const weights = (list) => list.map(() => random.pick([1, 1, 1, 2, -1, -2]));
  const directions = times(2, () => weights(amounts));
  for (const total of totals) model.sum(amounts, "eq", total, { coefficients: weights(amounts) });
  const along = (factor) => random.pick(directions).map((coefficient) => factor * coefficient);
  for (let i = random.below(4); i > 0; i--) {
    const scope = rarely(random) ? [...totals, ...amounts.slice(1)] : amounts;
    const coefficients = scope === amounts ? along(random.pick([1, -1, 2])) : weights(scope);
    const onlyIf = random.below(4) === 0 ? expr.eq(amounts[0], 1) : undefined;
    model.sum(scope, anyOperator(random), random.below(4) - 1, { coefficients, onlyIf });
  }
  const goal = random.pick(["minimize", "maximize"]);
  if (random.below(2)) model[goal](totals, { coefficients: weights(totals) });
  else model[goal](amounts, { coefficients: along(random.pick([1, -3])) });
}

/** Look-ups in lists that overlap, mostly by one index and with one result. */
function lookUps(random, model) {
  const cells = declare(model, 4, () => range(random.below(2), 2));
  const [index, result] = declare(model, 2, () => range(0, 2), "y");
  const usually = (variable) => (rarely(random) ? random.pick(cells) : variable);
  for (let i = 2 + random.below(2); i > 0; i--) {
    const list = times(3, () => (rarely(random) ? random.pick([index, result, 1]) : random.pick(cells)));
    const onlyIf = rarely(random) ? expr.eq(cells[0], 1) : undefined;
    model.element(list, usually(index), usually(result), { startIndex: Number(rarely(random)), onlyIf });
  }
  if (random.below(2)) model.minimize(cells, { coefficients: [1, -1, 2, -2] });
}

export const STRUCTURES = { bins, matrix, roster, colouring, equations, lookUps };

export function structuredModel(random, structure) {
  const model = new Model();
  STRUCTURES[structure](random, model);
  return model;
}
