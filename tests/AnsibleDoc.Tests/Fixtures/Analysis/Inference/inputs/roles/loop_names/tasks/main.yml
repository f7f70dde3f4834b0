- debug: msg={{ u.name }}{{ i }}
  loop: '{{ users }}'
  loop_control: {loop_var: u, index_var: i}
