n: playbook host_vars
