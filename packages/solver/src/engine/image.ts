import {
  Arc,
  Cause,
  Constraint,
  Explainer,
  Header,
  Kernel,
  Queue,
  Slot,
  Trigger,
  Variable,
} from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import { touch, wake } from "@arcwise/kernels/core/queue.ts";
import { MAX_VALUE } from "@arcwise/model";
import { Memo } from "../memo.ts";
import { size, words } from "./domain.ts";
import { Listeners } from "./listeners.ts";
import type { Memory } from "./memory.ts";
import type { Binding, Posted, Posting } from "./posting.ts";
import { capacity, find, isEnumerated } from "./values.ts";
import { type InitialDomain, layVariables, layViews, writeSlots } from "./variables.ts";
import type { Atom, Base } from "./view.ts";
import type { Watchdog } from "./watchdog.ts";

type ListField = Variable.SlicedArcs | Variable.MatrixArcs | Variable.Watchers;

export interface Purpose {
  readonly isProfiled: boolean;
  /** Whether all constraints wait in one queue, so that every kernel is called alike. */
  readonly isFifo?: boolean;
  /** Whether it is for the learning search, which needs a slot for every atom and a reason for every change. */
  readonly learns: boolean;
}

/** A memory being filled with variables and constraints. */
export class Image implements Purpose {
  readonly memory: Memory;
  /** The address of each variable. They are adjacent and in order. */
  readonly variables: number[];
  readonly posted: Posted[] = [];
  readonly listeners = new Listeners();
  binding: Binding = { name: "", inHost: false };
  /** The most that one step of the loop, or one decision, appends to the trail. */
  stepTrail = 0;
  readonly isProfiled: boolean;
  readonly learns: boolean;
  /** Steps that wait until every constraint is posted. */
  readonly lastly: Generator<void, void>[] = [];
  watchdog: Watchdog | undefined;
  #scratch = 16;
  #shared = new Memo<unknown>();
  readonly #lists = new Map<number, number[][]>();

  constructor(memory: Memory, domains: readonly InitialDomain[], { isProfiled, isFifo, learns }: Purpose) {
    this.memory = memory;
    this.isProfiled = isProfiled;
    this.learns = learns;
    this.variables = layVariables(memory, domains, learns);
    this.mem[Header.IsFifo] = Number(isFifo ?? false);
    writeSlots(this.mem, Header.Zero, 0, 0, 0);
    for (const x of this.variables) {
      this.stepTrail = Math.max(this.stepTrail, 8 * (words(this.mem, x) + 8));
      if (!learns || !isEnumerated(this.mem, x)) continue;
      if (capacity(this.mem, x) > 2) layViews(memory, x);
      else this.mem[x + Variable.IsOrdered] = 1;
    }
  }

  get mem(): Int32Array {
    return this.memory.words;
  }

  addressesOf(scope: readonly number[]): number[] {
    return scope.map((variable) => this.variables[variable]);
  }

  /** Builds immutable data once for all the constraints that have the same `owner`. */
  shared<T>(owner: object, key: string, build: () => T): T {
    return this.#shared.get(owner, key, build) as T;
  }

  /** The slot of a base, or with a negative sign of minus it. Asking has it kept up to date, and may move `mem`. */
  slotOf({ variable, equals }: Base, sign: number = 1): number {
    const x = this.variables[variable];
    const side = sign < 0 ? Slot.Length : 0;
    if (equals === undefined) {
      if (isEnumerated(this.mem, x)) this.mem[x + Variable.IsOrdered] = 1;
      return x + side;
    }
    layViews(this.memory, x);
    return this.mem[x + Variable.Views] + find(this.mem, x, equals) * Slot.Pair + side;
  }

  /** An atom as a slot and a bound. */
  atomOf(atom: Atom): [slot: number, bound: number] {
    return [this.slotOf(atom, atom.sign), 1 - atom.offset];
  }

