predicate fzn_subcircuit(array [int] of var int: x) =
  arcwise_subcircuit(x, arcwise_first(index_set(x)));
predicate fzn_subcircuit_imp(array [int] of var int: x, var bool: b) =
  arcwise_subcircuit_imp(x, arcwise_first(index_set(x)), b);
