// The shapes that several of the builder's methods take.

import type { Comparison, TermData, Value } from "./data.ts";
import { InputError } from "./errors.ts";
import { isList, listOf } from "./lists.ts";
import type { Expression, IntegerTerm, ValueOf, Variable } from "./operand.ts";
import { isSymbolic, type Variables } from "./validate.ts";

/** What a number must meet, such as `["le", 10]`, `["eq", total]` or `["in", range(2, 4)]`. */
export type Condition<Operand = IntegerTerm> =
  | readonly [operator: Comparison, operand: Operand]
  | readonly [operator: "in" | "notin", set: Iterable<number>];

/** A term that can be compared with terms of type `T`. */
export type TermLike<T> = ValueOf<T> | Variable | Expression;

/** Something for each of some values: an object, or a `Map` or list of pairs. */
export type ByValue<Key, Item> = { readonly [K in Key & Value]?: Item } | Iterable<readonly (Key | Item)[]>;

/** The pairs of a `ByValue`. An object's keys are all strings, so `keyOf` says what each stands for. */
export function entriesOf<Key, Item>(
  items: ByValue<Key, Item>,
  keyOf: (key: string) => Key,
): readonly (readonly [Key, Item])[] {
  const entries =
    isList(items) || typeof items !== "object" || items === null
      ? listOf(items as Iterable<readonly [Key, Item]>)
      : Object.entries(items).map(([key, item]) => [keyOf(key), item as Item] as const);
  if (!entries.every((entry) => Array.isArray(entry) && entry.length === 2))
    throw new InputError("a list by value needs pairs, each of a value and what goes with it");
  return entries.filter(([, item]) => item !== undefined);
}

/** Reads an object's keys as values that stand beside `terms`. */
export function keysBeside(terms: readonly TermData[], variables: Variables): (key: string) => Value {
  const symbolic = terms.length > 0 && isSymbolic(terms[0], variables);
  return (key) => (!symbolic && /^-?\d+$/.test(key) ? Number(key) : key);
}

/** Refuses an object that lacks one of the fields. */
export function demandFields(what: string, item: object, ...fields: string[]): void {
  for (const field of fields) {
    if ((item as Record<string, unknown> | undefined)?.[field] === undefined)
      throw new InputError(`${what} has no ${field}`);
  }
}
