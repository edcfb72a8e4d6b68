predicate fzn_regular_set(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int, int] of int: next,
  int: start,
  set of int: finals
);
predicate fzn_regular_set_imp(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int, int] of int: next,
  int: start,
  set of int: finals,
  var bool: b
);
