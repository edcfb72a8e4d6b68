predicate fzn_diffn(
  array [int] of var int: x,
  array [int] of var int: y,
  array [int] of var int: dx,
  array [int] of var int: dy
) =
  arcwise_no_overlap(arcwise_pairs(x, y), arcwise_pairs(dx, dy), arcwise_all(length(x)), true);
