import { ANY, Model, range } from "@arcwise/model";
import { expect, test } from "vitest";
import { Solver } from "../src/index.ts";
import { sortRows } from "../src/relations/sorting.ts";
import { BACKENDS, forSeeds } from "./support/property.ts";
import { times } from "./support/random-models.ts";

test("rows are sorted as by comparison, without duplicates, and the input is left alone", () => {
  forSeeds(60, (random) => {
    const sizes = times(1 + random.below(6), () => random.pick([1, 2, 3, 9, 70, 5000]));
    const rows = times(random.pick([1, 2, 30, 3000]), () => sizes.map((size) => random.below(size + 1) - 1));
    const cells = Int32Array.from(rows.flat());
    const distinct = [...new Map(rows.map((row) => [row.join(), row])).values()];
    distinct.sort((a, b) => a.map((cell, i) => cell - b[i]).find((difference) => difference !== 0) ?? 0);
    const sorted = sortRows(cells, sizes);
    expect(sorted.join()).toBe(distinct.flat().join());
    expect(cells.join()).toBe(rows.flat().join());
    expect(sortRows(sorted, sizes)).toBe(sorted);
  });
});

test.each(BACKENDS)("tables of several batches are loaded whole: %s", (_, backend) => {
  forSeeds(6, (random) => {
    const sizes = random.pick([
      [7, 9, 8, 6, 9],
      [20, 31, 25, 3],
      [40, 30, 20],
    ]);
    const [least, starShare] = [random.pick([0, 0, 5]), random.pick([0, 0.01])];
    const model = new Model();
    const scope = sizes.map((size, i) => model.variable(`x${i}`, range(least, least + size - 1)));
    const rows = times(12_000, () =>
      sizes.map((size) => (random.next() < starShare ? ANY : least + random.below(size))),
    );
    model.allow(scope, rows);
    const spell = (row) =>
      row.reduce(
        (tuples, cell, i) =>
          tuples.flatMap((tuple) => (cell === ANY ? scope[i].values : [cell]).map((a) => `${tuple} ${a}`)),
        [""],
      );
    const found = Array.from(
      new Solver(model, { ...backend, kernel: "ct", search: "dom" }).solutions(),
      (solution) => ` ${solution.get(scope).join(" ")}`,
    );
    expect(found.sort().join()).toBe([...new Set(rows.flatMap(spell))].sort().join());
  });
});
