// The two compilers that the library is tested with: Debian's, and a current one, which its makers publish as Wasm.

import { on } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { afterAll } from "vitest";
import { ARCWISE, CONFIGURATION, minizinc, saved } from "./minizinc.ts";

const pathOf = (file: string) => createRequire(import.meta.url).resolve(`minizinc/${file}`);

const worker = new Worker(join(import.meta.dirname, "current-worker.cjs"), {
  workerData: pathOf("minizinc-worker.js"),
});
afterAll(() => worker.terminate());

/** The worker ends its answer to each message with "ready". */
async function exchange(request: object) {
  const replies = [];
  worker.postMessage(request);
  for await (const [reply] of on(worker, "message")) {
    if (reply.type === "ready") break;
    replies.push(reply);
  }
  return replies[0];
}

let queue = exchange({ wasmURL: pathOf("minizinc.wasm"), dataURL: pathOf("minizinc.data") });

/** Our configuration and library, for the worker's own file system. */
function solverFiles() {
  const { mznlib, ...fields } = JSON.parse(readFileSync(CONFIGURATION, "utf8"));
  const library = readdirSync(mznlib).map((file) => [
    `lib/${file}`,
    readFileSync(join(mznlib, file), "utf8"),
  ]);
  return {
    ...Object.fromEntries(library),
    "arcwise.msc": JSON.stringify({ ...fields, mznlib: "/minizinc/lib" }),
  };
}

async function flattenWithCurrent(model: string): Promise<string> {
  const request = {
    files: { ...solverFiles(), "model.mzn": model },
    args: ["-c", "--solver", "arcwise.msc", "model.mzn"],
    outputFiles: ["model.fzn"],
  };
  queue = queue.then(() => exchange(request));
  const { code, stderr, message, outputFiles } = await queue;
  if (code !== 0) throw new Error(stderr ?? message);
  return outputFiles["model.fzn"];
}

async function flattenWithDebian(model: string): Promise<string> {
  const fzn = saved("", "fzn");
  const { exit, stderr } = await minizinc(model, ...ARCWISE, "-c", "--fzn", fzn, "--no-output-ozn");
  if (exit !== 0) throw new Error(stderr);
  return readFileSync(fzn, "utf8");
}

/** Each turns a model into FlatZinc for Arcwise. */
export const RELEASES = [
  ["Debian's MiniZinc", flattenWithDebian],
  ["a current MiniZinc", flattenWithCurrent],
] as const;
