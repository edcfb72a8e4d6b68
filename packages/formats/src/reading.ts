import {
  ArcwiseError,
  type ConstraintData,
  Draft,
  InputError,
  LimitError,
  type Place,
  refuseUnknownOptions,
  termsOf,
  type VariableData,
  type VariableTerm,
} from "@arcwise/model";
import { AmbiguousTableError } from "./ambiguity.ts";
import { LAYOUT_OPTIONS, type ReadLimits, type ReadOptions, resolveLimits } from "./options.ts";

const SLICE_MS = 50;
/** Timers overflow past this. */
const MAX_DELAY_MS = 2 ** 31 - 1;
const TICKS_BETWEEN_CLOCKS = 1024;

// What V8 spends on each part of a model, rounded up.
const VARIABLE_BYTES = 320;
const CONSTRAINT_BYTES = 240;
export const TERM_BYTES = 16;
export const OBJECT_BYTES = 120;

/** The state that all readers share: the growing model, the place in the file, and the limits. */
export class Reading {
  readonly draft = new Draft();
  readonly options: ReadOptions;
  readonly limits: ReadLimits;
  file: string | undefined;
  /** The line being read. Errors that name no line of their own get this one. */
  line: number | undefined;
  #memory = 0;
  #variables = 0;
  #deadline = performance.now() + SLICE_MS;
  readonly #endOfTime: number;
  #ticks = 0;

  constructor(options: ReadOptions) {
    refuseUnknownOptions("a reader", options, [
      "file",
      "onWarning",
      "signal",
      "timeoutMs",
      "limits",
      "encoding",
      "delimiter",
      "costScale",
      "decimal",
      "literal",
      ...LAYOUT_OPTIONS,
    ]);
    this.options = options;
    this.limits = resolveLimits(options.limits);
    const { timeoutMs = Infinity } = options;
    if (typeof timeoutMs !== "number" || !(timeoutMs >= 0))
      throw new InputError(`timeoutMs must be a number from 0, not ${timeoutMs}`);
    this.#endOfTime = performance.now() + timeoutMs;
    this.file = options.file;
  }

  warn(reason: string, line: number | undefined = this.line, file: string | undefined = this.file): void {
    this.options.onWarning?.(new ArcwiseError(reason, { file, line }).message);
  }

  /** Gives an error its file and line. Failures of the source itself, such as a missing file, pass unchanged. */
  locate(error: unknown): unknown {
    const place = { file: this.file, line: this.line };
    if (error instanceof RangeError) return new LimitError(`too large to read (${error.message})`, place);
    if (!(error instanceof ArcwiseError) || error instanceof AmbiguousTableError) return error;
    const SameKind = error.constructor as new (reason: string, place: Place) => ArcwiseError;
    return new SameKind(error.reason, { file: error.file ?? place.file, line: error.line ?? place.line });
  }

  /** Does a part of the reading, whose failure is the signal's reason or an error with its place. */
  async located<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      const { signal } = this.options;
      throw signal?.aborted ? signal.reason : this.locate(error);
    }
  }

  /** Whether the event loop has waited long enough that the reader should `pause`. */
  get overdue(): boolean {
    return performance.now() > this.#deadline;
  }

  async pause(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    this.options.signal?.throwIfAborted();
    this.#checkTime();
    this.#deadline = performance.now() + SLICE_MS;
  }

  /** Marks a small step of work that cannot pause. */
  tick(): void {
    if (++this.#ticks % TICKS_BETWEEN_CLOCKS === 0) this.#checkTime();
  }

  /** Waits for the source, but no longer than the signal and the time limit allow. */
  async wait<T>(arrival: Promise<T>): Promise<T> {
    const { signal } = this.options;
    const left = Math.min(MAX_DELAY_MS, this.#endOfTime - performance.now());
    let timer: ReturnType<typeof setTimeout> | undefined;
    let abort = (): void => undefined;
    try {
      return await new Promise((resolve, reject) => {
        arrival.then(resolve, reject);
        signal?.throwIfAborted();
        abort = () => reject(signal?.reason);
        signal?.addEventListener("abort", abort);
        if (left < MAX_DELAY_MS) timer = setTimeout(() => reject(this.#outOfTime()), Math.ceil(left) + 1);
      });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    }
  }

  #checkTime(): void {
    if (performance.now() > this.#endOfTime) throw this.#outOfTime();
  }

  #outOfTime(): LimitError {
    return new LimitError(`reading takes longer than the time limit of ${this.options.timeoutMs} ms`);
  }

  /** Refuses a list of terms that would not fit beside the copies made while its constraint is checked. */
  affordList(length: number): void {
    this.afford(3 * length * TERM_BYTES);
  }

  /** Refuses a passing allocation that would not fit. */
  afford(bytes: number): void {
    this.tick();
    const { maxMemoryBytes } = this.limits;
    if (this.#memory + bytes > maxMemoryBytes) {
      throw new LimitError(`reading needs more than the memory limit of ${showBytes(maxMemoryBytes)}`);
    }
  }

  /** Counts an allocation that lasts. */
  charge(bytes: number): void {
    this.afford(bytes);
    this.#memory += bytes;
  }

  /** Counts variables before any is made, so that a huge array is refused at once. */
  reserveVariables(count: number): void {
    const { maxVariables } = this.limits;
    this.#variables += count;
    if (this.#variables > maxVariables) {
      throw new LimitError(`the model has more than the limit of ${maxVariables} variables`);
    }
    this.charge(count * VARIABLE_BYTES);
  }

  addVariable(variable: VariableData): VariableTerm {
    this.reserveVariables(1);
    return this.draft.addVariable(variable);
  }

  addConstraint(constraint: ConstraintData): void {
    this.charge(CONSTRAINT_BYTES + termsOf(constraint).length * TERM_BYTES);
    this.draft.addConstraint(constraint);
  }

  checkDepth(depth: number, what: string): void {
    const { maxDepth } = this.limits;
    if (depth > maxDepth) throw new LimitError(`${what} is nested deeper than the limit of ${maxDepth}`);
  }

  /** Warns when a count that the file declares is not the one found. */
  compareCount(label: string, declared: string | undefined, found: number, line: number): void {
    if (declared !== undefined && Number(declared) !== found) {
      this.warn(`${label} says ${excerpt(declared)}, but there are ${found}`, line);
    }
  }
}

/** Refuses an input whose size, after decompression, is past the limit. */
export function checkSize(size: number, { maxBytes }: ReadLimits): void {
  if (size > maxBytes) throw new LimitError(`the input is larger than the limit of ${showBytes(maxBytes)}`);
}

export function showBytes(bytes: number): string {
  return bytes < 2 ** 20 ? `${Math.floor(bytes)} bytes` : `${Number((bytes / 2 ** 20).toFixed(1))} MB`;
}

/** Text from a file, quoted and cut to fit in a one-line message. */
export function excerpt(text: string): string {
  const trimmed = text.trim();
  return JSON.stringify(trimmed.length > 40 ? `${trimmed.slice(0, 40)}…` : trimmed);
}

export function malformed(reason: string, line?: number): never {
  throw new InputError(reason, { line });
}
