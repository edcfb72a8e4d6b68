predicate fzn_minimum_arg_bool(array [int] of var bool: xs, var int: idx) =
  arcwise_minimum_arg(xs, arcwise_first(index_set(xs)), idx);
