% The standard one has a term for each value between the bounds.
predicate fzn_nvalue_reif(var int: n, array [int] of var int: xs, var bool: b) =
  let { var 0..length(xs): distinct } in fzn_nvalue(distinct, xs) /\ (b <-> n = distinct);
