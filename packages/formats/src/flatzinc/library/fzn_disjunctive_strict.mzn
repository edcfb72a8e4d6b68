predicate fzn_disjunctive_strict(array [int] of var int: start, array [int] of var int: duration) =
  arcwise_disjunctive(start, duration, arcwise_all(length(start)), true);
