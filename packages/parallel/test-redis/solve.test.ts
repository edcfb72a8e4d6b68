import { deserialize } from "node:v8";
import { eventually, xcspOf } from "../test/support/command.ts";
import { golomb, pathColourings, pigeons, queens } from "../test/support/models.ts";
import { test } from "./support/cluster.ts";

const solutionsIn = (stdout) => stdout.match(/<values>.*/g) ?? [];

/** Whether a checkpoint holds solutions, so that a count is under way and some of it is settled. */
async function hasSettledSome({ redis }) {
  const [key] = await redis.keys("arcwise:checkpoint:*");
  const saved = key && (await redis.getBuffer(key));
  return Boolean(saved) && deserialize(saved).count > 0n;
}

test("counts, optima and proofs are those of a local run", async ({ cluster, expect }) => {
  await cluster.workers(2);
  for (const [line, input] of [
    ["solve - --json --count", xcspOf(queens, 11)],
    ["solve - --json --count", xcspOf(pathColourings, 200)],
    ["solve - --json", xcspOf(golomb, 8)],
    ["solve - --json", xcspOf(pigeons, 9)],
  ]) {
    const { stats, solution, ...answer } = await cluster.local(line, { input }).json();
    expect(await cluster.remote(line, { input }).json()).toMatchObject({ ...answer, complete: true });
  }
  expect(await cluster.redis.keys("arcwise:checkpoint:*")).toEqual([]);
});

test("a projection is counted and listed", async ({ cluster, expect }) => {
  await cluster.workers(2);
  // Each of 15 shown variables implies one of two hidden ones.
  const shown = Array.from({ length: 15 }, (_, i) => i + 1);
  const clauses = shown.map((x) => `-${x} ${x + 15} ${x + 30} 0\n`);
  const input = `p cnf 45 15\nc p show ${shown.join(" ")} 0\n${clauses.join("")}`;
  for (const search of ["auto", "dom"]) {
    const answer = await cluster.remote(`solve - --count --json --search ${search}`, { input }).json();
    expect(answer).toMatchObject({ complete: true, count: "32768" });
  }
  expect(solutionsIn((await cluster.remote("solve - --all", { input }).ended).stdout).length).toBe(32768);
});

test("a listing repeats and loses nothing when a worker is killed", async ({ cluster, expect }) => {
  const [victim] = await cluster.workers(2);
  const run = cluster.remote("solve - --all", { input: xcspOf(queens, 12) });
  await eventually(async () => run.stdout !== "" && (await cluster.activeJobs()) === 2);
  victim.child.kill("SIGKILL");
  const solutions = solutionsIn((await run.ended).stdout);
  expect([solutions.length, new Set(solutions).size]).toEqual([14_200, 14_200]);
});

test("a count outlives a worker, and then its coordinator", async ({ cluster, expect }) => {
  const [victim] = await cluster.workers(2);
  const count = () => cluster.remote("solve - --count --search dom --json", { input: xcspOf(queens, 13) });
  const first = count();
  await eventually(async () => (await cluster.activeJobs()) === 2);
  // A stopped worker keeps its job, and so holds up the end of the count.
  victim.child.kill("SIGSTOP");
  await eventually(() => hasSettledSome(cluster));
  first.child.kill("SIGKILL");
  victim.child.kill("SIGKILL");
  const second = count();
  expect(await second.json()).toMatchObject({ complete: true, count: "73712" });
  expect(second.stderr).toContain("carrying on from an earlier run");
});

test("a count outlives a server that loses everything", async ({ cluster, expect }) => {
  await cluster.workers(2);
  const run = cluster.remote("solve - --count --search dom --json", { input: xcspOf(queens, 13) });
  await eventually(async () => (await cluster.activeJobs()) === 2);
  await cluster.killServer();
  await cluster.startServer();
  expect(await run.json()).toMatchObject({ complete: true, count: "73712" });
});

test("Ctrl-C prints the best solution, which the next run starts from", async ({ cluster, expect }) => {
  await cluster.workers(2);
  const input = xcspOf(golomb, 14);
  const objectivesOf = async () => {
    const run = cluster.remote("solve -", { input });
    await eventually(() => run.stdout.includes("o "));
    run.child.kill("SIGINT");
    const { status, stdout } = await run.ended;
    expect([status, solutionsIn(stdout).length]).toEqual([0, 1]);
    return stdout.match(/^o \d+/gm);
  };
  const [first, second] = [await objectivesOf(), await objectivesOf()];
  expect(second[0]).toBe(first.at(-1));
  await eventually(async () => (await cluster.activeJobs()) === 0);
});

test("workers drop the search of a coordinator that has died", async ({ cluster }) => {
  await cluster.workers(1);
  const run = cluster.remote("solve -", { input: xcspOf(pigeons, 30) });
  await eventually(async () => (await cluster.activeJobs()) === 1);
  run.child.kill("SIGKILL");
  await eventually(async () => (await cluster.activeJobs()) === 0);
});

test("a worker's refusal reaches the coordinator", async ({ cluster, expect }) => {
  await cluster.workers(1);
  const { status, stderr } = await cluster.remote("solve - --kernel nonesuch", { input: xcspOf(queens, 6) })
    .ended;
  expect([status, stderr]).toEqual([2, expect.stringContaining("nonesuch")]);
});
