// Types that check what a program spells out, and trust what it reads or computes, which is checked as it runs.

/** Naming the array apart makes an error point at the wrong item, in one line. */
export type List<T> = readonly T[] | Iterable<T>;

/** Infers `Given` from an argument, and is otherwise just `Wanted`, so that errors speak of that alone. */
export type Inferring<Given, Wanted> = [Given] extends [never] ? Given & Wanted : Wanted;

/** Those of the strings `Given` that may be one of `Known`, by the rule that TypeScript has for `===`. */
export type Comparable<Given, Known> =
  | (string extends Given ? string : never)
  | ([Given & Known] extends [never] ? never : Extract<Given, string>);

/** `true` if there is a plain `string` in it, or in its lists. */
type HasString<T, Depth extends unknown[] = []> = T extends string
  ? string extends T
    ? true
    : never
  : Depth["length"] extends 3
    ? never
    : T extends Iterable<infer Item>
      ? HasString<Item, [...Depth, 0]>
      : never;

/** `Loose` if the argument holds strings that are not known until the program runs, and otherwise nothing. */
export type IfData<Given, Loose> = Inferring<Given, true extends HasString<Given> ? Loose : never>;

/** `true` for a row that is not spelt out: one of unknown length, or with a cell that may be any string or symbol. */
type IsDataRow<Row> = Row extends readonly unknown[]
  ? number extends Row["length"]
    ? true
    : symbol extends Row[number]
      ? true
      : HasString<Row>
  : never;

/** A list of `Cell`s if the argument is such a row, and otherwise nothing. */
export type IfDataRow<Given, Cell> = Inferring<
  Given,
  true extends IsDataRow<Given> ? readonly Cell[] : never
>;

/** Lists of `Cell`s if the argument's rows are data, such as `number[][]`, and otherwise nothing. */
export type IfDataRows<Given, Cell> = Inferring<
  Given,
  Given extends Iterable<infer Row>
    ? true extends IsDataRow<Row>
      ? Iterable<readonly Cell[]>
      : never
    : never
>;
