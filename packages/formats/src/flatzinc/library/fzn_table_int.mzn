predicate fzn_table_int(array [int] of var int: xs, array [int, int] of int: tuples) =
  arcwise_table(xs, array1d(tuples));
predicate fzn_table_int_imp(array [int] of var int: xs, array [int, int] of int: tuples, var bool: b) =
  arcwise_table_imp(xs, array1d(tuples), b);
