% The predicates of Arcwise that MiniZinc's own do not match. An array in FlatZinc has one dimension and starts at 1,
% so a matrix is listed row after row, and `first` tells where the model's array starts.

predicate arcwise_table(array [int] of var int: x, array [int] of int: rows);
predicate arcwise_table_imp(array [int] of var int: x, array [int] of int: rows, var bool: b);
predicate arcwise_table_reif(array [int] of var int: x, array [int] of int: rows, var bool: b);
predicate arcwise_regular(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int] of int: next,
  int: start,
  set of int: finals
);
predicate arcwise_regular_imp(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int] of int: next,
  int: start,
  set of int: finals,
  var bool: b
);
predicate arcwise_regular_nfa(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int] of set of int: next,
  int: start,
  set of int: finals
);
predicate arcwise_regular_nfa_imp(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int] of set of int: next,
  int: start,
  set of int: finals,
  var bool: b
);
predicate arcwise_circuit(array [int] of var int: next, int: first);
predicate arcwise_circuit_imp(array [int] of var int: next, int: first, var bool: b);
predicate arcwise_subcircuit(array [int] of var int: next, int: first);
predicate arcwise_subcircuit_imp(array [int] of var int: next, int: first, var bool: b);
predicate arcwise_inverse(
  array [int] of var int: x,
  int: first_x,
  array [int] of var int: y,
  int: first_y
);
predicate arcwise_minimum_arg(array [int] of var int: x, int: first, var int: index);
predicate arcwise_maximum_arg(array [int] of var int: x, int: first, var int: index);
predicate arcwise_bin_packing_capa(
  array [int] of int: capacity,
  int: first,
  array [int] of var int: bin,
  array [int] of int: size
);
predicate arcwise_bin_packing_load(
  array [int] of var int: load,
  int: first,
  array [int] of var int: bin,
  array [int] of int: size
);
predicate arcwise_cumulative(
  array [int] of var int: start,
  array [int] of var int: duration,
  array [int] of var int: height,
  array [int] of var bool: present,
  var int: capacity
);

% The origins and sizes are listed box after box. Unless it is strict, a box with a size of 0 may lie anywhere.
predicate arcwise_no_overlap(
  array [int] of var int: origin,
  array [int] of var int: size,
  array [int] of var bool: present,
  bool: strict
);

function int: arcwise_first(set of int: indices) = if card(indices) = 0 then 1 else min(indices) endif;
function array [int] of bool: arcwise_all(int: n) = [true | i in 1..n];
function array [int] of var int: arcwise_pairs(array [int] of var int: x, array [int] of var int: y) =
  [if axis = 1 then x[i] else y[i] endif | i in index_set(x), axis in 1..2];

predicate arcwise_disjunctive(
  array [int] of var int: start,
  array [int] of var int: duration,
  array [int] of var bool: present,
  bool: strict
) =
  forall (d in duration) (d >= 0) /\ arcwise_no_overlap(start, duration, present, strict);
