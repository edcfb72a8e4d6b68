import type { AsyncOptions, Progress, SolveOptions, SolveResult, Status } from "arcwise";

const MAX_POINTS = 400;

export interface Point {
  readonly ms: number;
  readonly objective: number | undefined;
  readonly bound: number | undefined;
}

export interface Search {
  readonly status: Status | "searching";
  /** Each moment at which the objective or the bound moved. */
  readonly points: readonly Point[];
  readonly ms: number;
}

/** Follows one call of `solve`, and passes on how its best solution and its bound improve. */
export class Trace {
  readonly #started = performance.now();
  readonly #report: (search: Search) => void;
  #points: readonly Point[] = [];

  constructor(report: (search: Search) => void) {
    this.#report = report;
  }

  /** The options of the call, with this trace listening beside the caller. */
  listen<Options extends SolveOptions>(options: Options): Options {
    const onSolution: SolveOptions["onSolution"] = (solution, objective, ...rest) => {
      this.#record("searching", { objective });
      options.onSolution?.(solution, objective, ...rest);
    };
    return { ...options, onSolution };
  }

  listenAsync<Options extends SolveOptions & AsyncOptions>(options: Options): Options {
    const onProgress = (progress: Progress): void => {
      this.#record("searching", progress);
      options.onProgress?.(progress);
    };
    return { ...this.listen(options), onProgress };
  }

  end<Result extends SolveResult>(result: Result): Result {
    this.#record(result.status, result);
    return result;
  }

  #record(status: Search["status"], news: Pick<Progress, "objective" | "bound">): void {
    const ms = performance.now() - this.#started;
    const last = this.#points.at(-1);
    const { objective = last?.objective, bound = last?.bound } = news;
    if (objective !== last?.objective || bound !== last?.bound) {
      const kept =
        this.#points.length < MAX_POINTS ? this.#points : this.#points.filter((_, i) => i % 2 === 0);
      this.#points = [...kept, { ms, objective, bound }];
    }
    this.#report({ status, points: this.#points, ms });
  }
}
