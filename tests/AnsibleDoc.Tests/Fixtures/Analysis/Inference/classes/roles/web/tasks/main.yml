- set_fact: {web_url: x, '{{ web_result_var }}': 1, scratch: 1}
- debug: msg={{ scratch }}{{ db_port }}{{ cache_size }}{{ own }}{{ inventory_hostname }}
  register: web_out
