predicate fzn_disjunctive(array [int] of var int: start, array [int] of var int: duration) =
  arcwise_disjunctive(start, duration, arcwise_all(length(start)), false);
