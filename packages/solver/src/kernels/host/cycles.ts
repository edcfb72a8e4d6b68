// Ends a propagation in which bounds creep around a positive cycle of differences.
//
// With its other terms at their least, a sum in force says a + b ≤ high of two slots with one coefficient: so -b is at
// least a - high, which is an arc from a to -b. The Bellman–Ford algorithm runs on a copy of the bounds, and looks now
// and then for a cycle among the arcs that last raised each slot (Cherkassky and Goldberg 1999). Any such cycle is
// positive, and the failure is explained only by its conditions and other terms (Feydy, Schutt and Stuckey 2008).

import { Constraint, Explainer, Kernel } from "@arcwise/kernels";
import { bind } from "@arcwise/kernels/core/platform.ts";
import { conditionHolds, negated } from "@arcwise/kernels/core/slots.ts";
import { because, explainBy } from "@arcwise/kernels/learn/reasons.ts";
import { Sum, Term } from "@arcwise/kernels/linear/sum.ts";
import type { Image } from "../../engine/image.ts";
import { Watchdog } from "../../engine/watchdog.ts";
import { groupBy } from "../../group-by.ts";

/** Copied bounds stay exact below this. */
const MAX_BOUND = 2 ** 50;
/** The fuel that it takes to read a sum or to follow an arc. */
const STEP_FUEL = 256;

interface Posted {
  readonly id: number;
  readonly address: number;
}

/** `to ≥ from + weight`. */
interface Arc {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  readonly sum: Posted;
}

/** The addresses of a sum's terms, widest first. */
function termsOf(mem: Int32Array, c: number): number[] {
  return Array.from({ length: mem[c + Constraint.Arity] }, (_, i) => c + Sum.Terms + i * Term.Length);
}

/** Pairs each term with the two widest, which keeps the arcs of a long sum few. */
function arcsOf(mem: Int32Array, doubles: Float64Array, sum: Posted): Arc[] {
  const terms = termsOf(mem, sum.address);
  const slots = terms.map((term) => mem[term + Term.Slot]);
  const coefficients = terms.map((term) => doubles[(term + Term.Coefficient) >> 1]);
  const excess = slots.reduce(
    (total, slot, i) => total + coefficients[i] * mem[slot],
    -doubles[(sum.address + Sum.High) >> 1],
  );
  const arcs: Arc[] = [];
  for (const [i, a] of slots.slice(0, 2).entries()) {
    for (const [j, b] of slots.entries()) {
      if (j <= i || coefficients[i] !== coefficients[j]) continue;
      const weight = Math.ceil(excess / coefficients[i]) - mem[a] - mem[b];
      arcs.push({ from: a, to: negated(b), weight, sum }, { from: b, to: negated(a), weight, sum });
    }
  }
  return arcs;
}

/** `parents` has the arc into each slot. */
function cycleAmong(parents: ReadonlyMap<number, Arc>): Arc[] | undefined {
  const seen = new Set<Arc>();
  for (const last of parents.values()) {
    const path: Arc[] = [];
    let arc: Arc | undefined = last;
    for (; arc && !seen.has(arc); arc = parents.get(arc.from)) {
      seen.add(arc);
      path.push(arc);
    }
    if (arc && path.includes(arc)) return path.slice(path.indexOf(arc));
  }
  return undefined;
}

/** Gives up after following about `steps` arcs. */
function positiveCycleOf(mem: Int32Array, arcs: readonly Arc[], steps: number): Arc[] | undefined {
  const leaving = groupBy(arcs, ({ from }) => from);
  const bounds = new Map<number, number>();
  const parents = new Map<number, Arc>();
  const boundOf = (slot: number): number => bounds.get(slot) ?? mem[slot];
  const queue = new Set(leaving.keys());
  let followed = 0;
  let nextLook = arcs.length;
  for (const slot of queue) {
    queue.delete(slot);
    for (const arc of leaving.get(slot) ?? []) {
      const bound = boundOf(slot) + arc.weight;
      followed++;
      if (bound <= boundOf(arc.to) || bound > MAX_BOUND) continue;
      bounds.set(arc.to, bound);
      parents.set(arc.to, arc);
      queue.add(arc.to);
    }
    if (followed < nextLook) continue;
    const cycle = cycleAmong(parents);
    if (cycle || followed > steps) return cycle;
    nextLook = followed + parents.size;
  }
  return undefined;
}

/** Call it once every sum has been laid. */
export function layCycleCheck(image: Image): void {
  const { posted } = image;
  const sums = posted.addresses
    .map((address, id) => ({ address, id }))
    .filter(
      ({ id }) => posted.entries[id].kernel === Kernel.Sum || posted.entries[id].kernel === Kernel.Difference,
    );
  const culprits: number[] = [];
  const twin = (mem: Int32Array, c: number, doubles: Float64Array): boolean => {
    bind(mem);
    const arcs = sums.flatMap((sum) => (conditionHolds(sum.address) ? arcsOf(mem, doubles, sum) : []));
    const cycle = positiveCycleOf(mem, arcs, mem[c + Constraint.Cost] / STEP_FUEL);
    if (!cycle) return true;
    const explains = because();
    culprits.length = 0;
    for (const { from, to, sum } of cycle) {
      const { address, id } = sum;
      for (const variable of posted.scopeOf(id)) culprits.push(variable);
      if (!explains) continue;
      explainBy(mem[address + Constraint.ConditionSlot], mem[address + Constraint.ConditionBound]);
      for (const term of termsOf(mem, address)) {
        const slot = mem[term + Term.Slot];
        if (slot !== from && slot !== negated(to)) explainBy(slot, mem[slot]);
      }
    }
    return false;
  };
  const address = image.post({
    kernel: Kernel.Host,
    twin,
    scope: [],
    culprits,
    length: Constraint.Fields,
    cost: 0,
    threshold: 0,
    explainer: Explainer.Eager,
  });
  const cost = sums.reduce((total, sum) => total + STEP_FUEL * image.mem[sum.address + Constraint.Arity], 0);
  image.watchdog = () => new Watchdog(address, cost);
}
