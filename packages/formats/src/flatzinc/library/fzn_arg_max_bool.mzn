predicate fzn_maximum_arg_bool(array [int] of var bool: xs, var int: idx) =
  arcwise_maximum_arg(xs, arcwise_first(index_set(xs)), idx);
