predicate fzn_maximum_arg_bool(array [int] of var bool: x, var int: index) =
  arcwise_maximum_arg(x, arcwise_first(index_set(x)), index);
