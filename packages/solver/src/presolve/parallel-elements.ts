// If a[i] and b[i] are one result, then i = k makes a[k] equal to b[k]. The elements alone cannot see that, as the result
// only has the values of all positions together.

import { rangesSize, rangesValues } from "@arcwise/model";
import { not, viewOf } from "../engine/view.ts";
import { addClause } from "../lowering/clauses.ts";
import type { Problem } from "../lowering/problem.ts";
import type { Structure } from "../lowering/structure.ts";
import { imply, type Presolving } from "./pass.ts";

/** More clauses than this would slow every node by more than they are likely to give. */
const MAX_CLAUSES = 2 ** 16;

type Element = Extract<Structure, { kind: "element" }>;

/** While the index is at this position, `from` has a value only if `to` has it. */
interface Link {
  readonly index: number;
  readonly position: number;
  readonly from: number;
  readonly to: number;
}

function* linksOf(problem: Problem): Generator<Link> {
  const firsts = new Map<string, Element>();
  for (const { name, structure: element, condition } of problem.others) {
    // Only this kernel's items are whole variables, whose values are enumerated.
    if (name !== "element" || element?.kind !== "element" || condition) continue;
    const { index, result } = element;
    const key = `${index} ${result.variable}`;
    const first = firsts.get(key);
    if (!first) firsts.set(key, element);
    else
      for (const position of rangesValues(problem.rangesOf(index))) {
        const [a, b] = [first, element].map(({ items, start }) => items[position - start].variable);
        yield { index, position, from: a, to: b };
        yield { index, position, from: b, to: a };
      }
  }
}

export function* linkParallelElements({ problem }: Presolving): Generator<void> {
  const links: Link[] = [];
  let clauses = 0;
  for (const link of linksOf(problem)) {
    clauses += rangesSize(problem.rangesOf(link.from));
    if (clauses > MAX_CLAUSES) return;
    links.push(link);
  }
  for (const { index, position, from, to } of links) {
    imply(problem, () => {
      for (const value of rangesValues(problem.rangesOf(from)))
        addClause(problem, [not(viewOf(from, value)), viewOf(to, value)], viewOf(index, position));
    });
    yield;
  }
}
