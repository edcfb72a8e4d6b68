predicate fzn_mdd_reif(
  array [int] of var int: xs,
  int: N,
  array [int] of int: level,
  int: E,
  array [int] of int: from,
  array [int] of set of int: label,
  array [int] of int: to,
  var bool: b
) =
  arcwise_path_iff(xs, from, label, to, 0..N, 1, {0}, b);
