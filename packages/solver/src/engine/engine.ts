import { Constraint, Header, Kernel, Outcome } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import { closeFrame } from "@arcwise/kernels/core/trail.ts";
import * as learningTwins from "@arcwise/kernels/learn/index.ts";
import { revisePortable } from "@arcwise/kernels/registry.ts";
import type { KernelProfile } from "../options.ts";
import { size } from "./domain.ts";
import type { Image } from "./image.ts";
import { propagate, type Revise, undo } from "./loop.ts";
import type { Memory } from "./memory.ts";
import type { Entry, Posted } from "./posted.ts";
import { clearQueues } from "./queue.ts";
import { instantiate, type Kernels, type LearningKernels } from "./wasm.ts";
import type { Watchdog } from "./watchdog.ts";

/** About a millisecond of work. */
const FUEL = 1 << 20;

const portableRevisers: Revise[] = [];

function twinOf({ twin, kernel }: Entry): Revise {
  portableRevisers[kernel] ??= (_, c) => revisePortable(kernel, c);
  return twin ?? portableRevisers[kernel];
}

/** A memory image with its levels of search: it propagates, and undoes. */
export class Engine {
  /** The current view of the memory. `propagate` and `makeRoom` may replace it. */
  mem: Int32Array;
  /** The address of each variable. Growth replaces it. */
  variables = new Int32Array(0);
  readonly posted: Posted;
  /** The trail's top when each level began, the root's first. */
  readonly marks: number[] = [0];
  /** Work by kernel name, if it is being measured. */
  readonly profile: Map<string, KernelProfile> | undefined;
  readonly #image: Image;
  readonly #memory: Memory;
  readonly #module: WebAssembly.Module | undefined;
  readonly #revisers: Revise[] = [];
  readonly #kernels: Kernels | undefined;
  #stepTrail = 0;
  #watchdog: Watchdog | undefined;
  /** The fuel that has been put in, and not thrown away. */
  #fuelled = 0;
  #hasFailedAtRoot = false;

  /** The image is finished. With a `neighbour`, the two share one profile and one memory limit. */
  constructor(image: Image, module: WebAssembly.Module | undefined, neighbour?: Engine) {
    const { memory } = image;
    this.mem = memory.words;
    this.posted = image.posted;
    this.profile = image.isProfiled ? (neighbour?.profile ?? new Map()) : undefined;
    if (neighbour) neighbour.#memory.neighbours.push(memory);
    this.#image = image;
    this.#memory = memory;
    this.#module = memory.wasm && module;
    this.#kernels = module && memory.wasm && instantiate(module, memory.wasm, (c) => this.#reviseInHost(c));
    this.mem[Header.Fuel] = 0;
    this.#adoptImage();
    this.refuel();
  }

  get runsWasm(): boolean {
    return this.#kernels !== undefined;
  }

  /** A user's kernel keeps state of its own, and a root that has failed has lost its domains. */
  get canBeCopied(): boolean {
    return !this.#image.hasHostState && !this.#hasFailedAtRoot;
  }

