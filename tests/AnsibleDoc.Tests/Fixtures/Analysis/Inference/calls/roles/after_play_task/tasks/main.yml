- debug: msg={{ x }}
  when: tls
