// Runs one program. The page speaks through a port of its own, which the program's `postMessage` does not reach.

import { makeConsole } from "./console.ts";
import type { Click } from "./events.ts";
import { describeError, ProgramRun } from "./program.ts";
import { throttle } from "./throttle.ts";

function start({ data: code, ports: [port] }: MessageEvent<string>): void {
  const report = throttle(port.postMessage.bind(port));
  const fail = (event: Event, error: unknown): void => {
    event.preventDefault();
    report({ type: "failed", problem: describeError(error) });
  };
  Object.assign(console, makeConsole(report));
  addEventListener("error", (event) => fail(event, event.error));
  addEventListener("unhandledrejection", (event) => fail(event, event.reason));
  const run = new ProgramRun(report);
  port.onmessage = ({ data }: MessageEvent<Click>) => run.click(data);
  run.start(code);
}

// Only a worker that starts from a blob is under the page's content security policy.
if (location.protocol === "blob:") addEventListener("message", start, { once: true });