  /** Allocates a constraint's record and fills its common fields. */
  post(posting: Posting): number {
    const { scope, slots, watches = slots ? [] : scope, explainer = Explainer.Scope } = posting;
    const { condition, inHost } = this.binding;
    const [slot, bound] = condition ? this.atomOf(condition) : [Header.Zero, 0];
    const needsScope = this.learns && explainer === Explainer.Scope;
    const evidence = needsScope ? this.memory.store([...this.addressesOf(scope), 0]) : 0;
    const c = this.memory.allocate(Constraint.Prefix + posting.length) + Constraint.Prefix;
    const mem = this.mem;
    const sleeps = mem[slot] < bound && !posting.readsCondition;
    const whole = condition ? { ...posting, scope: [...scope, condition.variable] } : posting;
    mem[c + Constraint.Explainer] = explainer;
    mem[c + Constraint.Evidence] = evidence;
    mem[c + Constraint.ConditionSlot] = slot;
    mem[c + Constraint.ConditionBound] = bound;
    mem[c + Constraint.Kernel] = inHost ? Kernel.Host : posting.kernel;
    mem[c + Constraint.Idle] = Number(!sleeps);
    mem[c + Constraint.Queue] = (mem[Header.IsFifo] === 0 && posting.queue) || Header.Urgent;
    mem[c + Constraint.Cost] = Math.min(32 + posting.cost, 2 ** 24);
    mem[c + Constraint.Id] = this.posted.push({ address: c, posting: whole, binding: this.binding }) - 1;
    mem[c + Constraint.Arity] = scope.length;
    if (sleeps) this.listeners.react(slot, c, Trigger.Enable);
    for (const waker of slots ? new Set(slots) : []) this.listeners.react(waker, c, Trigger.Wake);
    for (const variable of watches) this.#watch(this.variables[variable], c, posting.threshold ?? MAX_VALUE);
    let removals = 0;
    for (const variable of scope) {
      const x = this.variables[variable];
      removals += isEnumerated(mem, x) ? size(mem, x) : 2;
    }
    this.#scratch = Math.max(this.#scratch, posting.scratch ?? 0);
    this.stepTrail = Math.max(this.stepTrail, (posting.twin ? 4 : 8) * removals + (posting.trail ?? 0) + 16);
    return c;
  }

  /** Has the constraint at `c` explained in another way than its posting says. */
  explainBy(c: number, explainer: Explainer, fields: readonly number[], scratch: number): void {
    const evidence = this.memory.store(fields);
    this.mem.set([explainer, evidence], c + Constraint.Explainer);
    this.#scratch = Math.max(this.#scratch, scratch);
  }

  /** Adds an `Arc` record to one of a variable's lists. */
  addArc(source: number, list: ListField, arc: readonly number[]): void {
    if (arc[Arc.Threshold] > 0) this.#list(source, list).push([...arc]);
  }

  /** Writes the lists of variables and slots, and queues everything for the first propagation. */
  finish(): void {
    const { memory, variables, posted, listeners } = this;
    this.#writeLists();
    listeners.write(memory);
    this.#shared = new Memo();
    // One slot's clauses can reach every other slot.
    let slots = 0;
    for (const x of listeners.count > 0 || this.learns ? variables : []) {
      slots += 2 + (this.mem[x + Variable.Views] === 0 ? 0 : 2 * capacity(this.mem, x));
      this.stepTrail += 4 * words(this.mem, x);
    }
    this.stepTrail += 8 * slots + 12 * listeners.count;
    this.#makeQueue(Header.Changed, variables.length);
    this.#makeQueue(Header.Raised, slots);
    this.#makeQueue(Header.Urgent, posted.length);
    this.#makeQueue(Header.Normal, posted.length);
    this.#makeQueue(Header.Deferred, posted.length);
    const scratch = memory.allocate(this.#scratch);
    const mem = this.mem;
    mem[Header.Scratch] = scratch;
    mem[Header.Running] = Cause.Anyone;
    mem[Header.TrailTop] = mem[Header.LevelStart] = memory.used;
    bind(mem);
    for (const x of variables) if (isEnumerated(mem, x)) touch(x);
    for (const { address, posting } of posted) if (posting.threshold !== 0) wake(address, Cause.Anyone);
  }

  #watch(x: number, c: number, threshold: number): void {
    if (threshold === 0 || size(this.mem, x) === 1) return;
    const trigger = threshold === 1 ? Trigger.Fixed : Trigger.Wake;
    if (isEnumerated(this.mem, x)) this.#list(x, Variable.Watchers).push([threshold, c]);
    else for (const slot of [x, x + Slot.Length]) this.listeners.react(slot, c, trigger);
  }

  #writeLists(): void {
    const emptyList = this.memory.allocate(1);
    for (const x of this.variables) {
      let arcTrail = 0;
      for (const field of [Variable.SlicedArcs, Variable.MatrixArcs, Variable.Watchers]) {
        const entries = this.#lists.get(x + field)?.sort((a, b) => b[0] - a[0]);
        const list = entries ? this.#storeList(entries) : emptyList;
        this.mem[x + field] = list;
        if (field === Variable.Watchers || !entries) continue;
        for (const arc of entries) arcTrail += 4 * this.mem[arc[Arc.Target] + Variable.Words];
      }
      this.stepTrail = Math.max(this.stepTrail, arcTrail);
    }
    this.#lists.clear();
  }

  #list(x: number, field: ListField): number[][] {
    let list = this.#lists.get(x + field);
    if (!list) {
      list = [];
      this.#lists.set(x + field, list);
    }
    return list;
  }

  #storeList(entries: readonly number[][]): number {
    const start = this.memory.allocate(entries.length * entries[0].length + 1);
    const mem = this.mem;
    let at = start;
    for (const entry of entries) for (const field of entry) mem[at++] = field;
    return start;
  }

  #makeQueue(queue: number, members: number): void {
    const length = 2 ** Math.ceil(Math.log2(members + 1));
    const items = this.memory.allocate(length);
    this.mem[queue + Queue.Items] = items;
    this.mem[queue + Queue.Mask] = length - 1;
  }
}
