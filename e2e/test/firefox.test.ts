import { expect, inject, test } from "vitest";
import { evaluateInFirefox } from "../setup/firefox.ts";
import { buildWithEsbuild } from "../setup/toolchains.ts";

const SOLVED = { valid: true, count: 92, stats: { backend: "wasm" } };

test("Firefox solves with Wasm on the main thread and in workers", async () => {
  const answers = await evaluateInFirefox(await buildWithEsbuild(inject("app")), async () => ({
    browser: navigator.userAgent,
    mainThread: await app.solve(),
    oneWorker: await app.solveInWorkers(1),
    twoWorkers: await app.solveInWorkers(2),
    workerFile: await app.solveInWorkerFile(),
  }));
  expect(answers).toMatchObject({
    browser: expect.stringContaining("Firefox/"),
    mainThread: SOLVED,
    oneWorker: SOLVED,
    twoWorkers: SOLVED,
    workerFile: SOLVED,
  });
});
