import { expr, Model, range } from "@arcwise/model";
import { expect, test } from "vitest";
import { checkModel } from "../src/conformance/harness.ts";
import { gacClosure } from "../src/conformance/oracles.ts";
import { atLeast, atMost, maximum, minimum } from "../src/engine/values.ts";
import { finish, Runner, Solver } from "../src/index.ts";
import { auditExplanations } from "./support/audit.ts";
import { describeBackends, forSeeds } from "./support/property.ts";
import { times } from "./support/random-models.ts";

const snapshotOf = (model) => Model.draftOf(model).snapshot();

/** Whether terms within these bounds can all differ. */
function canDiffer(bounds, except, taken = []) {
  if (bounds.length === 0) return true;
  const [[low, high], ...rest] = bounds;
  return times(high - low + 1, (i) => low + i).some(
    (value) =>
      (except.includes(value) || !taken.includes(value)) && canDiffer(rest, except, [...taken, value]),
  );
}

/** Variables too wide for bitsets, with offsets that bring their windows close together. */
function wideModel(random, count) {
  const model = new Model();
  const base = random.pick([0, -3, 2 ** 31 - 5000, 100 - 2 ** 31]);
  const offsets = times(count, () => random.pick([0, 0, 1, -7]));
  const variables = times(count, (i) => model.variable(`x${i}`, range(base - 20, base + 4000)));
  const except = random.below(4) ? [] : [base + random.below(count)];
  model.allDifferent(
    variables.map((x, i) => expr.add(x, offsets[i])),
    { except },
  );
  const windows = times(count, () => base + random.below(count)).map((low) => [low, low + random.below(4)]);
  return { model, variables, offsets, except, windows };
}

describeBackends((_, backend) => {
  const shiftedModel = (random) => {
    const model = new Model();
    const count = 4 + random.below(3);
    const base = random.pick([0, 29, 62]);
    const isPermutation = random.below(2) === 0;
    const terms = times(count, (i) => {
      const offset = random.pick([0, 1, -40]);
      const values = random.shuffle(times(count + Number(!isPermutation), (value) => base + value));
      const kept = [...values.slice(0, 2 + random.below(3)), ...(isPermutation || i > 0 ? [] : [-1])];
      return expr.add(
        model.variable(
          `x${i}`,
          kept.map((value) => value - offset),
        ),
        offset,
      );
    });
    model.allDifferent(terms);
    return model;
  };

  test("terms with offsets are GAC, and need no variables of their own", () => {
    forSeeds(30, (random) => {
      const model = shiftedModel(random);
      checkModel(snapshotOf(model), backend, gacClosure, random);
      expect(Runner.of(snapshotOf(model), backend).compiled.engine.variables.length).toBe(
        model.variables.length,
      );
    });
  });

  test("Hall sets explain soundly", () => {
    let checked = 0;
    forSeeds(60, (random) => {
      const model = shiftedModel(random);
      // This takes values from several variables at once, so that the matching can fail.
      const flag = model.variable("flag", [0, 1]);
      for (const x of model.variables.slice(0, 4))
        model.intension(expr.or(flag, expr.ne(x, random.pick(x.values))));
      checked += auditExplanations(snapshotOf(model), backend, random);
    });
    expect(checked).toBeGreaterThan(2000);
  });

  test("wide domains are bounds consistent", () => {
    forSeeds(30, (random) => {
      const { model, offsets, except, windows } = wideModel(random, 7);
      const runner = Runner.of(snapshotOf(model), { ...backend, search: "dom" });
      const { engine } = runner.compiled;
      finish(runner.root.enter([]));
      for (let round = 0; round < 6; round++) {
        const bounds = random.shuffle(windows).map(([low, high]) => [low, high + random.below(2)]);
        engine.push();
        for (const [i, [low, high]] of bounds.entries()) {
          atLeast(engine.mem, engine.variables[i], low - offsets[i]);
          atMost(engine.mem, engine.variables[i], high - offsets[i]);
        }
        const isAlive = finish(runner.root.settle());
        expect(isAlive).toBe(canDiffer(bounds, except));
        for (const [i, [low, high]] of isAlive ? bounds.entries() : []) {
          const supported = times(high - low + 1, (k) => low + k).filter((value) =>
            canDiffer(bounds.with(i, [value, value]), except),
          );
          const actual = [minimum, maximum].map((end) => end(engine.mem, engine.variables[i]) + offsets[i]);
          expect(actual).toEqual([supported[0], supported.at(-1)]);
        }
        engine.popTo(engine.depth - 1);
      }
    });
  });

  test("Hall intervals explain soundly", () => {
    let checked = 0;
    forSeeds(60, (random) => {
      const { model, variables, offsets, windows } = wideModel(random, 6);
      for (const [i, [low, high]] of windows.entries())
        model.sum([variables[i]], "in", range(low - offsets[i], high + 1 - offsets[i]));
      model.intension(expr.le(expr.add(variables[0], offsets[0]), expr.add(variables[1], offsets[1] + 1)));
      checked += auditExplanations(snapshotOf(model), backend, random);
    });
    expect(checked).toBeGreaterThan(1000);
  });

  test("many lists have the solutions of their definition, and explain soundly", () => {
    forSeeds(20, (random) => {
      const model = new Model();
      const lists = times(4, (i) => times(2, (k) => model.variable(`x${i}_${k}`, range(0, 1 + k))));
      const except = times(random.below(3), () => [random.below(2), random.below(3)]);
      model.allDifferentLists(lists, { except });
      const tuples = times(6 ** 4, (code) => times(4, (i) => Math.floor(code / 6 ** i) % 6));
      const mayRepeat = (code) => except.some(([a, b]) => 3 * a + b === code);
      const expected = tuples.filter((codes) =>
        codes.every((code, i) => mayRepeat(code) || codes.indexOf(code) === i),
      );
      expect(new Solver(model, backend).count().count).toBe(BigInt(expected.length));
      expect(auditExplanations(snapshotOf(model), backend, random)).toBeGreaterThan(0);
    });
  });
});

test("the greatest of many wide values is proved least", () => {
  const model = new Model();
  const variables = times(14, (i) => model.variable(`x${i}`, range(0, 1e9)));
  model.allDifferent(variables);
  model.minimize(expr.max(...variables));
  expect(new Solver(model).solve()).toMatchObject({ status: "optimal", objective: 13 });
});

test("lists take memory in proportion to their number", () => {
  const model = new Model();
  const lists = times(600, (i) => times(3, (k) => model.variable(`x${i}_${k}`, range(0, 9))));
  model.allDifferentLists(lists, { except: [[9, 9, 9]] });
  expect(new Solver(model, { maxMemoryMb: 8 }).solve().status).toBe("sat");
});
