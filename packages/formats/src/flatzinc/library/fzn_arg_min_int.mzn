predicate fzn_minimum_arg_int(array [int] of var int: xs, var int: idx) =
  arcwise_minimum_arg(xs, arcwise_first(index_set(xs)), idx);

predicate fzn_minimum_arg_int_reif(array [int] of var int: xs, var int: idx, var bool: b) =
  let { var index_set(xs): first } in fzn_minimum_arg_int(xs, first) /\ (b <-> idx = first);
