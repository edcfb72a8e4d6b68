import { deserialize } from "node:v8";
import { Model } from "@arcwise/model";
import { Runner } from "@arcwise/solver";
import { expect, test } from "vitest";
import { readModel } from "../../formats/src/index.ts";
import { demandPortable, upgradeCheckpoint } from "../src/redis/older-formats.ts";
import { partOf, restrictionsOf } from "../src/work/parts.ts";
import { TaskRunner } from "../src/work/task-runner.ts";
import { CHECKPOINTS } from "./support/checkpoints.ts";

/** Works through the parts, one after another. */
function finish(data, goal, { parts, count, best }) {
  const runner = Runner.of(data);
  const open = [...parts];
  const result = { count, objective: best?.objective };
  for (const part of open) {
    const within = restrictionsOf(part);
    const task = new TaskRunner(runner, {
      goal,
      within,
      bound: result.objective,
      maxFailures: Infinity,
      limit: Infinity,
    });
    while (!task.isOver) task.advance();
    const report = task.report();
    open.push(...report.rest);
    result.count += report.count;
    result.objective = report.batches[0]?.objectives.at(-1) ?? result.objective;
  }
  return { ...result, count: String(result.count), status: "optimal" };
}

test.for(CHECKPOINTS)(
  "$name, which an older release left, ends in the right answer",
  async ({ name, xml, value, answer }) => {
    const data = Model.draftOf(await readModel(xml)).snapshot();
    const goal = data.objective ? "solve" : "count";
    const stored = deserialize(value);
    const upgraded = upgradeCheckpoint(stored, { goal, within: [] }, data.variables.length);
    expect(upgraded === stored).toBe(name !== "schedules");
    expect(finish(data, goal, upgraded)).toMatchObject(answer);
  },
);

const own = { variable: 0, min: 1, max: 1 };
const added = { variable: 2, min: 0, max: 0 };

test("an optimisation that was cut on added variables keeps its other cuts and its best solution", () => {
  const best = { codes: Int32Array.of(0, 0), objective: 7 };
  const checkpoint = { parts: [{ path: [added, own], depth: 2, share: 0.25 }], count: 0n, best };
  expect(upgradeCheckpoint(checkpoint, { goal: "solve", within: [] }, 2)).toEqual({
    ...checkpoint,
    parts: [partOf([own], 0.25)],
  });
});

test("a count is kept if its parts turn off their path before it names an added variable", () => {
  const checkpoint = { parts: [{ path: [own, added], depth: 1, share: 0.5 }], count: 9n, best: undefined };
  expect(upgradeCheckpoint(checkpoint, { goal: "count", within: [] }, 2)).toBe(checkpoint);
});

test("an older coordinator gets back only parts that its own workers read aright", () => {
  const gap = { ...own, excludes: true };
  expect(() => demandPortable([gap], [partOf([gap, own], 1)], 2)).not.toThrow();
  for (const [within, cut] of [
    [[added], own],
    [[], added],
    [[], gap],
  ])
    expect(() => demandPortable(within, [partOf([...within, cut], 1)], 2)).toThrow(
      "install the same version",
    );
});
