b: inventory group_vars all
c: inventory group_vars all
i: inventory group_vars all
