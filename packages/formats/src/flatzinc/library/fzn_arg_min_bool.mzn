predicate fzn_minimum_arg_bool(array [int] of var bool: x, var int: index) =
  arcwise_minimum_arg(x, arcwise_first(index_set(x)), index);
