// A search over Redis, as a worker sees it. The task runs on a thread, which leaves this one free to renew the
// job's lock and to pass orders one way and reports the other.

import { deserialize, serialize } from "node:v8";
import type { Redis } from "ioredis";
import { Inbox } from "../coordinate/inbox.ts";
import type { TaskHandle } from "../coordinate/worker-pool.ts";
import type { Thread } from "../threads/thread.ts";
import type { Part } from "../work/parts.ts";
import { isLast, type Report, type SearchTask, type SolutionBatch } from "../work/task.ts";
import { demandPortable } from "./older-formats.ts";
import { KEYS, type ReportEntry, type SearchWork, VERSION } from "./wire.ts";

const POLL_MS = 25;
/** A task that lists solutions ends once it holds this many values, or holds any after this long. */
const MAX_HELD_CODES = 2 ** 19;
const MAX_HOLD_MS = 500;
const REPORTS_MS = 3_600_000;

export class Relay {
  readonly #redis: Redis;
  readonly #work: SearchWork;
  readonly #task: SearchTask;
  readonly #inbox = new Inbox<Report | Error>();
  readonly #handle: TaskHandle;
  /** Throws on parts that this job's version cannot carry. */
  readonly #vet: (parts: readonly Part[]) => void;
  /** What goes with the last report: the solutions of a listing, so that a retry repeats none, or the best one. */
  #held: SolutionBatch[] = [];

  constructor(redis: Redis, work: SearchWork, version: number, thread: Thread) {
    const post = (event: Report | Error): void => this.#inbox.post(event);
    this.#redis = redis;
    this.#work = work;
    this.#task = deserialize(Buffer.from(work.task, "base64"));
    this.#vet = (parts) => {
      if (version < VERSION) demandPortable(this.#task.within, parts, thread.declared);
    };
    this.#vet([]);
    this.#handle = thread.assign(this.#task, { onReport: post, onError: post });
  }

  /** Returns when the task has ended, or nobody wants it any more. */
  async run(signal: AbortSignal): Promise<void> {
    try {
      for (let polledAt = performance.now(); ; signal.throwIfAborted()) {
        const event = await this.#inbox.take(POLL_MS);
        if (event instanceof Error) throw event;
        if (event) await this.#forward(event);
        if (event && isLast(event)) return;
        if (event && performance.now() - polledAt < POLL_MS) continue;
        if (!(await this.#passOrders())) return;
        polledAt = performance.now();
      }
    } finally {
      this.#handle.drop();
    }
  }

  /** False if there are none, because the task has been dropped or its coordinator is gone. */
  async #passOrders(): Promise<boolean> {
    const { search, number } = this.#work;
    const [standing, bound] = await this.#redis.hmget(KEYS.orders(search), `${number}`, "bound");
    if (standing === null) return false;
    if (bound !== null) this.#handle.send({ type: "beat", bound: Number(bound) });
    if (standing === "stop") this.#handle.send({ type: "stop" });
    else if (standing !== "run") this.#handle.send({ type: "recall", parts: Number(standing) });
    return true;
  }

  async #forward(report: Report): Promise<void> {
    this.#vet(report.rest ?? []);
    const isListing = this.#task.goal === "enumerate";
    if (isListing) this.#hold(report);
    else if (report.batches.length > 0) this.#held = [...report.batches];
    const batches = isLast(report) ? this.#held : isListing ? [] : report.batches;
    const entry: ReportEntry = { task: this.#work.number, report: { ...report, batches } };
    const key = KEYS.reports(this.#work.search);
    await Promise.all([
      this.#redis.xadd(key, "*", "dispatch", serialize(entry)),
      this.#redis.pexpire(key, REPORTS_MS),
    ]);
  }

  #hold({ batches, stats }: Report): void {
    this.#held.push(...batches);
    const codes = this.#held.reduce((total, batch) => total + batch.codes.length, 0);
    if (batches.length > 0) this.#handle.send({ type: "proceed" });
    if (codes >= MAX_HELD_CODES || (codes > 0 && stats.searchMs >= MAX_HOLD_MS))
      this.#handle.send({ type: "recall", parts: 1 });
  }
}
