in_vars: 1
