% With no definitions here, `bool_clause_reif`, `array_int_maximum` and `array_int_minimum` reach the solver whole.
