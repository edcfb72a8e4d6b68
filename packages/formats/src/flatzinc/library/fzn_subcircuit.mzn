predicate fzn_subcircuit(array [int] of var int: xs) =
  arcwise_subcircuit(xs, arcwise_first(index_set(xs)));
predicate fzn_subcircuit_imp(array [int] of var int: xs, var bool: b) =
  arcwise_subcircuit_imp(xs, arcwise_first(index_set(xs)), b);
