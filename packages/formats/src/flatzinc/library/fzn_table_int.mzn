predicate fzn_table_int(array [int] of var int: x, array [int, int] of int: rows);
predicate fzn_table_int_imp(array [int] of var int: x, array [int, int] of int: rows, var bool: b);
