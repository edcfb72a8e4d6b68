predicate fzn_maximum_arg_int(array [int] of var int: x, var int: index) =
  arcwise_maximum_arg(x, arcwise_first(index_set(x)), index);
