predicate fzn_value_precede_chain_int_reif(array [int] of int: order, array [int] of var int: xs, var bool: b) =
  let {
    array [int] of int: chain = array1d(order);
    array [2..length(chain)] of var bool: follows;
    constraint forall (i in 2..length(chain)) (arcwise_precede_iff(chain[i - 1], chain[i], xs, follows[i]));
  } in b <-> forall (follows);
