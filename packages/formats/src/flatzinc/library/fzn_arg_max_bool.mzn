predicate fzn_maximum_arg_bool(array [int] of var bool: xs, var int: idx) =
  arcwise_maximum_arg(xs, arcwise_first(index_set(xs)), idx);

predicate fzn_maximum_arg_bool_reif(array [int] of var bool: xs, var int: idx, var bool: b) =
  let { var index_set(xs): first } in fzn_maximum_arg_bool(xs, first) /\ (b <-> idx = first);
