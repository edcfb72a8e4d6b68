predicate fzn_circuit(array [int] of var int: x) =
  arcwise_circuit(x, arcwise_first(index_set(x)));
predicate fzn_circuit_imp(array [int] of var int: x, var bool: b) =
  arcwise_circuit_imp(x, arcwise_first(index_set(x)), b);
