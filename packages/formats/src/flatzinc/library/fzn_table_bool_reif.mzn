predicate fzn_table_bool_reif(array [int] of var bool: xs, array [int, int] of bool: tuples, var bool: b) =
  arcwise_table_reif(xs, [bool2int(cell) | cell in tuples], b);
