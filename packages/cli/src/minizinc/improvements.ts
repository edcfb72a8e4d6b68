import type { Solution } from "@arcwise/model";

/** Checking and printing may take this long, and then this share of the time. */
const FREE_MS = 500;
const SHARE = 0.1;

/** A large model can improve faster than its solutions are checked. The latest then waits, and replaces those before. */
export class Improvements {
  readonly #print: (solution: Solution) => void;
  #latest: Solution | undefined;
  #spentMs = 0;

  constructor(print: (solution: Solution) => void) {
    this.#print = print;
  }

  hold(solution: Solution): void {
    this.#latest = solution;
  }

  printIfDue(): void {
    if (this.#spentMs <= FREE_MS + SHARE * performance.now()) this.flush();
  }

  flush(): void {
    if (!this.#latest) return;
    const start = performance.now();
    this.#print(this.#latest);
    this.#latest = undefined;
    this.#spentMs += performance.now() - start;
  }
}
