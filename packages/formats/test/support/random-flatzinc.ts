import type { Random } from "@arcwise/model";

type Values = Record<string, number>;

/** A FlatZinc file, and what it means without any help from the reader. */
export interface Sample {
  text: string;
  /** The names of the output variables. */
  shown: string[];
  domains: Map<string, number[]>;
  tests: { scope: string[]; holds: (at: Values) => boolean }[];
}

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  le: (a, b) => a <= b,
  lt: (a, b) => a < b,
};

const FUNCTIONS: Record<string, (a: number, b: number) => number> = {
  plus: (a, b) => a + b,
  times: (a, b) => a * b,
  div: (a, b) => Math.trunc(a / b),
  mod: (a, b) => a % b,
  pow: (a, b) => Math.trunc(a ** b),
  min: Math.min,
  max: Math.max,
};

export function span(low: number, high: number) {
  return Array.from({ length: high - low + 1 }, (_, i) => low + i);
}

/**
 * Built-ins as flattening leaves them, but with definitions that may be circular, repeated or misplaced. With a
 * `window`, every variable is shown and most have no bounds, and the sample's domains are that window.
 */
export function randomFlatZinc(random: Random, window?: number): Sample {
  const sample: Sample = { text: "", shown: [], domains: new Map(), tests: [] };
  const integers: string[] = [];
  const booleans: string[] = [];
  const constraints: string[] = [];
  const small = () => random.below(7) - 3;
  const chance = (odds: number) => random.below(odds) === 0;
  const declare = (isBoolean: boolean, isShown: boolean) => {
    const name = `v${sample.domains.size}`;
    const low = small() - 1;
    const listed = span(low, low + 4).filter((value) => value === low || !chance(5));
    const isFree = window !== undefined && !chance(4);
    const type = isBoolean ? "bool" : isFree ? "int" : `{${listed}}`;
    sample.domains.set(name, isBoolean ? [0, 1] : isFree ? span(-window, window) : listed);
    sample.text += `var ${type}: ${name} :: ${isShown ? "output_var" : "var_is_introduced :: is_defined_var"};\n`;
    if (isShown) sample.shown.push(name);
    (isBoolean ? booleans : integers).push(name);
    return name;
  };
  const integer = () => (chance(5) ? `${small()}` : random.pick(integers));
  const boolean = () =>
    chance(12) ? random.pick(["true", "false"]) : random.pick(chance(2) ? booleans.slice(-2) : booleans);
  const some = (draw: () => string, most: number) => Array.from({ length: random.below(most + 1) }, draw);
  const result = (isBoolean: boolean) =>
    window !== undefined || chance(4) || sample.domains.size > 8
      ? isBoolean
        ? boolean()
        : integer()
      : declare(isBoolean, false);
  const post = (call: string, scope: string[], holds: (...values: number[]) => boolean, defined?: string) => {
    const read = (at: Values, word: string) =>
      at[word] ?? (word === "true" ? 1 : word === "false" ? 0 : Number(word));
    constraints.push(`constraint ${call}${defined?.startsWith("v") ? ` :: defines_var(${defined})` : ""};\n`);
    sample.tests.push({
      scope: scope.filter((word) => sample.domains.has(word)),
      holds: (at) => holds(...scope.map((word) => read(at, word))),
    });
  };
  const control = (name: string, args: string, scope: string[], holds: (...values: number[]) => boolean) => {
    const suffix = random.pick(window === undefined ? ["", "_reif", "_imp", "_imp"] : ["", "", "", "_reif"]);
    if (!suffix) return post(`${name}(${args})`, scope, holds);
    const truth = result(true);
    const meets = (flag: number, ...values: number[]) =>
      holds(...values) ? flag === 1 || suffix === "_imp" : flag === 0;
    post(`${name}${suffix}(${args}, ${truth})`, [truth, ...scope], meets, truth);
  };
  const dot = (factors: number[], values: number[]) =>
    values.reduce((sum, value, i) => sum + factors[i] * value, 0);

  const clause = () => {
    const [positive, negative] = [[boolean(), ...some(boolean, 2)], chance(2) ? [] : [boolean()]];
    const holds = (...values: number[]) => values.some((value, i) => value === Number(i < positive.length));
    control("bool_clause", `[${positive}], [${negative}]`, [...positive, ...negative], holds);
  };
  const comparison = () => {
    const [name, scope] = [
      random.pick(Object.keys(COMPARISONS)),
      [integer(), chance(2) ? `${small()}` : integer()],
    ];
    control(`int_${name}`, `${scope}`, scope, COMPARISONS[name]);
  };
  const kinds = [
    clause,
    clause,
    comparison,
    comparison,
    () => {
      const [name, scope, limit] = [random.pick(["eq", "ne", "le", "le"]), some(integer, 3), small()];
      const factors = scope.map(small);
      const holds = (...values: number[]) => COMPARISONS[name](dot(factors, values), limit);
      control(`int_lin_${name}`, `[${factors}], [${scope}], ${limit}`, scope, holds);
    },
    () => {
      const [subject, set] = [integer(), span(-3, 3).filter(() => chance(2))];
      control("set_in", `${subject}, {${set}}`, [subject], (value) => set.includes(value));
    },
    () => {
      const [name, scope] = [random.pick(Object.keys(COMPARISONS)), [boolean(), boolean()]];
      control(name === "ne" ? "bool_xor" : `bool_${name}`, `${scope}`, scope, COMPARISONS[name]);
    },
    () => {
      const [isAll, scope, truth] = [chance(2), some(boolean, 3), result(true)];
      const holds = (flag: number, ...values: number[]) =>
        flag === Number(isAll ? !values.includes(0) : values.includes(1));
      post(`array_bool_${isAll ? "and" : "or"}([${scope}], ${truth})`, [truth, ...scope], holds, truth);
    },
    () => {
      const [isNot, flag] = [chance(2), boolean()];
      const other = result(isNot);
      post(
        `${isNot ? "bool_not" : "bool2int"}(${flag}, ${other})`,
        [flag, other],
        COMPARISONS[isNot ? "ne" : "eq"],
        other,
      );
    },
    () => {
      const [scope, factors, offset] = [[integer(), result(false)], chance(2) ? [1, -1] : [-1, 1], small()];
      post(
        `int_lin_eq([${factors}], [${scope}], ${offset})`,
        scope,
        (...values) => dot(factors, values) === offset,
        scope[1],
      );
    },
    () => {
      const [name, scope] = [random.pick(Object.keys(FUNCTIONS)), [integer(), integer(), result(false)]];
      post(`int_${name}(${scope})`, scope, (a, b, c) => FUNCTIONS[name](a, b) === c, scope[2]);
    },
    () => {
      const scope = [integer(), result(false)];
      post(`int_abs(${scope})`, scope, (a, b) => Math.abs(a) === b, scope[1]);
    },
    () => {
      const [index, items, item] = [integer(), [integer(), integer(), integer()], result(false)];
      const holds = (at: number, value: number, ...values: number[]) => values[at - 1] === value;
      post(`array_var_int_element(${index}, [${items}], ${item})`, [index, item, ...items], holds, item);
    },
    () => {
      const scope = some(integer, 3);
      post(`fzn_all_different_int([${scope}])`, scope, (...values) => new Set(values).size === values.length);
    },
  ];
  for (const isBoolean of [false, false, true, ...(window === undefined ? [] : [false])])
    declare(isBoolean, true);
  for (let count = 2 + random.below(5); count > 0; count--) random.pick(kinds)();
  sample.text += (chance(3) ? random.shuffle(constraints) : constraints).join("");
  return sample;
}

/** Every assignment that satisfies a sample. */
export function assignmentsOf({ domains, tests }: Sample) {
  let found: Values[] = [{}];
  const fixed = new Set<string>();
  let waiting = tests;
  for (const [name, values] of domains) {
    fixed.add(name);
    const ready = waiting.filter(({ scope }) => scope.every((word) => fixed.has(word)));
    waiting = waiting.filter((test) => !ready.includes(test));
    found = found
      .flatMap((at) => values.map((value) => ({ ...at, [name]: value })))
      .filter((at) => ready.every(({ holds }) => holds(at)));
  }
  return found;
}
