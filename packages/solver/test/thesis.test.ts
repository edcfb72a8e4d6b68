// The worked examples of chapter 3 of the thesis, as far as its text gives their data.

import { Gac, Kernel, Link, Str, Str3, Table } from "@arcwise/kernels";
import { Model, range } from "@arcwise/model";
import { describe, expect, test } from "vitest";
import { contains, exclude } from "../src/engine/values.ts";
import { finish, Runner, Solver } from "../src/index.ts";
import { BACKENDS, KERNEL_NAMES } from "./support/property.ts";

/** Figure 3.5. */
const C12 = [
  [2, 1],
  [3, 1],
  [3, 2],
  [4, 1],
  [4, 2],
  [4, 3],
];
/** The text gives c23 only through its effects, which are those of x2 > x3. */
const C23 = C12;

function network(tables, options) {
  const model = new Model();
  const variables = [1, 2, 3].map((i) => model.variable(`x${i}`, range(1, 4)));
  for (const [first, rows] of tables) model.allow(variables.slice(first - 1, first + 1), rows);
  const runner = Runner.of(Model.draftOf(model), { search: "dom", ...options });
  const { engine } = runner.compiled;
  finish(runner.root.enter([]));
  return {
    engine,
    domain: (i) => [1, 2, 3, 4].filter((value) => contains(engine.mem, engine.variables[i - 1], value)),
    remove: (i, value) => exclude(engine.mem, engine.variables[i - 1], value) && finish(runner.root.settle()),
    field: (field, table = 0) => engine.mem[engine.posted.addresses[table] + field],
    words: (at, length) => [...engine.mem.subarray(at, at + length)],
  };
}

describe.each(BACKENDS)("%s", (_, backend) => {
  test.each(KERNEL_NAMES)("figures 3.1 to 3.4 and 3.12 under %s", (kernel) => {
    const alone = network([[1, C12]], { ...backend, kernel });
    expect([alone.domain(1), alone.domain(2)]).toEqual([
      [2, 3, 4],
      [1, 2, 3],
    ]);
    alone.remove(2, 1);
    expect(alone.domain(1)).toEqual([3, 4]);

    const second = network([[2, C23]], { ...backend, kernel });
    second.remove(2, 4);
    expect([second.domain(2), second.domain(3)]).toEqual([
      [2, 3],
      [1, 2],
    ]);
  });

  test("figure 3.1: LastGAC of (x1, 4) moves from row 3 to row 4, and back", () => {
    const { engine, remove, field, words } = network([[1, C12]], { ...backend, kernel: "gac2001" });
    const lastGac = () =>
      (engine.mem[field(Gac.Lists) + words(field(Gac.Last), 4)[3]] - field(Table.Rows)) / 2;
    expect(lastGac()).toBe(3);
    engine.push();
    remove(2, 1);
    expect(lastGac()).toBe(4);
    engine.popTo(1);
    expect(lastGac()).toBe(3);
  });

  test.each(["str1", "str2"])("figure 3.3: %s deletes rows 3, 4 and 5", (kernel) => {
    const { remove, field, words } = network([[2, C23]], { ...backend, kernel });
    remove(2, 4);
    expect(words(field(Str.Position), 6).slice(field(Str.Limit)).sort()).toEqual([3, 4, 5]);
  });

  test("figures 3.5, 3.6 and 3.9: STR3's lists, separators, dependencies and invalid rows", () => {
    const { engine, remove, field, words, domain } = network([[1, C12]], { ...backend, kernel: "str3" });
    const starts = words(field(Str3.Starts), 9);
    const lists = starts
      .slice(0, 8)
      .map((start, value) => words(field(Str3.Lists) + start, starts[value + 1] - start));
    expect(lists).toEqual([[], [0], [1, 2], [3, 4, 5], [0, 1, 3], [2, 4], [5], []]);
    expect(words(field(Str3.Separators), 8).map((place, value) => place - starts[value])).toEqual([
      -1, 0, 1, 2, 2, 1, 0, -1,
    ]);
    const from = (value) =>
      value < 0
        ? []
        : [`x${1 + (value >> 2)}=${1 + (value & 3)}`, ...from(engine.mem[field(Str3.NextDependent) + value])];
    const dependents = () => words(field(Str3.FirstDependent), 6).map((head) => from(head).sort().join(" "));
    expect(dependents()).toEqual(["x1=2 x2=1", "x1=3", "x2=2", "x1=4", "", "x2=3"]);

    remove(1, 2);
    expect([words(field(Str3.Dense), field(Str3.Members)), dependents()[3]]).toEqual([[0], "x1=4 x2=1"]);
    remove(1, 3);
    expect([words(field(Str3.Dense), field(Str3.Members)), dependents()[4], domain(2)]).toEqual([
      [0, 1, 2],
      "x2=2",
      [1, 2, 3],
    ]);
  });

  test("figure 3.10: eSTR's sub-tuples and counters", () => {
    // Only tables that share two variables have counters, so x2 is shared together with a copy of itself.
    const model = new Model();
    const [x1, x2, copy, x3] = ["x1", "x2", "copy", "x3"].map((name) => model.variable(name, range(1, 4)));
    model.allow(
      [x1, x2, copy],
      C12.map(([a, b]) => [a, b, b]),
    );
    model.allow(
      [x2, copy, x3],
      C23.map(([b, c]) => [b, b, c]),
    );
    const { mem, posted } = Runner.of(Model.draftOf(model), { ...backend, kernel: "estr1" }).compiled.engine;
    const linkField = (field, length) => {
      const at = mem[mem[posted.addresses[0] + Str.Links] + field];
      return [...mem.subarray(at, at + length)];
    };
    const subtuples = linkField(Link.Subtuples, 6);
    const firstSeen = [...new Set(subtuples)];
    expect(subtuples.map((subtuple) => firstSeen.indexOf(subtuple))).toEqual([0, 0, 1, 0, 1, 2]);
    expect(
      firstSeen.map((subtuple) => linkField(Link.Counters, Math.max(...subtuples) + 1)[subtuple]),
    ).toEqual([3, 2, 1]);
    expect(firstSeen.map((subtuple) => linkField(Link.Lost, Math.max(...subtuples) + 1)[subtuple])).toEqual([
      1, 0, 0,
    ]);
  });
});

test.each([
  [150, Kernel.StrN],
  [50, Kernel.Str1],
])("section 3.7: with %i of 200 tuples allowed, STR-h keeps the 50 rows", (allowed, kernel) => {
  const model = new Model();
  const scope = [model.variable("x", range(0, 19)), model.variable("y", range(0, 9))];
  model.allow(
    scope,
    Array.from({ length: allowed }, (_, rank) => [rank % 20, Math.floor(rank / 20)]),
  );
  const { mem, posted } = Runner.of(Model.draftOf(model), { kernel: "strh" }).compiled.engine;
  expect([posted.entries[0].kernel, mem[posted.addresses[0] + Table.RowCount]]).toEqual([kernel, 50]);
  expect(new Solver(model, { kernel: "strh" }).count().count).toBe(BigInt(allowed));
});
