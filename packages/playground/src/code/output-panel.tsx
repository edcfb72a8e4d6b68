import type { VNode } from "preact";
import { showDuration } from "../page/figures.ts";
import { Problem } from "../page/problem.tsx";
import { BoundChart } from "../search/bound-chart.tsx";
import { ConflictNote } from "../search/conflict-note.tsx";
import type { Search } from "../search/trace.ts";
import { PictureView } from "./pictures/picture-view.tsx";
import type { Output, Run } from "./use-run.ts";

const STATES = {
  "not run": "Not run yet",
  running: "Running…",
  finished: "Finished",
  failed: "Failed",
  stopped: "Stopped",
};

function verdictOf({ status, points }: Search): string {
  if (status === "sat") return points.length > 0 ? "Best found within the limit" : "Solution found";
  const verdicts = {
    searching: "Searching…",
    optimal: "Optimal solution",
    unsat: "No solution exists",
    unknown: "No answer within the limit",
  };
  return verdicts[status];
}

/** The search speaks for the run, unless the run was cut short or has moved on to other things. */
function currentSearch({ state, search }: Output): Search | undefined {
  const isCurrent = state === "finished" || (state === "running" && search?.status === "searching");
  return isCurrent ? search : undefined;
}

export function OutputPanel({ run: { output, click, stop } }: { readonly run: Run }): VNode {
  const { state, picture, search, conflict, lines, problem } = output;
  const isAlive = state === "running" || state === "finished";
  const current = currentSearch(output);
  const isBusy = state === "running" || current?.status === "searching";
  const isEmpty = !picture && !search && !problem && lines.length === 0;
  return (
    <>
      <div class="toolbar" data-state={current?.status === "unsat" ? "failed" : isBusy ? "running" : state}>
        <h2 aria-live="polite">{current ? verdictOf(current) : STATES[state]}</h2>
        <p class="note">{current && showDuration(current.ms)}</p>
        {isAlive && (
          <button type="button" class={isBusy ? "button cancel" : "button quiet"} onClick={stop}>
            Stop
          </button>
        )}
      </div>
      <div class="results stack">
        <Problem message={problem} />
        {conflict && <ConflictNote conflict={conflict} />}
        {picture && <PictureView picture={picture} onClick={isAlive ? click : undefined} />}
        {search && <BoundChart search={search} />}
        {lines.length > 0 && (
          <div class="console" role="log" aria-label="Console">
            {lines.map(({ level, text }, i) => (
              <pre key={i} data-level={level}>
                {text}
              </pre>
            ))}
          </div>
        )}
        {isEmpty && state !== "running" && (
          <p class="empty">
            {state === "not run"
              ? "Press Run, and the answer appears here."
              : "The program printed and drew nothing."}
          </p>
        )}
      </div>
    </>
  );
}
