predicate fzn_table_bool(array [int] of var bool: xs, array [int, int] of bool: tuples) =
  arcwise_table(xs, [bool2int(cell) | cell in tuples]);
predicate fzn_table_bool_imp(array [int] of var bool: xs, array [int, int] of bool: tuples, var bool: b) =
  arcwise_table_imp(xs, [bool2int(cell) | cell in tuples], b);
