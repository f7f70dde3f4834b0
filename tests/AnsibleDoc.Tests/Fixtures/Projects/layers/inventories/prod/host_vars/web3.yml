f: inventory host_vars
n: inventory host_vars
