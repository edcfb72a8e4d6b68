predicate fzn_regular_nfa(
  array [int] of var int: xs,
  int: Q,
  set of int: S,
  array [int, int] of set of int: d,
  int: q0,
  set of int: F
) =
  arcwise_regular_nfa(xs, Q, S, array1d(d), q0, F);
predicate fzn_regular_nfa_imp(
  array [int] of var int: xs,
  int: Q,
  set of int: S,
  array [int, int] of set of int: d,
  int: q0,
  set of int: F,
  var bool: b
) =
  arcwise_regular_nfa_imp(xs, Q, S, array1d(d), q0, F, b);
