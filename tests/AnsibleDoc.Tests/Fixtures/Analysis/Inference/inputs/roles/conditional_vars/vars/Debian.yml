pkg: a
