import { expr, Model, type Random, range } from "@arcwise/model";

const OPTIONS = 30;
const VALUES = 6;
const RULES = 40;
const ALLOWED_SHARE = 0.65;
const MAX_PRICE = 3000;

export interface CatalogueShape {
  /** How many options a rule is about, and how far apart they may be in the list. */
  readonly arity: number;
  readonly reach: number;
  /** The most that the total may be, if there is a limit. */
  readonly budget?: number;
}

export const CATALOGUE_SHAPES: Readonly<Record<string, CatalogueShape>> = {
  "Pairs of nearby options": { arity: 2, reach: 5 },
  "Pairs of any options": { arity: 2, reach: OPTIONS },
  "Triples of nearby options": { arity: 3, reach: 5 },
  "Pairs of nearby options, and a budget": { arity: 2, reach: 5, budget: (OPTIONS * MAX_PRICE) / 2 },
};

/** 30 options, a table of prices for each, 40 tables of rules that one product is sure to meet, and a total to minimise. */
export function generateCatalogue(random: Random, { arity, reach, budget }: CatalogueShape): Model {
  const model = new Model();
  const options = Array.from({ length: OPTIONS }, (_, i) =>
    model.variable(`option${i}`, range(0, VALUES - 1)),
  );
  const product = options.map(() => random.below(VALUES));
  for (let rule = 0; rule < RULES; rule++) {
    // Every option is the last of some rule, so that all are joined.
    const last = Math.max(arity - 1, rule < OPTIONS ? rule : random.below(OPTIONS));
    const scope = [
      last,
      ...random.shuffle([...range(Math.max(0, last - reach), last - 1)]).slice(0, arity - 1),
    ];
    const rows = Array.from({ length: VALUES ** arity }, (_, rank) =>
      scope.map((_, i) => Math.floor(rank / VALUES ** i) % VALUES),
    );
    model.allow(
      scope.map((i) => options[i]),
      rows.filter(
        (row) => random.next() < ALLOWED_SHARE || row.every((value, i) => value === product[scope[i]]),
      ),
    );
  }
  const prices = options.map((option) =>
    model.cost(
      [option],
      option.values.map((value) => [value, 10 * random.below(MAX_PRICE / 10)]),
    ),
  );
  const total = model.variable("total", range(0, budget ?? OPTIONS * MAX_PRICE));
  model.intension(expr.eq(total, expr.add(...prices)));
  model.minimize(total);
  return model;
}
