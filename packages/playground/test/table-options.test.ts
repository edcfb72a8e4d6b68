import { Solver } from "arcwise";
import { costScaleOf } from "arcwise/formats";
import { expect, test } from "vitest";
import { readInput } from "../src/model/files.ts";
import { readOptionsOf } from "../src/model/table-options.ts";

test("a field holds a list, in which quotes keep a comma or an empty word", () => {
  expect(readOptionsOf({ any: ' all , "a, b",, "" ', ignore: " ", cross: "a.csv=x, b.csv=y" })).toMatchObject(
    {
      any: ["all", "a, b", ""],
      ignore: [],
      cross: { "a.csv": "x", "b.csv": "y" },
    },
  );
});

test("the fields reach the reader", async () => {
  const files = [{ name: "menu.csv", content: "dish,size,note,price\nsoup,S|M,hot,4.50\npie,L,cold,3.25\n" }];
  const model = await readInput({ files, options: { cost: "price", ignore: "note", split: "|" } });
  const solver = new Solver(model);
  const { solution, objective } = solver.solve();
  expect(solution.toJSON()).toEqual({ dish: "pie", size: "L" });
  expect([objective / costScaleOf(model), solver.count().count]).toEqual([3.25, 3n]);
});
