predicate fzn_table_bool(array [int] of var bool: x, array [int, int] of bool: rows);
predicate fzn_table_bool_imp(array [int] of var bool: x, array [int, int] of bool: rows, var bool: b);
