import { useEffect, useRef, useState } from "preact/hooks";
import type { Conflict } from "../search/conflict.ts";
import type { Search } from "../search/trace.ts";
import type { Click, Line, RunEvent } from "./runner/events.ts";
import type { Picture } from "./runner/picture.ts";
import workerUrl from "./runner/worker.ts?worker&url";

/** A worker from a blob inherits the page's content security policy, which keeps it from other hosts. */
const LAUNCHER = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL(workerUrl, location.href))}`], { type: "text/javascript" }),
);

export interface Output {
  /** A program that has finished may still answer clicks and timers. */
  readonly state: "not run" | "running" | "finished" | "failed" | "stopped";
  readonly lines: readonly Line[];
  readonly picture?: Picture;
  readonly search?: Search;
  readonly conflict?: Conflict;
  readonly problem?: string;
}

export interface Run {
  readonly output: Output;
  readonly start: (code: string) => void;
  readonly click: (click: Click) => void;
  readonly stop: () => void;
}

function after(output: Output, event: RunEvent): Output {
  switch (event.type) {
    case "line":
      return { ...output, lines: [...output.lines, event.line] };
    case "picture":
      return { ...output, picture: event.picture };
    case "search":
      return { ...output, search: event.search, conflict: undefined };
    case "conflict":
      return { ...output, conflict: event.conflict };
    case "finished":
      return { ...output, state: "finished" };
    case "failed":
      return { ...output, state: "failed", problem: event.problem };
  }
}

/** Runs programs, one at a time, each in a new worker that ends with the component at the latest. */
export function useRun(): Run {
  const [output, setOutput] = useState<Output>({ state: "not run", lines: [] });
  const live = useRef<{ worker: Worker; port: MessagePort } | undefined>(undefined);
  useEffect(() => end, []);

  function end(): void {
    if (!live.current) return;
    live.current.worker.terminate();
    live.current.port.onmessage = null;
    live.current.port.close();
    live.current = undefined;
  }

  function hear(event: RunEvent): void {
    if (event.type === "failed") end();
    setOutput((last) => after(last, event));
  }

  return {
    output,
    start(code): void {
      end();
      const worker = new Worker(LAUNCHER, { type: "module" });
      const { port1: port, port2 } = new MessageChannel();
      live.current = { worker, port };
      port.onmessage = ({ data }) => hear(data);
      worker.onerror = ({ message }) =>
        hear({
          type: "failed",
          problem: message ?? "The solver could not be loaded. Reload the page to try again.",
        });
      worker.postMessage(code, [port2]);
      setOutput({ state: "running", lines: [] });
    },
    click(click): void {
      if (!live.current) return;
      live.current.port.postMessage(click);
      setOutput((last) => ({ ...last, state: "running" }));
    },
    stop(): void {
      end();
      setOutput((last) => ({ ...last, state: "stopped" }));
    },
  };
}
