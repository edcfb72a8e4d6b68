// MiniZinc's Wasm build comes as the script of a Web Worker. This gives it the globals that it expects.

const { readFileSync } = require("node:fs");
const { runInThisContext } = require("node:vm");
const { parentPort, workerData } = require("node:worker_threads");

Object.assign(globalThis, {
  require,
  __dirname,
  addEventListener: (type, listener) => parentPort.addEventListener(type, listener),
  postMessage: (message) => parentPort.postMessage(message),
});
runInThisContext(readFileSync(workerData, "utf8"));
