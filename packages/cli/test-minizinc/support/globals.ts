const LIST = "array [1..4] of var 0..3: x;";
const SHIFTED = "array [-1..2] of var -1..3: x;";
const COUNTED = "array [1..3] of var 0..2: x; var 0..2: v; var -1..4: n;";
const PAIR = "array [1..3] of var 0..2: x; array [1..2] of var 0..2: y;";
const BITS = "array [1..3] of var bool: x; array [1..3] of var bool: y;";
const WORD = "array [1..4] of var 0..3: x;";
const TASKS = "array [1..3] of var 0..3: s; array [1..2] of var 0..2: d;";
const OPTIONAL = "array [1..3] of var opt 0..2: s; var 0..2: d;";
const BOXES = "array [1..3] of var 0..2: x; array [1..3] of var 0..1: y; var 0..2: w;";
const BINS = "array [1..4] of var 1..4: x;";
const BLOCKS = "[| x[1], y[1], 0 | x[2], y[2], 0 | x[3], 0, y[3] |], [| w, 1, 1 | 2, 2, 1 | 1, 1, 2 |]";
const DIAGRAM = "[1, 2, 2, 3], 6, [1, 1, 2, 3, 3, 4]";
const MOVES = "[| {1, 2}, {2} | {}, {1, 3} | {3}, {} |], 1, {3}";

/**
 * Each native global: the file to include, the variables, the call, and the constraint in the FlatZinc. A last
 * field lists the connectives under which it too reaches the solver whole.
 */
