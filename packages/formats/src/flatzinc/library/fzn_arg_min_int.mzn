predicate fzn_minimum_arg_int(array [int] of var int: xs, var int: idx) =
  arcwise_minimum_arg(xs, arcwise_first(index_set(xs)), idx);
