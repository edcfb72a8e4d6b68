import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUILT_INS, IMPLICATIONS } from "./support/built-ins.ts";
import { GLOBALS } from "./support/globals.ts";
import { ARCWISE, enumerate, expectedOf, ROOT } from "./support/minizinc.ts";
import { MODELS } from "./support/models.ts";

const called = new Set<string>();

async function expectSolutions(model: string, expected: string[], native?: string) {
  const { solutions, calls } = await enumerate(model, ARCWISE);
  for (const name of calls) called.add(name);
  if (native) expect(calls).toContain(native);
  expect(expected.length).toBeGreaterThan(0);
  expect(solutions).toEqual(expected.toSorted());
}

/** The solutions with a Boolean `b` that implies the constraint, or is its truth, from those of the plain constraint. */
async function controlledBy(variables: string, plain: string, isReified: boolean) {
  const [all, satisfying] = await Promise.all([expectedOf(variables), expectedOf(plain)]);
  const holds = new Set(satisfying);
  return [
    ...satisfying.map((solution) => `${solution} b = true;`),
    ...all
      .filter((solution) => !isReified || !holds.has(solution))
      .map((solution) => `${solution} b = false;`),
  ];
}

describe("built-ins", () => {
  for (const [variables, name, args, controlled = []] of BUILT_INS) {
    // Gecode's own power takes only a fixed exponent.
    const stated = name === "int_pow" ? "z = [1, x, x * x, x * x * x][y + 1]" : `${name}(${args})`;
    const plain = `${variables} constraint ${stated};`;
    test(name, async () => {
      const isAlias = name === "int_eq" || name === "bool_eq" || name === "set_in";
      await expectSolutions(
        `${variables} constraint ${name}(${args});`,
        await expectedOf(plain),
        isAlias ? undefined : name,
      );
    });
    for (const suffix of controlled) {
      test(name + suffix, async () => {
        const model = `${variables} var bool: b; constraint ${name}${suffix}(${args}, b);`;
        await expectSolutions(model, await controlledBy(variables, plain, suffix === "_reif"), name + suffix);
      });
    }
  }
  test.each(IMPLICATIONS)("%s %s", async (variables, call, meaning) => {
    const expected = await controlledBy(variables, `${variables} constraint ${meaning};`, false);
    await expectSolutions(`${variables} var bool: b; constraint ${call};`, expected, call.split("(")[0]);
  });
});

describe("globals", () => {
  for (const [file, variables, call, native, under = []] of GLOBALS) {
    const head = `include "${file}.mzn"; ${variables}`;
    const plain = `${head} constraint ${call};`;
    test(call, async () => expectSolutions(plain, await expectedOf(plain), native));
    for (const connective of under) {
      test(`b ${connective} ${call}`, async () => {
        const model = `${head} var bool: b; constraint b ${connective} ${call};`;
        await expectSolutions(model, await controlledBy(variables, plain, connective === "<->"));
      });
    }
  }
});

describe("models", () => {
  test.each(Object.entries(MODELS))("%s", async (_, model) =>
    expectSolutions(model, await expectedOf(model)),
  );
});

describe("the library", { concurrent: false }, () => {
  test("declares no predicate that the tests above left uncalled", () => {
    const folder = join(ROOT, "dist/minizinc");
    const text = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
    const declared = [...text.join("").matchAll(/predicate (\w+)\([^=;]*\);/g)].map(([, name]) => name);
    expect(declared.length).toBeGreaterThan(60);
    expect(declared.filter((name) => !called.has(name))).toEqual([]);
  });
});
