- ansible.builtin.debug: {var: db_port}
  register: {db_shown: _task.result}  # warning ANS5027 "2.21"
