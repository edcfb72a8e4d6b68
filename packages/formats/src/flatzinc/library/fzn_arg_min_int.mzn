predicate fzn_minimum_arg_int(array [int] of var int: x, var int: index) =
  arcwise_minimum_arg(x, arcwise_first(index_set(x)), index);
