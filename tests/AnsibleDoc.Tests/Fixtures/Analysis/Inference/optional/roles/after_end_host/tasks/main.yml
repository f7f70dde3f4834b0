- meta: end_host
  when: done
- debug: msg={{ x }}
