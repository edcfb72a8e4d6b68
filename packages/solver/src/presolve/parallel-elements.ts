// If a[i] and b[i] are one result, then i = k makes a[k] equal to b[k]. The elements alone cannot see that, as the result
// only has the values of all positions together.

import { rangesSize, rangesValues } from "@arcwise/model";
import { not, viewOf } from "../engine/view.ts";
import { addClause } from "../problem/clauses.ts";
import type { Global } from "../problem/globals.ts";
import type { Problem } from "../problem/problem.ts";
import { NO_CONSTRAINT } from "../problem/rows.ts";
import { imply } from "../problem/sums.ts";
import type { Presolving } from "./pass.ts";

/** More clauses than this would slow every node by more than they are likely to give. */
const MAX_CLAUSES = 2 ** 16;

/** While the index is at this position, `from` has a value only if `to` has it. */
interface Link {
  readonly index: number;
  readonly position: number;
  readonly from: number;
  readonly to: number;
}

function* linksOf(problem: Problem): Generator<Link> {
  const firsts = new Map<string, Global<"element">>();
  for (const element of problem.globals) {
    if (element.kind !== "element") continue;
    const { index, result } = element;
    const key = `${index} ${result}`;
    const first = firsts.get(key);
    if (!first) firsts.set(key, element);
    else
      for (const position of rangesValues(problem.ranges[index])) {
        const [a, b] = [first, element].map(({ items, start }) => items[position - start]);
        yield { index, position, from: a, to: b };
        yield { index, position, from: b, to: a };
      }
  }
}

export function* linkParallelElements({ problem }: Presolving): Generator<void> {
  const links: Link[] = [];
  let clauses = 0;
  for (const link of linksOf(problem)) {
    clauses += rangesSize(problem.ranges[link.from]);
    if (clauses > MAX_CLAUSES) return;
    links.push(link);
  }
  problem.origin = NO_CONSTRAINT;
  for (const { index, position, from, to } of links) {
    imply(problem, () => {
      for (const value of rangesValues(problem.ranges[from]))
        addClause(problem, [not(viewOf(from, value)), viewOf(to, value)], viewOf(index, position));
    });
    yield;
  }
}
