// The host's side of kernels/assembly/scan/tuples.ts, which reads nearly all of a large table.

import { Scan } from "@arcwise/kernels";
import { wasm } from "@arcwise/kernels/scan";
import { fromText } from "@arcwise/kernels/text";
import type { Reading } from "../reading.ts";

const PAGE_BYTES = 65_536;
/** The scan reads up to 16 bytes at once, and writes up to 32. */
const PADDING = 32;

type ScanTuples = (start: number, cells: number, arity: number) => number;

let scannerModule: WebAssembly.Module | undefined;
/** A Wasm memory takes a lot of address space, so each goes when its reading does. */
const scanners = new WeakMap<Reading, PlainTuples | undefined>();

export class PlainTuples {
  readonly #memory = new WebAssembly.Memory({ initial: 1 });
  readonly #scanTuples: ScanTuples;
  #words = new Int32Array(0);
  /** The address that cells are written from. */
  #cells = 0;

  private constructor() {
    scannerModule ??= new WebAssembly.Module(fromText(wasm));
    const { exports } = new WebAssembly.Instance(scannerModule, { env: { memory: this.#memory } });
    this.#scanTuples = exports.scanTuples as ScanTuples;
  }

  /** Undefined where there is no Wasm, or no memory for it. */
  static of(reading: Reading): PlainTuples | undefined {
    if (!scanners.has(reading)) {
      try {
        scanners.set(reading, new PlainTuples());
      } catch {
        scanners.set(reading, undefined);
      }
    }
    return scanners.get(reading);
  }

  /** What the last `scan` found. */
  get cells(): Int32Array {
    return this.#words.subarray(this.#cells / 4, this.#cells / 4 + this.#words[Scan.Cells / 4]);
  }

  get lines(): number {
    return this.#words[Scan.Lines / 4];
  }

  load(text: Uint8Array): void {
    this.#cells = 4 * Math.ceil((Scan.Text + text.length + PADDING) / 4);
    // A cell takes at least two bytes of the text, or of its padding if the last tuple is cut short.
    const missing = 3 * this.#cells + PADDING - this.#memory.buffer.byteLength;
    if (missing > 0) this.#memory.grow(Math.ceil(missing / PAGE_BYTES));
    this.#words = new Int32Array(this.#memory.buffer);
    const bytes = new Uint8Array(this.#memory.buffer, Scan.Text);
    bytes.set(text);
    bytes[text.length] = 0;
  }

  /** Reads the plain tuples from a place in the text on, and returns the place where they end. */
  scan(at: number, arity: number): number {
    return this.#scanTuples(Scan.Text + at, this.#cells, arity) - Scan.Text;
  }
}
