import { deserialize, serialize } from "node:v8";
import { CHECKPOINTS } from "../test/support/checkpoints.ts";
import { eventually, xcspOf } from "../test/support/command.ts";
import { queens } from "../test/support/models.ts";
import { test } from "./support/cluster.ts";

const STUDY = "study --rb n=12,d=4,k=3,e=20,t=0.45,seed=1 --kernels ct";
const SIZE = 6;
/** The variable after the last queen is one that compiling adds. */
const ON_ADDED = [{ variable: SIZE, min: 0, max: 0 }];
/** Two of the four solutions. */
const ON_DECLARED = [{ variable: 0, min: 0, max: 2 }];

const count = (cluster) => cluster.remote("solve - --count --json", { input: xcspOf(queens, SIZE) });

function firstKey({ redis }, pattern) {
  return eventually(async () => (await redis.keys(`arcwise:${pattern}`))[0]);
}

/** Rewrites a job that waits for its first worker, starts one, and gives the job as it was. */
async function rewriteJob(cluster, rewrite) {
  const key = await firstKey(cluster, "jobs:s*-*-*");
  const payload = JSON.parse(await cluster.redis.hget(key, "data"));
  await cluster.redis.hset(key, "data", JSON.stringify({ ...payload, ...rewrite(payload.work) }));
  await cluster.workers(1);
  return payload;
}

function asVersion1(within) {
  return (work) => {
    const task = serialize({ ...deserialize(Buffer.from(work.task, "base64")), within });
    return { version: 1, work: { ...work, task: task.toString("base64") } };
  };
}

test.for([0, 4])("a worker refuses a job of version %i", async (version, { cluster, expect }) => {
  const study = cluster.remote(STUDY);
  await rewriteJob(cluster, () => ({ version }));
  const { status, stderr } = await study.ended;
  expect([status, stderr]).toEqual([2, expect.stringContaining("install the same version everywhere")]);
});

test("a study's job is of version 3, and one of version 1 runs", async ({ cluster, expect }) => {
  const study = cluster.remote(STUDY);
  expect(await rewriteJob(cluster, () => ({ version: 1 }))).toMatchObject({ version: 3 });
  expect((await study.ended).status).toBe(0);
});

test("so with a search's", async ({ cluster, expect }) => {
  const run = count(cluster);
  expect(await rewriteJob(cluster, asVersion1(ON_DECLARED))).toMatchObject({ version: 3 });
  expect(await run.json()).toMatchObject({ complete: true, count: "2" });
});

test("a search's job of version 2 runs", async ({ cluster, expect }) => {
  const run = count(cluster);
  await rewriteJob(cluster, () => ({ version: 2 }));
  expect(await run.json()).toMatchObject({ complete: true, count: "4" });
});

test("a task of version 1 that names an added variable is refused", async ({ cluster, expect }) => {
  const run = count(cluster);
  await rewriteJob(cluster, asVersion1(ON_ADDED));
  const { status, stderr } = await run.ended;
  expect([status, stderr]).toEqual([2, expect.stringContaining("compile its model differently")]);
});

test.for([
  ["is carried on from", ON_DECLARED, "102"],
  ["loses its parts and their count if they name an added variable", ON_ADDED, "4"],
])("a checkpoint of version 1 %s", async ([, path, total], { cluster, expect }) => {
  const first = count(cluster);
  const key = await firstKey(cluster, "checkpoint:3:*");
  first.child.kill("SIGKILL");
  await first.ended;
  const checkpoint = { parts: [{ path, depth: 1, share: 0.5 }], count: 100n, best: undefined };
  await cluster.redis.del(key);
  await cluster.redis.set(key.replace(":3:", ":"), serialize(checkpoint));
  await cluster.workers(1);
  expect(await count(cluster).json()).toMatchObject({ complete: true, count: total });
  expect(await cluster.redis.keys("arcwise:checkpoint:*")).toEqual([]);
});

test.for(CHECKPOINTS)(
  "the same command finds and finishes $name, which an older release left",
  async ({ flags, xml, key, value, answer }, { cluster, expect }) => {
    await cluster.redis.set(key, value);
    await cluster.workers(1);
    const run = cluster.remote(`solve - ${flags} --json`, { input: xml });
    expect(await run.json()).toMatchObject({ complete: true, ...answer });
    expect(run.stderr).toContain("carrying on from an earlier run");
    expect(await cluster.redis.keys("arcwise:checkpoint:*")).toEqual([]);
  },
);
