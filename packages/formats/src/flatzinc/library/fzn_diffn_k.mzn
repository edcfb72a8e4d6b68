predicate fzn_diffn_k(array [int, int] of var int: box_posn, array [int, int] of var int: box_size) =
  arcwise_no_overlap(array1d(box_posn), array1d(box_size), arcwise_all(card(index_set_1of2(box_posn))), true);
