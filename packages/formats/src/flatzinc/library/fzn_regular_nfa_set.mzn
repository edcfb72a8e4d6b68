predicate fzn_regular_nfa_set(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int, int] of set of int: next,
  int: start,
  set of int: finals
);
predicate fzn_regular_nfa_set_imp(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int, int] of set of int: next,
  int: start,
  set of int: finals,
  var bool: b
);

% MiniZinc overloads one name, which FlatZinc cannot.
predicate fzn_regular_nfa(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int, int] of set of int: next,
  int: start,
  set of int: finals
) = fzn_regular_nfa_set(x, states, letters, next, start, finals);
predicate fzn_regular_nfa_imp(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int, int] of set of int: next,
  int: start,
  set of int: finals,
  var bool: b
) = fzn_regular_nfa_set_imp(x, states, letters, next, start, finals, b);
