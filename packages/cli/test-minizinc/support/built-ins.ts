const TWO = "var {-2, 0, 1, 3}: x; var -1..3: y;";
const THREE = "var -3..3: x; var -2..3: y; var -4..9: z;";
const FLAGS = "var bool: p; var bool: q;";
const MORE_FLAGS = `${FLAGS} var bool: r;`;
const LINEAR = "[2, -3, 1], [x, y, z]";

/** The variables, the call, and the other names of the call that take its truth as a last argument. */
export const BUILT_INS: [variables: string, name: string, args: string, controlled?: string[]][] = [
  ...["eq", "ne", "le", "lt"].map((name) => [TWO, `int_${name}`, "x, y", ["_reif", "_imp"]]),
  ...["eq", "ne", "le"].map((name) => [THREE, `int_lin_${name}`, `${LINEAR}, 2`, ["_reif", "_imp"]]),
  ...["plus", "times", "div", "mod", "min", "max"].map((name) => [THREE, `int_${name}`, "x, y, z"]),
  ["var -3..3: x; var 0..3: y; var -30..9: z;", "int_pow", "x, y, z"],
  [TWO, "int_abs", "x, y"],
  [THREE, "array_int_minimum", "z, [x, y, 2]"],
  [THREE, "array_int_maximum", "z, [x, y, -1]"],
  [TWO, "set_in", "y, {-1, 1, 2}", ["_reif", "_imp"]],
  [TWO, "array_int_element", "y, [3, 0], x"],
  [THREE, "array_var_int_element", "y, [x, 4, z], z"],
  [`${TWO} ${FLAGS}`, "array_bool_element", "y, [true, false], p"],
  [`${TWO} ${MORE_FLAGS}`, "array_var_bool_element", "y, [q, r], p"],
  [`${TWO} ${FLAGS}`, "bool2int", "p, x"],
  ...["eq", "le", "lt"].map((name) => [FLAGS, `bool_${name}`, "p, q", ["_reif", "_imp"]]),
  [FLAGS, "bool_not", "p, q"],
  ...["and", "or", "xor"].map((name) => [MORE_FLAGS, `bool_${name}`, "p, q, r"]),
  [MORE_FLAGS, "bool_clause", "[p, q], [r]", ["_reif", "_imp"]],
  [`${TWO} ${MORE_FLAGS}`, "bool_lin_eq", "[2, -1, 1], [p, q, r], x"],
  [MORE_FLAGS, "bool_lin_le", "[2, -1, 3], [p, q, r], 2"],
  ...["and", "or"].map((name) => [`${MORE_FLAGS} var bool: s;`, `array_bool_${name}`, "[p, q, r], s"]),
  [MORE_FLAGS, "array_bool_xor", "[p, q, r]", ["_reif", "_imp"]],
] as never;

/** Half-reified forms whose plain name is reified already: the variables, the call, and what it implies. */
export const IMPLICATIONS = [
  [FLAGS, "bool_and_imp(p, q, b)", "p /\\ q"],
  [FLAGS, "bool_or_imp(p, q, b)", "p \\/ q"],
  [FLAGS, "bool_xor_imp(p, q, b)", "p xor q"],
  [MORE_FLAGS, "array_bool_and_imp([p, q, r], b)", "p /\\ q /\\ r"],
  [MORE_FLAGS, "array_bool_or_imp([p, q, r], b)", "p \\/ q \\/ r"],
];
