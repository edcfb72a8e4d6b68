// Long work is a generator that yields wherever it can be paused or given up.

/** Runs steps to their end without a pause. */
export function finish<T>(steps: Generator<unknown, T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Steps that one caller may give up, and the next take up again. After an error, each gets that error. */
export class Resumable<T extends object> {
  result: T | undefined;
  readonly #steps: Generator<unknown, T>;
  #failure: { readonly error: unknown } | undefined;

  constructor(steps: Generator<unknown, T>) {
    this.#steps = steps;
  }

  *steps(): Generator<void, T> {
    while (!this.result) if (!this.#advance()) yield;
    return this.result;
  }

  #advance(): boolean {
    if (this.#failure) throw this.#failure.error;
    try {
      const step = this.#steps.next();
      if (step.done) this.result = step.value;
      return step.done === true;
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }
}
