// The lists that a search starts from. Each is given as a priority for every operation, the least first.

import { isFixed, type Operation, type Shop, type Use } from "./shop.ts";

export type Priority = (operation: Operation) => number;

interface Job {
  due: number;
  work: number;
}

/** How many times the plan's length a job of average length and weight is put off by. */
const DEFERRALS = [0, 1 / 8, 1 / 4, 1 / 2, 1, 4];

/** An operation is no earlier than those that it waits for. */
export function listBy({ operations }: Shop, priority: Priority): Operation[] {
  const keys = new Map(
    operations.map((operation) => [operation, isFixed(operation) ? -Number.MAX_VALUE : priority(operation)]),
  );
  const keyOf = (operation: Operation): number => keys.get(operation) as number;
  for (const operation of operations)
    for (const successor of operation.successors)
      keys.set(successor, Math.max(keyOf(successor), keyOf(operation)));
  return operations.toSorted((a, b) => keyOf(a) - keyOf(b));
}

function leastOf(numbers: readonly number[]): number {
  return numbers.reduce((least, number) => Math.min(least, number), Infinity);
}

/** Works a value out for each operation from those of its successors, each with the shortest delay to it. */
function backwards(
  { operations }: Shop,
  combine: (operation: Operation, after: [value: number, delay: number][]) => number,
): Priority {
  const values = new Map<Operation, number>();
  const get = (operation: Operation): number => values.get(operation) as number;
  for (const operation of operations.toReversed()) {
    const delayTo = (i: number): number => leastOf(operation.modes.map(({ delays }) => delays[i]));
    values.set(
      operation,
      combine(
        operation,
        operation.successors.map((successor, i) => [get(successor), delayTo(i)]),
      ),
    );
  }
  return get;
}

/** The least time for which an operation takes a whole resource. */
function workOf({ modes }: Operation): number {
  const shareOf = ({ length, height, resource }: Use): number => (length * height) / resource.capacity;
  return leastOf(modes.map(({ uses }) => uses.reduce((sum, use) => sum + shareOf(use), 0)));
}

/** For each operation, the most work on a path that ends with it, and the latest start of the last task there. */
function jobsOf({ operations }: Shop, latest: Priority): Map<Operation, Job> {
  const jobs = new Map(operations.map((operation) => [operation, { due: latest(operation), work: 0 }]));
  for (const [operation, job] of jobs) {
    if (workOf(operation) > 0) job.due = latest(operation);
    job.work += workOf(operation);
    for (const successor of operation.successors)
      if (job.work > (jobs.get(successor) as Job).work) jobs.set(successor, { ...job });
  }
  return jobs;
}

/**
 * First, the latest start at which nothing is late or costs more than it must. Then, where many operations have a price,
 * whole jobs in an order between that of their due dates (Jackson 1955) and that of work for weight (Smith 1956).
 */
export function* prioritiesOf(shop: Shop): Generator<Priority> {
  const { operations, resources } = shop;
  const latest = backwards(shop, ({ weight, modes: [mode] }, after) =>
    leastOf([weight > 0 ? mode.earliest : mode.latest, ...after.map(([time, delay]) => time - delay)]),
  );
  yield latest;
  const priced = operations.filter(({ weight }) => weight > 0);
  if (priced.length < 2) return;
  const jobs = jobsOf(shop, latest);
  const length = operations.reduce((sum, operation) => sum + workOf(operation), 0) / resources.length;
  const ratioOf = (operation: Operation): number => (jobs.get(operation) as Job).work / operation.weight;
  const meanRatio = priced.reduce((sum, operation) => sum + ratioOf(operation), 0) / priced.length || 1;
  for (const deferral of DEFERRALS) {
    const keyOf = (operation: Operation): number =>
      operation.weight > 0
        ? (jobs.get(operation) as Job).due + (deferral * length * ratioOf(operation)) / meanRatio
        : operation.modes[0].latest + (1 + deferral) * length;
    yield backwards(shop, (operation, after) => leastOf([keyOf(operation), ...after.map(([key]) => key)]));
  }
}
