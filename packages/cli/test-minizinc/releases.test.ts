// Every native global in every context, under each release of MiniZinc. Flattening is slow, so the globals share a model.

import { readModel } from "@arcwise/formats";
import { Solver } from "@arcwise/solver";
import { describe, expect, test } from "vitest";
import { GLOBALS } from "./support/globals.ts";
import { expectedOf } from "./support/minizinc.ts";
import { RELEASES } from "./support/releases.ts";

const ABSENT = -9;

/** How a call is stated, and the values that `b` may have where the call holds and where it does not. */
const CONTEXTS = {
  plain: [(call) => `b /\\ ${call}`, [1], []],
  reified: [(call) => `b <-> ${call}`, [1], [0]],
  "half-reified": [(call) => `b -> ${call}`, [0, 1], [0]],
  negated: [(call) => `b /\\ not ${call}`, [], [1]],
  "negated and half-reified": [(call) => `b -> not ${call}`, [0], [0, 1]],
};

/** One case with variables of its own, whose values are copied to the array `shown7` if its number is 7. */
function caseOf(variables: string, constraint: string, number: number) {
  const declarations = `${variables} var bool: b;`;
  const names = [...declarations.matchAll(/([^;]*): (\w+);/g)];
  const cells = names.map(([, type, name]) => {
    const list = type.includes("array") ? `array1d(${name})` : `[${name}]`;
    return `[${type.includes("opt") ? `cell default ${ABSENT}` : "cell + 0"} | cell in ${list}]`;
  });
  const text = `${declarations} constraint ${constraint};
    array [int] of var int: cells = ${cells.join(" ++ ")};
    array [index_set(cells)] of var int: shown; constraint shown = cells;`;
  const own = [...names.map(([, , name]) => name), "cells", "shown"];
  return text.replace(new RegExp(`\\b(${own.join("|")})\\b`, "g"), `$1${number}`);
}

/** For a variable of some FlatZinc, gives the file without the variables that no chain of items links to it. */
function partsOf(flatZinc: string) {
  const items = flatZinc.split("\n").filter((line) => !/^(%|predicate)/.test(line));
  const variables = new Set(items.map((item) => /^(?:array .* of )?var [^:]*: (\w+)/.exec(item)?.[1]));
  const namesIn = items.map((item) => (item.match(/\w+/g) ?? []).filter((word) => variables.has(word)));
  return (name: string) => {
    const linked = new Set([name]);
    const isLinked = (names) => names.some((other) => linked.has(other));
    for (let size = 0; size < linked.size; ) {
      size = linked.size;
      for (const names of namesIn) if (isLinked(names)) for (const other of names) linked.add(other);
    }
    return items.filter((_, i) => namesIn[i].length === 0 || isLinked(namesIn[i])).join("\n");
  };
}

/** The values in a solution as MiniZinc prints it, without the indices. */
function valuesIn(solution: string) {
  const values = solution.match(/(-?\d+|true|false|<>)(?=[,;\]])/g) ?? [];
  return values.map((value) => ({ true: 1, false: 0, "<>": ABSENT })[value] ?? Number(value));
}

describe.each(RELEASES)("%s", (_, flatten) => {
  describe.each(Object.entries(CONTEXTS))("%s", (_, [state, whereTrue, whereFalse]) => {
    let parts: Promise<ReturnType<typeof partsOf>> | undefined;
    const cases = GLOBALS.map(([, variables, call], i) => caseOf(variables, state(call), i));

    for (const [number, [file, variables, call]] of GLOBALS.entries()) {
      test(call, async () => {
        parts ??= flatten(`include "globals.mzn";\n${cases.join("\n")}`).then(partsOf);
        const [partWith, all, satisfying] = await Promise.all([
          parts,
          expectedOf(variables),
          expectedOf(`include "${file}.mzn"; ${variables} constraint ${call};`),
        ]);
        const holds = new Set(satisfying);
        const expected = all.flatMap((solution) =>
          (holds.has(solution) ? whereTrue : whereFalse).map((b) => String([...valuesIn(solution), b])),
        );
        const model = await readModel(partWith(`shown${number}`));
        const project = valuesIn(`${all[0]} b = true;`).map((_, i) => model.find(`shown${number}[${i + 1}]`));
        const listed = Array.from(new Solver(model).solutions({ project }), (found) =>
          String(found.get(project)),
        );
        expect(listed.sort()).toEqual(expected.sort());
      });
    }
  });

  test.each([
    ["constraint x + y = 10 /\\ x - y = 3;", 0n],
    ["constraint x + y = 10 /\\ x - y = 4;", 1n],
    ["constraint x in 0..2 /\\ y in 0..2; var 0..2: n; constraint among(n, [x, y], 1..100000000);", 9n],
    [
      "var bool: b; constraint x in 0..2 /\\ y in 0..2 /\\ (b <-> regular([x, y], 1, 2, [| 1, 0 |], 1, {1}));",
      9n,
    ],
  ])("%s has %i solutions", async (text, count) => {
    const model = await readModel(await flatten(`include "globals.mzn"; var int: x; var int: y; ${text}`));
    expect(new Solver(model).count()).toMatchObject({ complete: true, count });
  });

  test("a float objective is refused with the number to scale", async () => {
    const flatZinc = await flatten("var 1..9: x; var 1..9: y; solve maximize 0.5 * x + y;");
    await expect(readModel(flatZinc)).rejects.toThrow("scale 0.5 to a whole number");
  });
});