export const GLOBALS: [file: string, variables: string, call: string, native: string, under?: string[]][] = [
  ["all_different", LIST, "all_different([x[1], x[2] + 1, x[3] - 1, x[4]])", "fzn_all_different_int"],
  ["alldifferent_except", LIST, "alldifferent_except(x, {0, 2})", "fzn_alldifferent_except"],
  ["alldifferent_except_0", LIST, "alldifferent_except_0(x)", "fzn_alldifferent_except"],
  ["all_equal", LIST, "all_equal([x[1], x[2] + 1, x[3]])", "fzn_all_equal_int"],
  ["increasing", LIST, "increasing(x)", "fzn_increasing_int"],
  ["decreasing", LIST, "decreasing(x)", "fzn_decreasing_int"],
  ["strictly_increasing", SHIFTED, "strictly_increasing(x)", "fzn_strictly_increasing_int"],
  ["strictly_decreasing", SHIFTED, "strictly_decreasing(x)", "fzn_strictly_decreasing_int"],
  ["lex_less", PAIR, "lex_less(y, x)", "fzn_lex_less_int"],
  ["lex_lesseq", PAIR, "lex_lesseq(x, y)", "fzn_lex_lesseq_int"],
  ["lex_less", BITS, "lex_less(x, y)", "fzn_lex_less_bool"],
  ["lex_lesseq", BITS, "lex_lesseq(x, y)", "fzn_lex_lesseq_bool"],
  ["value_precede", LIST, "value_precede(3, 1, x)", "fzn_value_precede_int"],
  ["value_precede_chain", LIST, "value_precede_chain([2, 0, 3], x)", "fzn_value_precede_chain_int"],
  ["value_precede_chain", SHIFTED, "value_precede_chain([3, 1], x)", "fzn_value_precede_chain_int"],
  ["seq_precede_chain", SHIFTED, "seq_precede_chain(x)", "fzn_seq_precede_chain_int"],
  ...["eq", "neq", "leq", "lt", "geq", "gt"].map((name) => [
    `count_${name}`,
    COUNTED,
    `count_${name}(x, v, n)`,
    `fzn_count_${name}`,
  ]),
  ["among", COUNTED, "among(n, x, {0, 2})", "fzn_among"],
  ["member", COUNTED, "member(x, n)", "fzn_member_int"],
  ["nvalue", COUNTED, "nvalue(n, x)", "fzn_nvalue"],
  ["global_cardinality", COUNTED, "global_cardinality(x, [2, 0], [v, n])", "fzn_global_cardinality"],
  [
    "global_cardinality_closed",
    COUNTED,
    "global_cardinality_closed(x, [2, 0], [v, n])",
    "fzn_global_cardinality_closed",
  ],
  [
    "global_cardinality",
    LIST,
    "global_cardinality(x, [3, 1], [0, 1], [1, 2])",
    "fzn_global_cardinality_low_up",
  ],
  [
    "global_cardinality_closed",
    LIST,
    "global_cardinality_closed(x, [3, 1, 0], [0, 1, 1], [1, 2, 4])",
    "fzn_global_cardinality_low_up_closed",
  ],
  ["globals", `${SHIFTED} var -2..3: i;`, "minimum_arg(x, i)", "arcwise_minimum_arg"],
  ["arg_max", `${SHIFTED} var -2..3: i;`, "maximum_arg(x, i)", "arcwise_maximum_arg"],
  ["globals", `${BITS} var 0..3: i;`, "minimum_arg(x, i)", "arcwise_minimum_arg"],
  ["arg_max", `${BITS} var 0..3: i;`, "maximum_arg(x, i)", "arcwise_maximum_arg"],

  [
    "table",
    LIST,
    "table([x[1], x[2], x[1], x[4]], [| 0, 1, 0, 3 | 2, 2, 1, 0 | 3, 0, 3, 7 | 1, 1, 1, 1 |])",
    "arcwise_table",
    ["->", "<->"],
  ],
  ["table", BITS, "table(x, [| true, false, true | false, false, true |])", "arcwise_table", ["->", "<->"]],
  ["regular", WORD, "regular(x, 3, 2, [| 2, 1 | 3, 0 | 3, 1 |], 1, {1, 3})", "arcwise_regular", ["->"]],
  [
    "regular",
    WORD,
    "regular(x, 2, 0..1, array2d(1..2, 0..1, [1, 2, 1, 0]), 1, {2})",
    "arcwise_regular",
    ["->"],
  ],
  ["regular_regexp", WORD, 'regular([v + 1 | v in x], "1* (2|3) 4?")', "arcwise_regular"],
  ["regular_nfa", WORD, `regular_nfa(x, 3, 2, ${MOVES})`, "arcwise_regular_nfa", ["->"]],
  [
    "regular_nfa",
    WORD,
    "regular_nfa(x, 2, 2..3, array2d(1..2, 2..3, [{1, 2}, {1}, {}, {2}]), 1, {2})",
    "arcwise_regular_nfa",
    ["->"],
  ],
  [
    "mdd",
    PAIR,
    `mdd(x, 4, ${DIAGRAM}, [{0}, {1, 2}, {0, 2}, {1}, {2}, 1..2], [2, 3, 4, 4, 4, 0])`,
    "fzn_mdd",
    ["->"],
  ],
  [
    "mdd_nondet",
    PAIR,
    `mdd_nondet(x, 4, ${DIAGRAM}, [0..1, 1..2, {0, 2}, {1}, 1..2, 1..2], [2, 3, 4, 4, 4, 0])`,
    "fzn_mdd_nondet",
    ["->"],
  ],

  ["circuit", SHIFTED, "circuit(x)", "arcwise_circuit", ["->"]],
  ["subcircuit", LIST.replace("1..4", "0..3"), "subcircuit(x)", "arcwise_subcircuit", ["->"]],
  [
    "inverse",
    "array [0..2] of var 1..4: x; array [2..4] of var 0..3: y;",
    "inverse(x, y)",
    "arcwise_inverse",
  ],
  ["symmetric_all_different", SHIFTED, "symmetric_all_different(x)", "arcwise_inverse"],

  [
    "cumulative",
    `${TASKS} var 1..2: h; var 2..3: c;`,
    "cumulative(s, d ++ [2], [h, 1, 2], c)",
    "arcwise_cumulative",
  ],
  [
    "cumulative",
    "array [1..2] of var {0, 1, 6000}: s; var 0..2: d; var -1..4: c;",
    "cumulative(s, [2, d], [1, 3], c)",
    "arcwise_cumulative",
  ],
  ["cumulative_opt", OPTIONAL, "cumulative(s, [d, 2, 1], [2, 1, 1], 2)", "arcwise_cumulative"],
  ["disjunctive", TASKS, "disjunctive(s, d ++ [2])", "arcwise_no_overlap"],
  ["disjunctive_strict", TASKS, "disjunctive_strict(s, d ++ [2])", "arcwise_no_overlap"],
  ["disjunctive_opt", OPTIONAL, "disjunctive(s, [d, 2, 1])", "arcwise_no_overlap"],
  ["disjunctive_strict_opt", OPTIONAL, "disjunctive_strict(s, [d, 2, 1])", "arcwise_no_overlap"],
  ["diffn", BOXES, "diffn(x, y, [w, 2, 1], [1, 2, 1])", "arcwise_no_overlap"],
  ["diffn_nonstrict", BOXES, "diffn_nonstrict(x, y, [w, 2, 1], [1, 2, 1])", "arcwise_no_overlap"],
  ["diffn_k", BOXES, `diffn_k(${BLOCKS})`, "arcwise_no_overlap"],
  ["diffn_nonstrict_k", BOXES, `diffn_nonstrict_k(${BLOCKS})`, "arcwise_no_overlap"],
  ["bin_packing", BINS, "bin_packing(4, x, [3, 2, 2, 1])", "fzn_bin_packing"],
  [
    "bin_packing_capa",
    BINS,
    "bin_packing_capa(array1d(2..4, [3, 4, 2]), x, [3, 2, 2, 1])",
    "arcwise_bin_packing_capa",
  ],
  [
    "bin_packing_load",
    `${BINS} array [2..3] of var 2..6: y;`,
    "bin_packing_load(y, x, [3, 2, 2, 1])",
    "arcwise_bin_packing_load",
  ],
] as never;
