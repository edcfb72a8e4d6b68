predicate fzn_cumulative_opt(
  array [int] of var opt int: start,
  array [int] of var int: duration,
  array [int] of var int: height,
  var int: capacity
) =
  arcwise_cumulative([deopt(s) | s in start], duration, height, [occurs(s) | s in start], capacity);
