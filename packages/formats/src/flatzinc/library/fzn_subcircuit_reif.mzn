predicate fzn_subcircuit_reif(array [int] of var int: xs, var bool: b) =
  arcwise_subcircuit_iff(xs, b);
