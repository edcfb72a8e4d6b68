predicate fzn_diffn_nonstrict_k(array [int, int] of var int: origin, array [int, int] of var int: size) =
  arcwise_no_overlap(array1d(origin), array1d(size), arcwise_all(card(index_set_1of2(origin))), false);