  /** This engine as it is at its root, in an empty memory. It must not be a learner's. */
  copy(memory: Memory, isNeighbour: boolean): Engine {
    const top = this.mem[Header.TrailTop];
    memory.reach(top);
    memory.words.set(this.mem.subarray(0, top));
    memory.stale = top;
    if (this.depth > 0) {
      clearQueues(memory.words);
      undo(memory.words, this.marks[1]);
      memory.words[Header.LevelStart] = this.marks[0];
    }
    return new Engine(this.#image.copy(memory), this.#module, isNeighbour ? this : undefined);
  }

  /** Adds variables and constraints. The engine is at its root, which is at a fixpoint and is kept for good. */
  *grow(lay: (image: Image) => Iterable<void>): Generator<void> {
    this.#image.reopen();
    yield* lay(this.#image);
    yield* this.#image.finish();
    this.#adoptImage();
  }

  #adoptImage(): void {
    const { variables, stepTrail, watchdog, posted } = this.#image;
    this.mem = this.#memory.words;
    this.variables = Int32Array.from(variables);
    this.marks[0] = this.mem[Header.LevelStart];
    this.#stepTrail = stepTrail;
    this.#watchdog = watchdog?.();
    // Under Wasm few constraints run in the host, so those find their twins when they are called.
    for (let id = this.#revisers.length; id < posted.length && (this.profile || !this.#kernels); id++)
      this.#revisers.push(this.profile ? this.#measured(id) : twinOf(posted.entries[id]));
    this.mem[Header.TrailLimit] = 0;
    this.makeRoom();
  }

  get depth(): number {
    return this.marks.length - 1;
  }

  get doubles(): Float64Array {
    return this.#memory.doubles;
  }

  get bytes(): number {
    return this.mem.byteLength;
  }

  get peakBytes(): number {
    return 4 * this.#memory.peakWords;
  }

  /** The memory limit, in words. */
  get limit(): number {
    return this.#memory.limit;
  }

  get neighbourCount(): number {
    return this.#memory.neighbours.length;
  }

  get neighbourBytes(): number {
    return 4 * this.#memory.neighbourWords;
  }

  forgetNeighbours(): void {
    this.#memory.neighbours = [];
  }

  /** All the work done so far, in units of fuel. */
  get work(): number {
    return this.#fuelled - this.mem[Header.Fuel];
  }

  /** For an image that was made for learning. Ask again after each pause. */
  get learning(): LearningKernels {
    if (!this.#kernels) bind(this.mem);
    return this.#kernels ?? learningTwins;
  }

  /** Returns an `Outcome`, or the address of the constraint that failed. It pauses when the fuel runs out. */
  propagate(): number {
    const outcome = this.#watchdog ? this.#watchdog.guard(this, () => this.#runLoop()) : this.#runLoop();
    if (outcome > Outcome.Paused && this.marks.length === 1) this.#hasFailedAtRoot = true;
    return outcome;
  }

  #runLoop(): number {
    for (;;) {
      const outcome = this.#kernels
        ? this.#kernels.propagate()
        : propagate(this.mem, this.doubles, this.#revisers);
      if (outcome !== Outcome.Paused || this.mem[Header.Fuel] <= 0) return outcome;
      this.makeRoom();
    }
  }

  refuel(): void {
    this.#fuelled += FUEL - this.mem[Header.Fuel];
    this.mem[Header.Fuel] = FUEL;
  }

  /** Charges the host's own work, so that it too leads to a pause. */
  spend(fuel: number): void {
    this.mem[Header.Fuel] -= fuel;
  }

  /** Makes sure that the trail has room for a step. A fixpoint leaves room for one decision; call this between more. */
  makeRoom(): void {
    const top = this.mem[Header.TrailTop];
    if (top < this.mem[Header.TrailLimit]) return;
    this.#memory.reach(top + 2 * this.#stepTrail + 1024);
    this.mem = this.#memory.words;
    this.mem[Header.TrailLimit] = this.mem.length - 2 * this.#stepTrail;
  }

  /** Sets aside words that are not zeroed. Only the trail can grow, so they go on its root level, which must be the last. */
  reserve(length: number): number {
    const start = Math.ceil(this.mem[Header.TrailTop] / 4) * 4;
    this.#memory.reach(start + length + 2 + 2 * this.#stepTrail + 1024);
    this.mem = this.#memory.words;
    bind(this.mem);
    closeFrame(this.mem[Header.TrailTop], start + length);
    this.makeRoom();
    return start;
  }

  push(): void {
    const top = this.mem[Header.TrailTop];
    this.marks.push(top);
    this.mem[Header.LevelStart] = top;
  }

  /** Undoes every level deeper than `depth`. The queues must be empty. */
  popTo(depth: number): void {
    const { marks, mem } = this;
    if (depth >= this.depth) return;
    if (mem[Header.TrailTop] > this.#memory.peak) this.#memory.peak = mem[Header.TrailTop];
    if (this.#kernels) this.#kernels.undo(marks[depth + 1]);
    else undo(mem, marks[depth + 1]);
    while (marks.length > depth + 1) marks.pop();
    mem[Header.LevelStart] = marks[depth];
  }

  /** Like `popTo`, but also gives up a propagation that has not ended. */
  resetTo(depth: number): void {
    if (depth < this.depth) clearQueues(this.mem);
    this.popTo(depth);
  }

  /** The place in `posted` of the constraint at `c`. */
  idOf(c: number): number {
    return this.mem[c + Constraint.Id];
  }

  #reviseInHost(c: number): boolean {
    bind(this.mem);
    const id = this.idOf(c);
    return (this.#revisers[id] ?? twinOf(this.posted.entries[id]))(this.mem, c, this.doubles);
  }

  /** Routes a constraint through the host to be timed, so that the loop itself never pays for profiling. */
  #measured(id: number): Revise {
    const entry = this.posted.entries[id];
    const { binding } = entry;
    const kernel = binding.inHost ? Kernel.Host : entry.kernel;
    this.mem[this.posted.addresses[id] + Constraint.Kernel] = Kernel.Host;
    const totals = this.profile?.get(binding.name) ?? { calls: 0, removals: 0, ms: 0 };
    this.profile?.set(binding.name, totals);
    const twin = twinOf(entry);
    const scope = [...new Set(this.posted.scopeOf(id))];
    const values = (): number =>
      scope.reduce((sum, variable) => sum + size(this.mem, this.variables[variable]), 0);
    return (mem, c, doubles) => {
      const before = values();
      const start = performance.now();
      const alive =
        this.#kernels && kernel !== Kernel.Host
          ? this.#kernels.revise(kernel, c) !== 0
          : twin(mem, c, doubles);
      totals.ms += performance.now() - start;
      totals.calls++;
      totals.removals += before - values();
      return alive;
    };
  }
}
