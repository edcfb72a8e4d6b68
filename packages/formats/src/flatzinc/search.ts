// The annotations of the solve item.

import type { Reading } from "../reading.ts";
import type { Goal } from "./program.ts";
import { Annotation, type Value } from "./syntax/values.ts";
import { type Scalar, Unknown } from "./unknown.ts";

/** An `int_search` or a `bool_search`, with its choices under their FlatZinc names. */
export interface SearchAnnotation<Cell> {
  readonly cells: readonly Cell[];
  readonly variableChoice: string;
  readonly valueChoice: string;
}

export interface Search<Cell> {
  /** In the order that they are to be searched. */
  readonly searches: SearchAnnotation<Cell>[];
  readonly warmStart: (readonly [cell: Cell, value: number])[];
  /** The names of the annotations that mean nothing here. */
  readonly ignored: Set<string>;
}

function isScalars(value: Value | undefined): value is readonly Scalar[] {
  return Array.isArray(value) && value.every((cell) => typeof cell === "number" || cell instanceof Unknown);
}

export function searchOf({ annotations }: Goal, reading: Reading): Search<Scalar> {
  const search: Search<Scalar> = { searches: [], warmStart: [], ignored: new Set() };
  const visit = (annotation: Value): void => {
    reading.tick();
    if (!(annotation instanceof Annotation)) return;
    const { name, values } = annotation;
    const [first, second, third] = values;
    if ((name === "seq_search" || name === "warm_start_array") && Array.isArray(first)) first.forEach(visit);
    else if (name === "warm_start" && isScalars(first) && isScalars(second)) {
      for (const [i, value] of second.slice(0, first.length).entries())
        if (typeof value === "number") search.warmStart.push([first[i], value]);
    } else if (
      /^(int|bool)_search$/.test(name) &&
      isScalars(first) &&
      second instanceof Annotation &&
      third instanceof Annotation
    )
      search.searches.push({ cells: first, variableChoice: second.name, valueChoice: third.name });
    else search.ignored.add(name);
  };
  annotations.forEach(visit);
  return search;
}
