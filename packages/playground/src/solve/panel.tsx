import {
  type CountResult,
  listKernels,
  type Model,
  type Progress,
  type Solution,
  type SolveResult,
  Solver,
} from "arcwise";
import { costScaleOf } from "arcwise/formats";
import { WorkerSolver } from "arcwise/parallel";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { showAmount } from "../page/figures.ts";
import { Problem } from "../page/problem.tsx";
import { Select } from "../page/select.tsx";
import { TaskButton } from "../page/task-button.tsx";
import { useTask } from "../page/use-task.ts";
import { BoundChart } from "../search/bound-chart.tsx";
import { type Conflict, conflictOf, EXPLAIN_LIMIT_MS } from "../search/conflict.ts";
import { ConflictNote } from "../search/conflict-note.tsx";
import { type Search, Trace } from "../search/trace.ts";
import { SolutionList } from "./solution-list.tsx";
import { StatisticsList } from "./statistics-list.tsx";
import "./solve.css";

const GOALS = ["Find a solution", "Count solutions"] as const;
const KERNELS = listKernels().map(({ name }) => name);
const THREADS = [1, 2, 4, 8].filter((threads) => threads <= (navigator.hardwareConcurrency || 1));

type Result = SolveResult | CountResult;

function verdictOf(result: Result): string {
  if (result.status === "unsat") return "No solution exists";
  if ("count" in result) {
    const solutions = showAmount(result.count, "solution");
    return result.complete ? solutions : `Cancelled after ${solutions}`;
  }
  if (!result.solution) return "Cancelled before any solution";
  if (result.status === "optimal") return "Optimal solution";
  return result.complete ? "Solution found" : "Cancelled, with the best solution so far";
}

/** On the page's own thread, in slices. Undefined if it is cancelled before there is a reason. */
async function explain(model: Model, signal: AbortSignal): Promise<Conflict | undefined> {
  try {
    const solver = await Solver.load(model, { signal });
    const conflict = conflictOf(await solver.explainAsync({ signal, timeoutMs: EXPLAIN_LIMIT_MS }));
    return signal.aborted && !conflict.isFound ? undefined : conflict;
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  }
}

export function SolvePanel({ model }: { readonly model: Model }): VNode {
  const [goal, setGoal] = useState<(typeof GOALS)[number]>(GOALS[0]);
  const [kernel, setKernel] = useState("auto");
  const [threads, setThreads] = useState(1);
  const [progress, setProgress] = useState<Progress>();
  const [result, setResult] = useState<Result>();
  const [search, setSearch] = useState<Search>();
  const [best, setBest] = useState<Solution>();
  const [conflict, setConflict] = useState<Conflict>();
  const task = useTask();

  async function ask(solver: WorkerSolver, signal: AbortSignal): Promise<Result> {
    if (goal === "Count solutions") return solver.countAsync({ signal, onProgress: setProgress });
    const trace = new Trace(setSearch);
    const options = trace.listenAsync({ signal, onProgress: setProgress, onSolution: setBest });
    return trace.end(await solver.solveAsync(options));
  }

  async function solve(signal: AbortSignal): Promise<void> {
    for (const reset of [setProgress, setResult, setSearch, setBest, setConflict]) reset(undefined);
    const solver = new WorkerSolver(model, { kernel, threads });
    const answer = await ask(solver, signal).finally(() => solver.close());
    setResult(answer);
    if (answer.status === "unsat") setConflict(await explain(model, signal));
  }

  const latest = result ?? (task.isRunning ? progress : undefined);
  const solution = result && "solution" in result ? result.solution : best;
  return (
    <div class="stack">
      <div class="controls">
        <Select label="Goal" options={GOALS} value={goal} onChange={setGoal} />
        <TaskButton task={task} label="Solve" work={solve} />
      </div>
      <details>
        <summary class="note">Kernel and threads</summary>
        <div class="controls">
          <Select label="Kernel" options={KERNELS} value={kernel} onChange={setKernel} />
          <Select label="Threads" options={THREADS} value={threads} onChange={setThreads} />
        </div>
      </details>
      <Problem message={task.problem} />
      <h2 aria-live="polite">{result ? verdictOf(result) : task.isRunning && "Searching…"}</h2>
      {task.isRunning && <progress aria-label={result ? "Looking for the reason" : "Searching"} />}
      {conflict && <ConflictNote conflict={conflict} />}
      {search && <BoundChart search={search} scale={costScaleOf(model)} />}
      {latest && <StatisticsList {...latest} />}
      {solution && <SolutionList model={model} solution={solution} isFinal={!task.isRunning} />}
      {!task.isRunning && !result && (
        <p class="empty">The search runs in a worker, so you can watch it and cancel it at any time.</p>
      )}
    </div>
  );
}
