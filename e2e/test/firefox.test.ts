import { expect, inject, test } from "vitest";
import { evaluateInFirefox } from "../setup/firefox.ts";
import { buildPlayground } from "../setup/playground.ts";
import { buildWithEsbuild } from "../setup/toolchains.ts";

const SOLVED = { valid: true, count: 92, stats: { backend: "wasm" } };

test("Firefox solves with Wasm on the main thread and in workers", async () => {
  const answers = await evaluateInFirefox(await buildWithEsbuild(inject("app")), async () => {
    const script = Object.assign(document.createElement("script"), { type: "module", src: "main.js" });
    await new Promise((loaded) => document.head.appendChild(script).addEventListener("load", loaded));
    return {
      browser: navigator.userAgent,
      mainThread: await app.solve(),
      oneWorker: await app.solveInWorkers(1),
      twoWorkers: await app.solveInWorkers(2),
      workerFile: await app.solveInWorkerFile(),
    };
  });
  expect(answers).toMatchObject({
    browser: expect.stringContaining("Firefox/"),
    mainThread: SOLVED,
    oneWorker: SOLVED,
    twoWorkers: SOLVED,
    workerFile: SOLVED,
  });
});

test("Firefox runs the playground's first sample", async () => {
  await buildPlayground(inject("app"));
  const output = await evaluateInFirefox(inject("app"), async () => {
    const frame = Object.assign(document.createElement("iframe"), { src: "playground/" });
    document.body.append(frame);
    for (;;) {
      const ended = frame.contentDocument.querySelector(
        ".output:has([data-state=finished], [data-state=failed])",
      );
      if (ended) return ended.textContent;
      await new Promise((resume) => setTimeout(resume, 50));
    }
  });
  expect(output).toMatch(/^Optimal solution.*Wishes missed: \d+ of 20/);
});
