predicate fzn_inverse(array [int] of var int: x, array [int] of var int: y) =
  arcwise_inverse(x, arcwise_first(index_set(x)), y, arcwise_first(index_set(y)));
