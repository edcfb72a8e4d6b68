import { Worker } from "node:worker_threads";
import type { Model } from "@arcwise/model";
import { workerScript } from "./script.ts";
import { ThreadSolver, type WorkerSolverOptions } from "./thread-solver.ts";

const START = `
const { parentPort, workerData } = require("node:worker_threads");
Promise.all(workerData.map((url) => import(url))).then((modules) => {
  for (const module of modules) arcwise.registerKernel(module.default);
  arcwise.serve(parentPort);
});`;

/** Starts the built-in worker, with the kernels that the modules at these URLs export by default. */
export function createNodeWorker(kernelModules: readonly string[] = []): Worker {
  // The flags of this process, such as --input-type, may not suit the script.
  return new Worker(workerScript(START), { eval: true, execArgv: [], workerData: kernelModules });
}

/** Answers questions about a model on worker threads in Node, and on Web Workers in a browser. */
export class WorkerSolver extends ThreadSolver {
  constructor(model: Model, options: WorkerSolverOptions = {}) {
    super(model, options, createNodeWorker);
  }
}
