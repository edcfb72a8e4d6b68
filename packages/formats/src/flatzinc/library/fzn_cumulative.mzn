predicate fzn_cumulative(
  array [int] of var int: start,
  array [int] of var int: duration,
  array [int] of var int: height,
  var int: capacity
) =
  arcwise_cumulative(start, duration, height, arcwise_all(length(start)), capacity);
