predicate fzn_regular_nfa(
  array [int] of var int: x,
  int: states,
  int: letters,
  array [int, int] of set of int: next,
  int: start,
  set of int: finals
);
predicate fzn_regular_nfa_imp(
  array [int] of var int: x,
  int: states,
  int: letters,
  array [int, int] of set of int: next,
  int: start,
  set of int: finals,
  var bool: b
);
