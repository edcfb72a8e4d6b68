predicate fzn_circuit(array [int] of var int: xs) =
  arcwise_circuit(xs, arcwise_first(index_set(xs)));
predicate fzn_circuit_imp(array [int] of var int: xs, var bool: b) =
  arcwise_circuit_imp(xs, arcwise_first(index_set(xs)), b);
