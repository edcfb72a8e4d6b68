predicate fzn_cumulative(
  array [int] of var int: start,
  array [int] of var int: duration,
  array [int] of var int: resource,
  var int: capacity
) =
  arcwise_cumulative(start, duration, resource, arcwise_all(length(start)), capacity);
