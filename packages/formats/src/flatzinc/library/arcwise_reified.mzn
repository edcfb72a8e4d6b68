% Globals whose reified form the standard library refuses or gets wrong. An `_iff` makes `b` true exactly where its
% constraint holds, and rules out no values of the other arguments.

% A rejected word has a letter outside the alphabet, or ends in one of the other states. State 0 becomes `dead`.
predicate arcwise_regular_iff(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int] of int: next,
  int: start,
  set of int: finals,
  var bool: b
) =
  let {
    int: dead = states + 1;
    array [int] of int: total = [if to = 0 then dead else to endif | to in next] ++ [dead | letter in letters];
    var bool: is_rejected = not b /\ forall (letter in x) (letter in letters);
  } in
    arcwise_regular_imp(x, states, letters, next, start, finals, b) /\
    arcwise_regular_imp(x, dead, letters, total, start, (1..dead) diff finals, is_rejected);

% Whether the letters of `x` label a path from the start to a final node.
% The complement of a nondeterministic automaton may be exponentially larger, so this follows all paths at once.
predicate arcwise_path_iff(
  array [int] of var int: x,
  array [int] of int: from,
  array [int] of set of int: label,
  array [int] of int: to,
  set of int: nodes,
  int: start,
  set of int: finals,
  var bool: b
) =
  let {
    array [int] of var int: word = array1d(x);
    array [nodes] of set of int: entering = array1d(nodes, [{e | e in index_set(to) where to[e] = n} | n in nodes]);
    array [0..length(word), nodes] of var bool: reached;
    constraint forall (n in nodes) (reached[0, n] = (n = start));
    constraint forall (i in index_set(word), n in nodes) (
      reached[i, n] <-> exists (e in entering[n]) (reached[i - 1, from[e]] /\ word[i] in label[e])
    );
  } in b <-> exists (n in finals intersect nodes) (reached[length(word), n]);

predicate arcwise_regular_nfa_iff(
  array [int] of var int: x,
  int: states,
  set of int: letters,
  array [int, int] of set of int: next,
  int: start,
  set of int: finals,
  var bool: b
) =
  let {
    array [int, int] of set of int: moves = array2d(1..states, letters, array1d(next));
    array [int] of set of int: successors = [array_union([moves[p, a] | a in letters]) | p in 1..states];
    array [int] of int: from = [p | p in 1..states, q in successors[p] diff {0}];
    array [int] of int: to = [q | p in 1..states, q in successors[p] diff {0}];
    array [int] of set of int: label = [{a | a in letters where to[e] in moves[from[e], a]} | e in index_set(to)];
  } in arcwise_path_iff(x, from, label, to, 1..states, start, finals, b);

% Whether the nodes that are not their own successors form one cycle: a walk from one of them first comes back after as
% many steps as there are of them.
predicate arcwise_subcircuit_iff(array [int] of var int: x, var bool: b) =
  if length(x) = 0 then
    b
  else
    let {
      set of int: nodes = index_set(x);
      int: n = length(x);
      array [nodes] of var nodes: next = array1d(nodes, [max(min(nodes), min(max(nodes), to)) | to in x]);
      var 0..n: size = sum (i in nodes) (x[i] != i);
      array [0..n] of var nodes: walk;
      constraint walk[0] = max (i in nodes) (min(nodes) + (i - min(nodes)) * (x[i] != i));
      constraint forall (step in 1..n) (walk[step] = next[walk[step - 1]]);
    } in b <->
      forall (to in x) (to in nodes) /\
      forall (step in 1..n) (step <= size -> (walk[step] = walk[0] <-> step = size))
  endif;

% Whether each `after` has a `before` somewhere in front of it.
predicate arcwise_precede_iff(int: before, int: after, array [int] of var int: x, var bool: b) =
  let {
    array [int] of var int: items = array1d(x);
    array [0..length(items)] of var bool: seen;
    constraint not seen[0] /\ forall (i in index_set(items)) (seen[i] <-> seen[i - 1] \/ items[i] = before);
  } in b <-> forall (i in index_set(items)) (items[i] = after -> seen[i - 1]);

% The load is greatest where some task starts. A task that takes no time uses nothing.
predicate arcwise_fits(
  array [int] of var int: start,
  array [int] of var int: duration,
  array [int] of var int: height,
  array [int] of var bool: present,
  var int: capacity
) =
  capacity >= 0 /\
  forall (time in start) (
    sum (i in index_set(start)) (height[i] * (present[i] /\ start[i] <= time /\ time < start[i] + duration[i])) <= capacity
  );
