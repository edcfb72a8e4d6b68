predicate fzn_maximum_arg_int(array [int] of var int: xs, var int: idx) =
  arcwise_maximum_arg(xs, arcwise_first(index_set(xs)), idx);
