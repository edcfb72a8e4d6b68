import { execFile } from "node:child_process";

/** A process that has ended. */
export interface Finished {
  /** Absent if a signal ended it, or it did not start. */
  readonly exit: number | undefined;
  readonly stdout: string;
  /** Standard error, or else why there is no exit status. */
  readonly stderr: string;
  /** By the wall clock, start-up included. */
  readonly seconds: number;
  /** Whether it had to be sent a signal. */
  readonly isLate: boolean;
}

/** Runs a program without a shell. It gets SIGTERM after `patience` seconds, if given, and is killed after `limit`. */
export function runProcess(
  [program, ...args]: readonly string[],
  limit: number,
  patience?: number,
  input?: string,
): Promise<Finished> {
  const start = performance.now();
  const options = { maxBuffer: 2 ** 28, timeout: Math.ceil(1000 * limit), killSignal: "SIGKILL" } as const;
  return new Promise((resolve) => {
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      clearTimeout(timer);
      const exit = !error ? 0 : typeof error.code === "number" ? error.code : undefined;
      const cause = error?.killed
        ? `stopped after ${patience ?? limit} s`
        : (error?.signal ?? error?.message ?? "");
      resolve({
        exit,
        stdout,
        stderr: stderr.trim() || cause,
        seconds: (performance.now() - start) / 1000,
        isLate: child.killed,
      });
    });
    // A program that fails early stops reading, and its exit status tells why.
    if (input !== undefined) child.stdin?.on("error", () => undefined).end(input);
    const timer = patience === undefined ? undefined : setTimeout(() => child.kill(), 1000 * patience);
  });
}
