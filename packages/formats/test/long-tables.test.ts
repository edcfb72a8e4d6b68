// Long runs of plain tuples are read in Wasm, and all else by the scanner that it hands back to.

import { Model, Random, STAR } from "@arcwise/model";
import { afterEach, describe, expect, test, vi } from "vitest";
import { readModel } from "../src/index.ts";
import { PlainTuples } from "../src/xcsp/plain-tuples.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function instance(domain, ...tables) {
  const extensions = tables.map(
    (text) => `<extension><list>x[]</list><supports>${text}</supports></extension>`,
  );
  return `<instance format="XCSP3" type="CSP"><variables>${domain}</variables><constraints>${extensions.join("")}</constraints></instance>`;
}

const INTEGERS = '<array id="x" size="[3]">-2000000000..2000000000</array>';
const rowsOf = async (text) => Model.draftOf(await readModel(text)).constraints.map(({ rows }) => [...rows]);

afterEach(() => vi.unstubAllGlobals());

describe.each(["with", "without"])("%s Wasm", (mode) => {
  const choose = () => mode === "without" && vi.stubGlobal("WebAssembly", undefined);

  test("every spelling of a cell is read, however the text is cut", async () => {
    choose();
    const random = new Random(1);
    const cell = () =>
      random.below(20) === 0 ? STAR : random.below(10 ** random.below(10)) * random.pick([1, 1, -1]) || 0;
    const tables = [9000, 3, 4000].map((count) => times(count, () => times(3, cell)));
    const spell = (row) => {
      const cells = row.map((value) => (value === STAR ? "*" : value));
      return `(${cells.join(random.below(50) === 0 ? " , " : ",")})${random.pick(["", "", "", "\n", " ", "\t"])}`;
    };
    const scan = vi.spyOn(PlainTuples.prototype, "cells", "get");
    const read = await rowsOf(instance(INTEGERS, ...tables.map((rows) => rows.map(spell).join(""))));
    expect(read).toEqual(tables.map((rows) => rows.flat()));
    const inWasm = scan.mock.results.reduce((cells, { value }) => cells + value.length, 0);
    expect(inWasm > 15_000).toBe(mode === "with");
    scan.mockRestore();
  });

  test.each([2, 3, 8, 9, 17])(
    "tuples of %i digits are read among others of the same length",
    async (arity) => {
      choose();
      const random = new Random(2);
      const rows = times(5000, () =>
        times(arity, () => (random.below(10 * arity) === 0 ? STAR : random.below(10))),
      );
      const text = rows.map((row) => `(${row.map((value) => (value === STAR ? "*" : value))})`).join("");
      expect(await rowsOf(instance(INTEGERS.replace("[3]", `[${arity}]`), text))).toEqual([rows.flat()]);
    },
  );

  test("a digit in place of any comma of a long tuple is refused", async () => {
    choose();
    const tuple = `(${times(17, () => 1)})`;
    for (let comma = 2; comma < tuple.length - 1; comma += 2) {
      const text = `${tuple.repeat(400)}${tuple.slice(0, comma)}1${tuple.slice(comma + 1)}`;
      await expect(readModel(instance(INTEGERS.replace("[3]", "[17]"), text))).rejects.toThrow(
        "a tuple has 16 values where the first has 17",
      );
    }
  });

  test("a number that does not print as it was written stays a symbol", async () => {
    choose();
    const text = instance(
      '<array id="x" size="[3]" type="symbolic">7 007 0 -0 a</array>',
      `${"(7,0,7)".repeat(3000)}(007,0,7)(7,-0,7)`,
    );
    const [rows] = await rowsOf(text);
    expect(new Set(rows).size).toBe(4);
  });

  test.each([
    ["(1,2)", /a tuple has 2 values where the first has 3/],
    ["(1,2,3,4)", /a tuple has 4 values/],
    ["(1,,3)", /malformed tuples/],
    ["(1,-,3)", /"-"/],
    ["(1,:,3)", /":"/],
    ["(123,4)", /a tuple has 2 values/],
    ["(1)(2,3)", /a tuple has 1 value/],
  ])("%s deep in a table is refused on its line", async (flaw, message) => {
    choose();
    const error = await readModel(instance(INTEGERS, `${"(1,2,3)\n".repeat(5000)}${flaw}(1,2,3)`)).catch(
      (e) => e,
    );
    expect(error.message).toMatch(message);
    expect(error.line).toBe(5001);
  });
});
