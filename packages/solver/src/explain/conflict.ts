// Shrinks a set that cannot hold until every member is needed, by progression (Marques-Silva, Janota and Belov 2013):
// members are dropped in runs that double after a success and halve after a failure.

/** What came of asking whether some items can hold: a part of them that cannot, `"sat"`, or `"unknown"`. */
export type Verdict<T> = readonly T[] | "sat" | "unknown";

/** Asks whether these items can hold together. */
export type Ask<T> = (items: readonly T[]) => Generator<unknown, Verdict<T>>;

/** Items that cannot all hold. That stays true whenever `shrink` is given up. */
export class Conflict<T> {
  /** The items that might yet be dropped. The last are the first to go. */
  open: T[];
  /** Without any one of these, the rest can hold. */
  readonly needed = new Set<T>();

  constructor(items: readonly T[]) {
    this.open = [...items];
  }

  get items(): T[] {
    return [...this.needed, ...this.open];
  }

  get isMinimal(): boolean {
    return this.open.length === 0;
  }

  /** Tries to drop each open item once. Those that stay open were the subject of an `"unknown"`. */
  *shrink(ask: Ask<T>): Generator<unknown, void> {
    // Short prefixes are the cheap questions, and one is enough if the order is good.
    for (let length = 0; 2 * length < this.open.length; length = 2 * length + 1)
      if (typeof (yield* this.#drop(this.open.slice(length), ask)) === "object") break;
    const undecided = new Set<T>();
    for (let run = this.open.length >> 2; ; ) {
      const dropped = this.open.filter((item) => !undecided.has(item)).slice(-Math.max(run, 1));
      if (dropped.length === 0) return;
      const verdict = yield* this.#drop(dropped, ask);
      if (verdict === "unknown" && dropped.length === 1) undecided.add(dropped[0]);
      run = typeof verdict === "object" ? Math.max(2 * run, 1) : dropped.length >> 1;
    }
  }

  *#drop(dropped: readonly T[], ask: Ask<T>): Generator<unknown, Verdict<T>> {
    yield;
    const gone = new Set(dropped);
    const rest = this.open.filter((item) => !gone.has(item));
    const verdict = yield* ask([...this.needed, ...rest]);
    if (typeof verdict === "object") {
      const core = new Set(verdict);
      this.open = rest.filter((item) => core.has(item));
    } else if (verdict === "sat" && dropped.length === 1) {
      this.needed.add(dropped[0]);
      this.open = rest;
    }
    return verdict;
  }
}
